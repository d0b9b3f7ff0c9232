# SPDX-License-Identifier: LGPL-2.1-or-later
"""Turns Python's values into the words and the numbers that the library takes."""

from __future__ import annotations

import contextlib
import math
import numbers
import operator
from typing import Any

from ._library import count, encode

_RATES: dict[object, int] = {None: 0, "fast": 1, "medium": 2, "slow": 3}


def is_bool(value: Any) -> bool:
    """numpy's bool is no bool to Python."""
    return isinstance(value, bool) or getattr(getattr(value, "dtype", None), "kind", "") == "b"


def word(value: Any) -> bytes:
    """A number keeps the digits that Python prints for it."""
    if isinstance(value, float):
        return float.__repr__(value).encode()
    if isinstance(value, (str, bytes, bytearray)):
        return encode(value)
    if is_bool(value):
        return b"true" if value else b"false"
    with contextlib.suppress(TypeError):
        return b"%d" % operator.index(value)
    if isinstance(value, numbers.Number) and not isinstance(value, numbers.Rational):
        return encode(str(value))
    try:
        return repr(float(value)).encode()
    except (TypeError, OverflowError):
        raise ValueError(f"this {type(value).__name__} is neither a number nor text") from None


def switch(value: Any) -> bool:
    """A string such as "off" would be true."""
    if not is_bool(value) and not isinstance(value, numbers.Real):
        raise ValueError(f"{value!r} is neither a bool nor a number")
    return bool(value)


def milliseconds(seconds: float) -> int:
    if not (seconds == 0 or 0.001 <= seconds < math.inf):
        raise ValueError(f"{seconds} s is neither 0 nor a millisecond or more")
    return count(round(seconds * 1000))


def rate(value: Any) -> int:
    if isinstance(value, numbers.Real) and 0.1 <= float(value) <= 60:
        return milliseconds(float(value))
    if value not in _RATES:
        raise ValueError(f"{value!r} is not fast, medium, slow, or 0.1 to 60 s")
    return _RATES[value]
