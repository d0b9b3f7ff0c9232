# SPDX-License-Identifier: LGPL-2.1-or-later
"""A handle of the library that threads, signal handlers and forked children cannot damage.

Python runs a signal handler between any two of its own instructions, but never within a loop
that is written in C. So whatever must not be interrupted is a list of C calls, which map() runs.
"""

from __future__ import annotations

import _thread
import contextlib
import ctypes
import errno
import operator
import os
import queue
import threading
import weakref
from collections.abc import Callable
from functools import partial
from typing import Any

from ._library import calls, error, last_error, open_display

Call = Callable[[], Any]

# ctypes passes an object's attribute of this name, and refuses an object that lacks it. So no
# call can get a pointer that has been freed.
_POINTER = "_as_parameter_"
_invoke = operator.methodcaller("__call__")
_handles: weakref.WeakSet[Handle] = weakref.WeakSet()


class Handle:
    """An open display. Where that needs steps, a thread takes them until it is closed."""

    def __init__(self, name: bytes | None) -> None:
        self._name = name
        self._start()
        self._open()
        _handles.add(self)

    def _start(self) -> None:
        self._lock = threading.RLock()
        self._wake: queue.SimpleQueue[None] = queue.SimpleQueue()
        self._has_stepper = False
        self._may_need_steps = True

    def _open(self) -> None:
        pointer, number, message = map(_invoke, (partial(open_display, self._name),
                                                 ctypes.get_errno, last_error))
        if not pointer:
            raise error(number, message)
        setattr(self, _POINTER, ctypes.c_void_p(pointer))
        self._must_reopen = False

    def close(self) -> None:
        with self._lock:
            self._must_reopen = False
            # The pointer is taken and freed in one step, so exactly once.
            any(map(calls["close"], map(vars(self).pop, [_POINTER], [None])))
        self._wake.put(None)

    def forget_parent(self) -> None:
        """In a forked child, the parent's handle may be in the middle of a thread's call."""
        self._must_reopen |= vars(self).pop(_POINTER, None) is not None
        self._start()

    def bind(self, name: str, *arguments: Any) -> Call:
        """Returns a call of lcdseg_display_NAME. Its arguments have to be checked already."""
        return partial(calls[name], self, *arguments)

    def run(self, call: Call, before: tuple[Call, ...] = (), after: tuple[Call, ...] = ()) -> Any:
        """Makes these calls with nothing in between, and returns or raises what `call` gives."""
        while True:
            with self._lock:
                if self._must_reopen:
                    self._open()
                try:
                    results = [*map(_invoke, (*before, call, ctypes.get_errno, last_error, *after))]
                except ctypes.ArgumentError:
                    raise ValueError("the display is closed") from None

            result, number, message = results[len(before):len(before) + 3]
            if result != -1 and (result or result == 0):
                return result
            # A signal's handler has run by now, and has not raised anything.
            if number != errno.EINTR:
                raise error(number, message)

    def change(self, call: Call, before: tuple[Call, ...] = ()) -> None:
        """Runs a change, which may make a step due even if it fails."""
        if self._has_stepper:
            self.run(call, before, (partial(self._wake.put, None),))
            return

        try:
            self.run(call, before)
        finally:
            if self._may_need_steps and self._next_step() is not None:
                _thread.start_new_thread(self._take_steps, ())
                self._has_stepper = True
        self._may_need_steps = False

    def _next_step(self) -> float | None:
        with self._lock, contextlib.suppress(ctypes.ArgumentError):
            due_ms: int = calls["next_step"](self)
            return None if due_ms < 0 else due_ms / 1000
        return None

    def _take_steps(self) -> None:
        """The library retries after a fault, and the program's next call reports one that lasts."""
        while (due := self._next_step()) is not None:
            with contextlib.suppress(queue.Empty):
                self._wake.get(timeout=due)
            with self._lock, contextlib.suppress(ctypes.ArgumentError):
                calls["step"](self)


def _forget_parents() -> None:
    for handle in _handles:
        handle.forget_parent()


os.register_at_fork(after_in_child=_forget_parents)
