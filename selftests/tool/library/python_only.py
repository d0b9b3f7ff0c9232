# SPDX-License-Identifier: GPL-2.0
"""What the Python package adds to the library, on a virtual display."""

import errno
import subprocess
import threading
import unittest
from fractions import Fraction

import lcdseg


class Package(unittest.TestCase):
    def setUp(self):
        self.lcd = lcdseg.open()
        self.addCleanup(self.lcd.close)
        self.lcd.clear()

    def test_values(self):
        for value, shown in ((23.456, "23.46"), (-7, "-7"), (1e-7, "0.000"), (None, "----"),
                             (Fraction(7, 2), "3.5")):
            self.lcd.number(value)
            self.assertEqual(self.lcd.message(), shown)
        self.lcd.icon("battery")
        self.assertEqual(self.lcd.level("battery"), 5)

    def test_what_ctypes_would_cut_short_or_crash_on(self):
        lcd = self.lcd
        for wrong in (lambda: lcd.text("1\x002"), lambda: lcd.text(None), lambda: lcd.number(True),
                      lambda: lcd.text("1", line=2**32), lambda: lcd.icon("battery", -1),
                      lambda: lcd.icon("battery", 2.5), lambda: lcd.timeout(0.0001),
                      lambda: lcd.write(b"ab", b"a"), lambda: lcd.blink("all", 0.002),
                      lambda: lcd.align("up"), lambda: lcd.number(5, None)):
            self.assertRaises(ValueError, wrong)
        self.assertFalse(any(lcd.frame()))

    def test_a_refusal_that_is_caught_fails_the_screen(self):
        for wrong in lambda: self.lcd.icon("battery", -1), lambda: self.lcd.icon("none"):
            with self.assertRaises(ValueError), self.lcd.screen():
                self.lcd.number(1)
                self.assertRaises(ValueError, wrong)
        self.assertFalse(any(self.lcd.frame()))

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
