# SPDX-License-Identifier: LGPL-2.1-or-later
"""Shows readings, text and icons on a segment LCD, real or virtual.

    with lcdseg.open("virtual:instrument-4-6") as lcd:
        lcd.number(23.456, "°C", line=1)

A wrong value raises ValueError, and changes nothing. A fault raises OSError. Lines count
from 0, and times are in seconds. <lcdseg.h> has the details of each call.
"""

from __future__ import annotations

import ctypes
import functools
import itertools
import os
import weakref
from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from typing import Any, Literal, NamedTuple, SupportsFloat, TypeVar, cast

from . import _library, _screen, _values
from ._handle import Handle
from ._library import count, decode, encode, take_string
from ._values import milliseconds, switch, word

__all__ = ["Description", "Display", "LineSettings", "Settings", "displays", "open"]

_Method = TypeVar("_Method", bound=Callable[..., None])


class Description(NamedTuple):
    """What never changes of a display."""

    name: str
    label: str
    chip: str
    columns: int
    backplanes: int
    frame_size: int
    max_contrast: int
    digits: tuple[int, ...]  # how many each line has
    icons: dict[str, int]  # the steps of each


class LineSettings(NamedTuple):
    """The settings of one line."""

    align: str
    scroll_step: float
    timeout: float


class Settings(NamedTuple):
    """What programs have set, and how the bus is."""

    enabled: bool
    write_hidden: bool
    bank: int
    contrast: int
    blink: str  # "off", "all", "banks" or "parts"
    blink_period: float
    blink_elements: bytes  # a frame
    status: str  # "ok", "error" or "unconfirmed"
    lines: tuple[LineSettings, ...]


def _fails_screen(method: _Method) -> _Method:
    """Any error of a change fails the caller's screen, even if it is caught there."""
    @functools.wraps(method)
    def change(self: Display, *arguments: Any, **keywords: Any) -> None:
        try:
            method(self, *arguments, **keywords)
        except BaseException as error:
            screen = _screen.current(self._screens)
            if screen and not screen.failure:
                screen.failure = error
            raise
    return cast(_Method, change)


class Display:
    """An open display, which threads, asyncio tasks and signal handlers may share.

    On a bus without the kernel module, a thread keeps scrolling, blinking and timeouts going.
    They end when the display is closed or dropped, or when the program exits normally.
    """

    def __init__(self, which: str | int | None = None) -> None:
        name = str(which) if isinstance(which, int) else which
        self._handle = Handle(None if name is None else encode(os.fsencode(name)))
        self._screens: dict[object, _screen.Screen] = {}
        weakref.finalize(self, self._handle.close)

        # The library's struct goes with the handle, so it is read before anything can close that.
        self._description: Description | OSError
        try:
            c = self._ask("describe").contents
            icons = {decode(name): self._ask("icon_steps", name) for name in c.icons[:c.num_icons]}
            self._description = Description(decode(c.name), decode(c.label), decode(c.chip),
                                            c.columns, c.backplanes, c.frame_size, c.max_contrast,
                                            tuple(c.digits[:c.num_lines]), icons)
        except OSError as error:
            self._description = OSError(*error.args)

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """The glass keeps its picture, but for what only this program has kept going."""
        self._handle.close()

    def _change(self, name: str, *arguments: Any) -> None:
        call = self._handle.bind(name, *arguments)
        screen = self._screens and _screen.current(self._screens)
        if screen:
            screen.add(call)
        else:
            self._handle.change(call)

    def _ask(self, name: str, *arguments: Any) -> Any:
        return self._handle.run(self._handle.bind(name, *arguments))

    def screen(self) -> AbstractContextManager[None]:
        """The changes in the block are shown in one update, or after an exception not at all.

        The screen has only those of the thread or the asyncio task that opens it.
        """
        return cast("AbstractContextManager[None]", _screen.Screen(self._handle, self._screens))

    @_fails_screen
    def set(self, key: str, value: object) -> None:
        """Makes one change as "lcdsegctl set" does, such as "icon:battery" to "70%"."""
        self._change("set", encode(key), None if value is None else word(value))

    @_fails_screen
    def number(self, value: SupportsFloat | str | bytes | None, unit: str = "", line: int = 0,
               decimals: int | None = None) -> None:
        """Shows a reading, rounded to fit. None, NaN and what cannot fit become dashes."""
        reading = b"%s %s" % (b"nan" if value is None else word(value), encode(unit))
        self._change("set_reading", count(line), reading,
                     -1 if decimals is None else count(decimals), None)

    @_fails_screen
    def text(self, text: str | bytes, line: int = 0) -> None:
        """Shows text, which scrolls if it does not fit."""
        self._change("set_text", count(line), encode(text))

    @_fails_screen
    def icon(self, name: str, level: int | bool | str = True) -> None:
        """Lights that many steps of an icon or a bar, or a share such as "70%"; True is all."""
        self._change("set", b"icon:" + encode(name), word(level))

    @_fails_screen
    def needle(self, name: str, step: int | str) -> None:
        """Lights one step of a bar: counted from 1, at a share such as "70%", or none for 0."""
        self._change("set", b"needle:" + encode(name), word(step))

    @_fails_screen
    def blink(self, parts: str | int | bool | Iterable[str | int] = "all",
              rate: Literal["fast", "medium", "slow"] | float | None = None) -> None:
        """Blinks "all", nothing ("off"), or parts such as 3 or ["line1", "icon:battery#1"].

        The rate may be a period. None keeps the present one, or is "medium".
        """
        if isinstance(parts, Iterable) and not isinstance(parts, (str, bytes)):
            self._change("set_blink", b",".join(map(word, parts)) or b"off", _values.rate(rate))
        else:
            self._change("set_blink", word(parts), _values.rate(rate))

    @_fails_screen
    def write(self, bits: bytes, mask: bytes | None = None) -> None:
        """Writes the first bytes of a frame, or only the elements that the mask has set."""
        bits = bytes(memoryview(bits))
        mask = None if mask is None else bytes(memoryview(mask))
        if mask is not None and len(mask) != len(bits):
            raise ValueError("the mask is not as long as the bits")
        self._change("set_frame", bits, mask, len(bits))

    @_fails_screen
    def clear(self) -> None:
        """Blanks every element."""
        self._change("clear")

    @_fails_screen
    def align(self, side: Literal["left", "right"], line: int = 0) -> None:
        """Chooses where text stands that does not fill the line."""
        if side not in ("left", "right"):
            raise ValueError(f"the side {side!r} is not left or right")
        self._change("set_align", count(line), side == "right")

    @_fails_screen
    def scroll_step(self, seconds: float, line: int = 0) -> None:
        """Sets the pace of scrolling. With 0, long text is cut."""
        self._change("set_scroll_step", count(line), milliseconds(seconds))

    @_fails_screen
    def timeout(self, seconds: float, line: int = 0) -> None:
        """A reading that is not replaced or repeated in this time becomes dashes. 0 is never."""
        self._change("set_timeout", count(line), milliseconds(seconds))

    @_fails_screen
    def enable(self, enabled: bool = True) -> None:
        """A disabled display is blank, and keeps its picture for later."""
        self._change("set_enabled", switch(enabled))

    @_fails_screen
    def contrast(self, level: int) -> None:
        """Sets the contrast, from 0 to the description's max_contrast."""
        self._change("set_contrast", count(level))

    @_fails_screen
    def show_bank(self, bank: int) -> None:
        """Shows bank 0 or 1."""
        self._change("set_bank", count(bank))

    @_fails_screen
    def write_hidden(self, hidden: bool = True) -> None:
        """Makes changes go to the hidden bank, or again to the shown one."""
        self._change("set_write_hidden", switch(hidden))

    @_fails_screen
    def reset(self) -> None:
        """Blanks both banks, ends the blinking, and gives every setting its default."""
        self._change("reset")

    @_fails_screen
    def advance(self, seconds: float) -> None:
        """Moves a virtual display's time on, so that a test need not sleep."""
        self._change("advance", milliseconds(seconds))

    def _described(self) -> Description:
        """A user who may write to sysfs but not open the device gets no description."""
        if isinstance(self._description, OSError):
            raise self._description
        return self._description

    def describe(self) -> Description:
        """Returns the display's geometry, lines and icons."""
        return self._described()._replace(icons=dict(self._described().icons))

    def settings(self) -> Settings:
        """Returns the settings, which may be those that an earlier program has left."""
        size = self._described().frame_size
        pointer = self._ask("get_settings")
        c = pointer.contents
        lines = tuple(LineSettings("right" if line.align_right else "left",
                                   line.scroll_step_ms / 1000, line.timeout_ms / 1000)
                      for line in c.lines[:c.num_lines])
        settings = Settings(c.enabled, c.write_hidden, c.bank, c.contrast, decode(c.blink),
                            c.blink_period_ms / 1000, ctypes.string_at(c.blink_elements, size),
                            decode(c.status), lines)
        _library.free(pointer)
        return settings

    def bank(self) -> int:
        """Returns the bank that is shown."""
        return int(self._ask("get_bank"))

    def level(self, name: str) -> int:
        """Returns how many steps of an icon are lit."""
        return int(self._ask("get_icon", encode(name)))

    def message(self, line: int = 0) -> str:
        """Returns the line's text, or its reading as it is rounded."""
        return take_string(self._ask("get_message", count(line)))

    def frame(self) -> bytes:
        """Returns the frame of the bank that changes go to."""
        bits = ctypes.create_string_buffer(self._described().frame_size)
        self._ask("get_frame", bits, len(bits))
        return bits.raw

    def svg(self) -> str:
        """Returns a picture of the glass."""
        return take_string(self._ask("get_svg"))


def open(which: str | int | None = None) -> Display:
    """Opens a display by its number, name, label or path, or "virtual:GLASS".

    None stands for $LCDSEG_DISPLAY, or else for the only or the unnamed display.
    """
    return Display(which)


def displays() -> list[str]:
    """Returns the names of the machine's displays."""
    names = _library.list_displays()
    if not names:
        raise _library.error(ctypes.get_errno(), _library.last_error())
    result = [decode(name) for name in itertools.takewhile(bool, names)]
    _library.free(names)
    return result
