# SPDX-License-Identifier: LGPL-2.1-or-later
"""Shows readings, text and icons on a segment LCD, real or virtual.

    with lcdseg.open("virtual:instrument-4-6") as lcd:
        lcd.number(23.456, "°C", line=1)

A wrong value raises ValueError, and changes nothing. A fault raises OSError. Lines count
from 0, and times are in seconds. <lcdseg.h> has the details of each call.
"""

from __future__ import annotations

import atexit
import contextlib
import ctypes
import itertools
import math
import os
import threading
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple, SupportsFloat

from ._library import call, check, decode, free, take_string

__all__ = ["Description", "Display", "displays", "open"]

_RATES: dict[object, int] = {None: 0, "fast": 1, "medium": 2, "slow": 3}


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


def _milliseconds(seconds: float) -> int:
    if not (seconds == 0 or 0.001 <= seconds < math.inf):
        raise ValueError(f"{seconds} s is neither 0 nor a millisecond or more")
    return round(seconds * 1000)


class Display:
    """An open display, which threads may share.

    Without the kernel module, a thread keeps scrolling, blinking and timeouts going. They end
    when the display is closed, which a normal exit also does, but an unhandled SIGTERM does not.
    """

    def __init__(self, which: str | None = None) -> None:
        name = None if which is None else os.fsencode(which)
        if name and b"\0" in name:
            raise ValueError("the display's name holds a NUL")
        self._handle: ctypes.c_void_p | None = ctypes.c_void_p(check(call("display_open", name)))
        # A screen keeps other callers out with the first lock. Steps need only the second.
        self._caller = threading.RLock()
        self._lock = threading.Condition()
        self._stepper: threading.Thread | None = None
        self._refusal: ValueError | None = None
        atexit.register(self.close)

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """The glass keeps its picture, but for what only this program has kept going."""
        with self._lock:
            call("display_close", self._handle)
            self._handle = None
            self._lock.notify()
        atexit.unregister(self.close)

    def _refuse(self, error: ValueError) -> ValueError:
        """A change that is refused before the library sees it has to fail a screen too."""
        with self._caller:
            self._refusal = self._refusal or error
        return error

    def _call(self, name: str, *arguments: Any) -> Any:
        with self._caller, self._lock:
            if not self._handle:
                raise ValueError("the display is closed")
            try:
                return check(call("display_" + name, self._handle, *arguments))
            except ValueError as error:
                raise self._refuse(error) if name.startswith("set_") else error
            finally:
                if not self._stepper and call("display_next_step", self._handle) >= 0:
                    self._stepper = threading.Thread(target=self._take_steps, daemon=True)
                    self._stepper.start()
                self._lock.notify()

    def _take_steps(self) -> None:
        """The library retries after a fault, and the program's next call reports one that lasts."""
        with self._lock:
            while self._handle:
                call("display_step", self._handle)
                due_ms = call("display_next_step", self._handle)
                self._lock.wait(None if due_ms < 0 else due_ms / 1000)

    @contextlib.contextmanager
    def screen(self) -> Iterator[None]:
        """The changes in the block are shown in one update, or after an exception not at all."""
        with self._caller:
            self._call("begin")
            self._refusal = None
            try:
                yield
                if self._refusal:
                    raise self._refusal
                self._call("commit")
            finally:
                with self._lock:
                    if self._handle:
                        call("display_cancel", self._handle)

    def number(self, value: SupportsFloat | str | None, unit: str = "", line: int = 0) -> None:
        """Shows a reading, rounded to fit. None, NaN and what cannot fit become dashes."""
        if isinstance(value, bool) or not isinstance(unit, str):
            raise self._refuse(ValueError(f"{value!r} {unit!r} is not a number and a unit"))
        if isinstance(value, SupportsFloat) and not isinstance(value, int):
            value = float(value)
        self._call("set_number", line, f"{'nan' if value is None else value} {unit}")

    def text(self, text: str, line: int = 0) -> None:
        """Shows text, which scrolls if it does not fit."""
        self._call("set_text", line, text)

    def icon(self, name: str, level: int | bool = True) -> None:
        """Lights that many steps of an icon or a bar; True is all of them."""
        if level is True:
            with contextlib.suppress(ValueError):
                level = self._call("icon_steps", name)
        self._call("set_icon", name, level)

    def needle(self, name: str, step: int) -> None:
        """Lights one step of a bar, counted from 1, or none for 0."""
        self._call("set_needle", name, step)

    def blink(self, parts: str | int = "all",
              rate: Literal["fast", "medium", "slow"] | float | None = None) -> None:
        """Blinks "all", nothing ("off"), or parts such as 3 or "3,4,colon,icon:battery#1".

        The rate may be a period. None keeps the present one, or is "medium".
        """
        if isinstance(rate, (int, float)) and 0.1 <= rate <= 60:
            code = _milliseconds(rate)
        elif rate in _RATES:
            code = _RATES[rate]
        else:
            raise self._refuse(ValueError(f"{rate!r} is not fast, medium, slow, or 0.1 to 60 s"))
        self._call("set_blink", str(parts), code)

    def write(self, bits: bytes, mask: bytes | None = None) -> None:
        """Writes the first bytes of a frame, or only the elements that the mask has set."""
        bits = bytes(memoryview(bits))
        mask = None if mask is None else bytes(memoryview(mask))
        if mask is not None and len(mask) != len(bits):
            raise self._refuse(ValueError("the mask is not as long as the bits"))
        self._call("set_frame", bits, mask, len(bits))

    def clear(self) -> None:
        """Blanks every element."""
        self._call("clear")

    def align(self, side: Literal["left", "right"], line: int = 0) -> None:
        """Chooses where text stands that does not fill the line."""
        if side not in ("left", "right"):
            raise ValueError(f"the side {side!r} is not left or right")
        self._call("set_align", line, side == "right")

    def scroll_step(self, seconds: float, line: int = 0) -> None:
        """Sets the pace of scrolling. With 0, long text is cut."""
        self._call("set_scroll_step", line, _milliseconds(seconds))

    def timeout(self, seconds: float, line: int = 0) -> None:
        """A reading that is not replaced or repeated in this time becomes dashes. 0 is never."""
        self._call("set_timeout", line, _milliseconds(seconds))

    def enable(self, enabled: bool = True) -> None:
        """A disabled display is blank, and keeps its picture for later."""
        self._call("set_enabled", enabled)

    def contrast(self, level: int) -> None:
        """Sets the contrast, from 0 to the description's max_contrast."""
        self._call("set_contrast", level)

    def show_bank(self, bank: int) -> None:
        """Shows bank 0 or 1."""
        self._call("set_bank", bank)

    def write_hidden(self, hidden: bool = True) -> None:
        """Makes changes go to the hidden bank, or again to the shown one."""
        self._call("set_write_hidden", hidden)

    def advance(self, seconds: float) -> None:
        """Moves a virtual display's time on, so that a test need not sleep."""
        self._call("advance", _milliseconds(seconds))

    def describe(self) -> Description:
        """Returns the display's geometry, lines and icons."""
        with self._caller, self._lock:
            c = self._call("describe").contents
            names = [decode(name) for name in c.icons[:c.num_icons]]
            return Description(decode(c.name), decode(c.label), decode(c.chip), c.columns,
                               c.backplanes, c.frame_size, c.max_contrast,
                               tuple(c.digits[:c.num_lines]),
                               {name: self._call("icon_steps", name) for name in names})

    def bank(self) -> int:
        """Returns the bank that is shown."""
        return int(self._call("get_bank"))

    def level(self, name: str) -> int:
        """Returns how many steps of an icon are lit."""
        return int(self._call("get_icon", name))

    def message(self, line: int = 0) -> str:
        """Returns the line's text, or its reading as it is rounded."""
        return take_string(self._call("get_message", line))

    def frame(self) -> bytes:
        """Returns the frame of the bank that changes go to."""
        bits = ctypes.create_string_buffer(self.describe().frame_size)
        self._call("get_frame", bits, len(bits))
        return bits.raw

    def svg(self) -> str:
        """Returns a picture of the glass."""
        return take_string(self._call("get_svg"))


def open(which: str | None = None) -> Display:
    """Opens a display by its number, name, label or path, or "virtual:GLASS".

    None stands for $LCDSEG_DISPLAY, or else for the only or the unnamed display.
    """
    return Display(which)


def displays() -> list[str]:
    """Returns the names of the machine's displays."""
    names = check(call("list"))
    result = [decode(name) for name in itertools.takewhile(bool, names)]
    free(names)
    return result
