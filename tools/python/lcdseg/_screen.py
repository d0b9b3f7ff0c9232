# SPDX-License-Identifier: LGPL-2.1-or-later
"""A screen collects its changes here. The library's own is open only within one run of calls."""

from __future__ import annotations

import sys
import threading
import weakref
from collections.abc import Callable
from functools import partial
from typing import Any

from ._handle import Call, Handle


def _caller() -> object:
    """Returns the running asyncio task, or else the thread."""
    asyncio = sys.modules.get("asyncio")
    loop = asyncio and asyncio._get_running_loop()
    return (loop and asyncio and asyncio.current_task(loop)) or threading.current_thread()


def current(screens: dict[object, Screen]) -> Screen | None:
    """Returns the screen that the caller has open."""
    screen = screens.get(_caller())
    return screen if screen and screen.block() else None


class _Exit:
    """Ctrl-C can end __enter__ or __exit__ at any point, so neither can be trusted to close a
    screen. But only the with statement refers to the bound __exit__, and drops it in any case.
    """

    def __get__(self, screen: Screen | None, owner: type[Screen]) -> Callable[..., None]:
        if screen is None:
            return owner.end
        end = partial(screen.end)
        screen.block = weakref.ref(end)
        return end


class Screen:
    """The changes of one with block."""

    def __init__(self, handle: Handle, screens: dict[object, Screen]) -> None:
        self._handle = handle
        self._screens = screens
        self._changes: list[Call] = []
        self._begin, self._cancel = (handle.bind("begin"),), (handle.bind("cancel"),)
        self.block: Callable[[], object] = lambda: True
        self.failure: BaseException | None = None

    def __enter__(self) -> None:
        outer = current(self._screens)
        if outer:
            outer.failure = ValueError("a screen is open already")
            raise outer.failure
        self._owner = _caller()
        self._screens[self._owner] = self

    __exit__ = _Exit()

    def add(self, call: Call) -> None:
        """The library tries the change in a screen of its own, so that a wrong one fails now."""
        self._handle.run(call, self._begin, self._cancel)
        self._changes.append(call)

    def end(self, kind: type[BaseException] | None, *details: Any) -> None:
        self._screens.pop(self._owner, None)
        if kind:
            return
        if self.failure:
            raise self.failure
        self._handle.change(self._handle.bind("commit"), (*self._begin, *self._changes))
