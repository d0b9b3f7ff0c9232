# SPDX-License-Identifier: GPL-2.0
"""Runs the cases on standard input against the default display, and prints those that fail."""

import os
import sys
import time

import lcdseg

SIM = os.environ.get("SIM")
lcd = lcdseg.open()
screens = []


def look():
    if not SIM:
        return lcd.frame().rstrip(b"\0").hex()
    with open(SIM + "/glass") as glass:
        return bytes.fromhex(glass.read()).rstrip(b"\0").hex()


def wait_for(wanted):
    for _ in range(1000):
        time.sleep(0.02)
        if look() == wanted:
            return None
    return "never"


def describe():
    it = lcd.describe()
    return " ".join([",".join(map(str, it.digits)), *(f"{k}:{v}" for k, v in it.icons.items())])


def settings():
    it = lcd.settings()
    lines = (f"{line.align}:{line.scroll_step * 1000:g}:{line.timeout * 1000:g}"
             for line in it.lines)
    return " ".join([f"{it.enabled:d} {it.write_hidden:d} {it.bank} {it.blink}",
                     f"{it.blink_period * 1000:g}", it.blink_elements.rstrip(b"\0").hex(),
                     it.status, *lines])


def begin():
    screen = lcd.screen()
    screen.__enter__()
    screens.append(screen)


def end(error=None):
    screens.pop().__exit__(error and type(error), error, None)


def run(call, a, b):
    x, y = (int(word) if word.isdigit() else word for word in (a, b))
    calls = {
        "glass": look, "chips": look, "describe": describe, "begin": begin, "commit": end,
        "cancel": lambda: end(KeyError()),
        "await": lambda: wait_for(a),
        "chips_await": lambda: wait_for(a),
        "number": lambda: lcd.number(b, line=x),
        "decimals": lambda: lcd.number(b, decimals=x),
        "value": lambda: lcd.number(float(b), decimals=None if a == "-1" else x),
        "settings": settings,
        "text": lambda: lcd.text(b, line=x),
        "align": lambda: lcd.align(b, line=x),
        "blink": lambda: lcd.blink(a, y / 1000 or None),
        "write": lambda: lcd.write(bytes.fromhex(a), bytes.fromhex(b) or None),
        "scroll_step": lambda: lcd.scroll_step(y / 1000, line=x),
        "timeout": lambda: lcd.timeout(y / 1000, line=x),
    }
    if call in calls:
        return calls[call]()
    return getattr(lcd, call)(*(word for word in (x, y) if word != ""))


passed = 0
for number, line in enumerate(sys.stdin.buffer.read().decode().splitlines(), 1):
    if not line or line.startswith("#") or (line.startswith("chips") and not SIM):
        continue
    *words, wanted = line.split("|")
    try:
        got = run(*words)
        good = wanted == ("" if got is None else str(got))
    except ValueError as error:
        got = error
        good = wanted.startswith("!") and wanted[1:] in str(error)
    passed += good
    if not good:
        print(f"line {number} gives '{got}'")
print(passed, "passed")
