# SPDX-License-Identifier: LGPL-2.1-or-later
"""The calls of liblcdseg, as ctypes needs them declared, and their errors."""

import ctypes
import errno
import operator
import os
from ctypes import POINTER, c_bool, c_char_p, c_int, c_size_t, c_uint, c_void_p
from typing import Any

_NAME = "liblcdseg.so.1"
# In a source tree, the package takes the library that "make tools" has built.
_BUILT = os.path.join(os.path.dirname(os.path.abspath(__file__)), "..", "..", _NAME)
_library = ctypes.CDLL(_BUILT if os.path.exists(_BUILT) else _NAME, use_errno=True)

free = ctypes.CDLL(None).free
free.argtypes, free.restype = [c_void_p], None


class _Description(ctypes.Structure):
    _fields_ = [
        *((name, c_char_p) for name in ("name", "label", "chip")),
        *((name, c_uint) for name in ("columns", "backplanes", "frame_size", "max_contrast",
                                      "num_lines", "num_icons")),
        ("digits", POINTER(c_uint)),
        ("icons", POINTER(c_char_p)),
    ]


class _Text(c_char_p):
    """A string. ctypes alone would take None, and cut one short at a NUL."""

    @classmethod
    def from_param(cls, value: Any) -> Any:
        if not isinstance(value, str) or "\0" in value:
            raise ValueError(f"{value!r} is not a string without NULs")
        return value.encode(errors="surrogateescape")


class _Count(c_uint):
    """A number. ctypes alone would drop its sign and its upper bits."""

    @classmethod
    def from_param(cls, value: Any) -> Any:
        if not 0 <= operator.index(value) < 2**32:
            raise ValueError(f"{value} is out of range")
        return c_uint(value)


def _declare(names: str, result: Any, *arguments: Any) -> None:
    for name in names.split():
        function = getattr(_library, "lcdseg_" + name)
        function.restype, function.argtypes = result, arguments


_declare("last_error", c_char_p)
_declare("list", POINTER(c_char_p))
_declare("display_open", c_void_p, c_char_p)
_declare("display_close display_cancel", None, c_void_p)
_declare("display_describe", POINTER(_Description), c_void_p)
_declare("display_clear display_begin display_commit display_get_bank display_next_step "
         "display_step", c_int, c_void_p)
_declare("display_set_number display_set_text", c_int, c_void_p, _Count, _Text)
_declare("display_set_icon display_set_needle display_set_blink", c_int, c_void_p, _Text, _Count)
_declare("display_set_frame", c_int, c_void_p, c_char_p, c_char_p, c_size_t)
_declare("display_set_align", c_int, c_void_p, _Count, c_bool)
_declare("display_set_scroll_step display_set_timeout", c_int, c_void_p, _Count, _Count)
_declare("display_set_enabled display_set_write_hidden", c_int, c_void_p, c_bool)
_declare("display_set_contrast display_set_bank display_advance", c_int, c_void_p, _Count)
_declare("display_icon_steps display_get_icon", c_int, c_void_p, _Text)
_declare("display_get_frame", c_int, c_void_p, c_char_p, c_size_t)
_declare("display_get_message", c_void_p, c_void_p, _Count)
_declare("display_get_svg", c_void_p, c_void_p)


def decode(text: bytes) -> str:
    """Names from a device tree may be any bytes."""
    return text.decode(errors="surrogateescape")


def call(name: str, *arguments: Any) -> Any:
    """Calls lcdseg_NAME, and leaves its result unchecked."""
    try:
        return getattr(_library, "lcdseg_" + name)(*arguments)
    except ctypes.ArgumentError as error:
        raise ValueError(str(error).split(": ", 2)[-1]) from None


def check(result: Any) -> Any:
    """Returns the result of the thread's last call, or raises its error."""
    if result != -1 and (result or result == 0):
        return result
    number = ctypes.get_errno()
    message = call("last_error").decode(errors="replace")
    raise ValueError(message) if number == errno.EINVAL else OSError(number, message)


def take_string(address: int) -> str:
    """Decodes a string that the library has allocated, and frees it."""
    text = decode(ctypes.string_at(address))
    free(address)
    return text
