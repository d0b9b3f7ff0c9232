#!/usr/bin/python3
# SPDX-License-Identifier: LGPL-2.1-or-later
"""A bicycle's dashboard, on the glass instrument-4-6."""

import time

import lcdseg

with lcdseg.open() as lcd:
    for second in range(1, 5):
        with lcd.screen():
            lcd.number(f"{second * 6.25:.2f}")
            lcd.number(20 + second / 8, "°C", line=1)
            lcd.icon("battery", 5 - second // 2)
            lcd.needle("signal", second)
        time.sleep(0.25)

    # A menu, in which the digit to be set blinks
    with lcd.screen():
        lcd.text("Cir 27", line=1)
        lcd.blink(10)
    time.sleep(2)
    lcd.blink("off")
