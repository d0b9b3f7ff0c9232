# SPDX-License-Identifier: GPL-2.0
"""calls.py WORK: prints the nanoseconds that it takes once, without the simulator's."""

import os
import sys
import time

import lcdseg

lcd = lcdseg.open(os.environ.get("LCDSEG_DISPLAY") or os.environ["DEV"])
names = list(lcd.describe().icons)


def icons(round):
    with lcd.screen():
        for name in names:
            lcd.icon(name, round % 2)


def now():
    with open(os.environ["SIM"] + "/busy_ns") as busy:
        return time.monotonic_ns() - int(busy.read())


work, rounds, parts = {
    "number": (lambda round: lcd.number(1230 + round % 10), 1000, 1),
    "frame": (lambda round: lcd.frame(), 1000, 1),
    "icons": (icons, 4, len(names)),
}[sys.argv[1]]
work(1)
start = now()
for round in range(rounds):
    work(round)
print((now() - start) // rounds // parts)
