# SPDX-License-Identifier: LGPL-2.1-or-later
"""The calls and structs of liblcdseg, as ctypes needs them declared, and their errors."""

import ctypes
import errno
import operator
import os
from ctypes import POINTER, c_bool, c_char_p, c_int, c_size_t, c_uint, c_void_p
from typing import Any

_NAME = "liblcdseg.so.1"
# In a source tree, the package takes the library that "make tools" has built.
_BUILT = os.path.join(os.path.dirname(os.path.abspath(__file__)), "..", "..", _NAME)


class _Description(ctypes.Structure):
    _fields_ = [
        *((name, c_char_p) for name in ("name", "label", "chip")),
        *((name, c_uint) for name in ("columns", "backplanes", "frame_size", "max_contrast",
                                      "num_lines", "num_icons")),
        ("digits", POINTER(c_uint)),
        ("icons", POINTER(c_char_p)),
    ]


class _LineSettings(ctypes.Structure):
    _fields_ = [("align_right", c_bool), ("scroll_step_ms", c_uint), ("timeout_ms", c_uint)]


class _Settings(ctypes.Structure):
    _fields_ = [
        ("enabled", c_bool), ("write_hidden", c_bool), ("bank", c_uint), ("contrast", c_uint),
        ("blink", c_char_p), ("blink_period_ms", c_uint), ("blink_elements", c_void_p),
        ("status", c_char_p), ("num_lines", c_uint), ("lines", POINTER(_LineSettings)),
    ]


# The result and the further arguments of each lcdseg_display_*() that takes a handle
_SIGNATURES: dict[str, tuple[Any, ...]] = {
    "close cancel": (None,),
    "describe": (POINTER(_Description),),
    "get_settings": (POINTER(_Settings),),
    "begin commit clear reset get_bank next_step step": (c_int,),
    "set": (c_int, c_char_p, c_char_p),
    "set_reading": (c_int, c_uint, c_char_p, c_int, c_char_p),
    "set_text": (c_int, c_uint, c_char_p),
    "set_blink": (c_int, c_char_p, c_uint),
    "set_frame": (c_int, c_char_p, c_char_p, c_size_t),
    "set_align": (c_int, c_uint, c_bool),
    "set_scroll_step set_timeout": (c_int, c_uint, c_uint),
    "set_enabled set_write_hidden": (c_int, c_bool),
    "set_contrast set_bank advance": (c_int, c_uint),
    "icon_steps get_icon": (c_int, c_char_p),
    "get_frame": (c_int, c_char_p, c_size_t),
    "get_message": (c_void_p, c_uint),
    "get_svg": (c_void_p,),
}


def _declare(name: str, result: Any, *arguments: Any) -> Any:
    function = getattr(_library, name)
    function.restype, function.argtypes = result, arguments
    return function


try:
    _library = ctypes.CDLL(_BUILT if os.path.exists(_BUILT) else _NAME, use_errno=True)
    calls = {name: _declare("lcdseg_display_" + name, result, c_void_p, *arguments)
             for names, (result, *arguments) in _SIGNATURES.items() for name in names.split()}
except (OSError, AttributeError) as _error:
    raise ImportError(f"lcdseg needs the C library {_NAME} of the same release. Install the "
                      "package liblcdseg1, or run 'sudo make install-tools' and 'sudo ldconfig' "
                      f"in lcdseg's source. ({_error})") from None

free = _declare("free", None, c_void_p)
last_error = _declare("lcdseg_last_error", c_char_p)
list_displays = _declare("lcdseg_list", POINTER(c_char_p))
open_display = _declare("lcdseg_display_open", c_void_p, c_char_p)


def encode(text: Any) -> bytes:
    """Checks a string. ctypes alone would take None, and cut one short at a NUL."""
    data = text.encode(errors="surrogateescape") if isinstance(text, str) else text
    if not isinstance(data, (bytes, bytearray)) or 0 in data:
        raise ValueError(f"{text!r} is not a string without NULs")
    return bytes(data)


def count(value: Any) -> int:
    """Checks a number. ctypes alone would drop its sign and its upper bits."""
    try:
        number = operator.index(value)
    except TypeError:
        number = -1
    if not 0 <= number < 2**31:
        raise ValueError(f"{value!r} is not a whole number from 0 to {2**31 - 1}")
    return number


def decode(text: bytes) -> str:
    """Names from a device tree may be any bytes."""
    return text.decode(errors="surrogateescape")


def take_string(address: int) -> str:
    """Decodes a string that the library has allocated, and frees it."""
    text = decode(ctypes.string_at(address))
    free(address)
    return text


def error(number: int, message: bytes) -> Exception:
    """Returns the exception for an errno and the library's sentence."""
    text = message.decode(errors="replace")
    return ValueError(text) if number == errno.EINVAL else OSError(number, text)
