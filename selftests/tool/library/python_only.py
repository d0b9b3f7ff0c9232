# SPDX-License-Identifier: GPL-2.0
"""What the Python package adds to the library, on a virtual display."""

import asyncio
import errno
import subprocess
import threading
import unittest
from decimal import Decimal
from fractions import Fraction

import numpy

import lcdseg


class Package(unittest.TestCase):
    def setUp(self):
        self.lcd = lcdseg.open()
        self.addCleanup(self.lcd.close)
        self.lcd.clear()

    def test_values(self):
        for value, shown in ((23.456, "23.46"), (-7, "-7"), (1e-7, "0.000"), (None, "----"),
                             (Fraction(7, 2), "3.5"), (numpy.int64(7), "7"), (b"2.5\n", "2.5"),
                             (numpy.float32(21.3), "21.3"), (Decimal("1.50"), "1.50"),
                             (Decimal("1.23449999999999999999"), "1.234")):
            self.lcd.number(value)
            self.assertEqual(self.lcd.message(), shown)
        for level, steps in (True, 5), ("40%", 2), (numpy.bool_(True), 5), (numpy.uint8(1), 1):
            self.lcd.icon("battery", level)
            self.assertEqual(self.lcd.level("battery"), steps)
        for parts, mode in ([1, "line1"], "parts"), (True, "all"), ([], "off"), (False, "off"):
            self.lcd.blink(parts)
            self.assertEqual(self.lcd.settings().blink, mode)

    def test_what_ctypes_would_cut_short_or_crash_on(self):
        lcd = self.lcd
        for wrong in (lambda: lcd.text("1\x002"), lambda: lcd.text(None), lambda: lcd.number(True),
                      lambda: lcd.text("1", line=2**32), lambda: lcd.icon("battery", -1),
                      lambda: lcd.icon("battery", 2.5), lambda: lcd.timeout(0.0001),
                      lambda: lcd.write(b"ab", b"a"), lambda: lcd.blink("all", 0.002),
                      lambda: lcd.align("up"), lambda: lcd.number(5, None),
                      lambda: lcd.enable("off"), lambda: lcd.number(numpy.bool_(True)),
                      lambda: lcd.set("text", None), lambda: lcd.number(1, decimals=21)):
            self.assertRaises(ValueError, wrong)
        self.assertFalse(any(lcd.frame()))

    def test_a_refusal_that_is_caught_fails_the_screen(self):
        lcd = self.lcd
        for wrong in (lambda: lcd.icon("battery", -1), lambda: lcd.icon("none"), lcd.text,
                      lambda: lcd.number(Fraction(10**400)), lambda: lcd.number(10**5000),
                      lambda: lcd.write(5), lambda: lcd.align("up"), lambda: lcd.advance(1)):
            with self.assertRaises((ValueError, TypeError)), lcd.screen():
                lcd.number(1)
                self.assertRaises((ValueError, TypeError), wrong)
        self.assertFalse(any(self.lcd.frame()))

    def test_a_screen_belongs_to_its_task_or_thread(self):
        lcd = self.lcd

        async def fails():
            with lcd.screen():
                lcd.number(1)
                await asyncio.create_task(plain())
                await asyncio.to_thread(lcd.needle, "signal", 1)
                raise TimeoutError

        async def plain():
            lcd.icon("battery", 4)

        async def second():
            with lcd.screen():
                await asyncio.sleep(0)
                lcd.number(2, line=1)

        async def main():
            return await asyncio.gather(fails(), second(), return_exceptions=True)

        self.assertEqual([type(end) for end in asyncio.run(main())], [TimeoutError, type(None)])
        self.assertEqual((lcd.message(), lcd.message(1), lcd.level("battery"), lcd.level("signal")),
                         ("", "2", 4, 1))

    def test_time_moves_on(self):
        self.lcd.timeout(3600)
        self.addCleanup(self.lcd.timeout, 0)
        self.lcd.number(42)
        self.lcd.advance(3500)
        self.assertEqual(self.lcd.message(), "42")
        self.lcd.advance(100)
        self.assertEqual(self.lcd.message(), "----")

    def test_faults_and_closing(self):
        with self.assertRaises(OSError) as caught:
            lcdseg.open("virtual:vim-879")
        self.assertEqual(caught.exception.errno, errno.ENOENT)
        self.assertIn("vim-878", str(caught.exception))
        self.lcd.text("too long to fit")
        self.assertEqual(threading.active_count(), 1)
        self.lcd.close()
        self.assertRaises(ValueError, self.lcd.clear)

    def test_same_as_the_tool(self):
        self.lcd.number(1.5)
        self.assertEqual(self.lcd.svg().encode(), subprocess.check_output(
            ["lcdsegctl", "show", "--svg"]))
        self.assertIn(self.lcd.describe().name, lcdseg.displays())


unittest.main()
