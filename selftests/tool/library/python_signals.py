# SPDX-License-Identifier: GPL-2.0
"""python_signals.py ROUNDS: signals at random moments, forks, and displays that are dropped."""

import os
import random
import signal
import sys
import time

import lcdseg

ROUNDS = int(sys.argv[1])
random.seed(1)


def count(folder):
    return len(os.listdir("/proc/self/" + folder))


def work(lcd):
    with lcd.screen():
        lcd.number(12)
        lcd.icon("battery", 2)
    lcd.text("too long to fit", line=1)
    lcd.message()
    lcd.settings()


def timed(action):
    start = time.monotonic()
    action()
    return time.monotonic() - start


def interrupt(handler, action, seconds):
    """Returns the exception that ends `action`, which is repeated until there is one."""
    signal.signal(signal.SIGALRM, handler)
    try:
        signal.setitimer(signal.ITIMER_REAL, random.uniform(1e-6, seconds))
        while True:
            action()
    except BaseException as error:
        return error


def ctrl_c():
    """The exception is still there, with its frames, when the next change is made."""
    with lcdseg.open() as lcd:
        for _ in range(ROUNDS):
            error = interrupt(signal.default_int_handler, lambda: work(lcd), SPAN)
            assert type(error) is KeyboardInterrupt, repr(error)
            lcd.text("OFF")
            assert lcd.message() == "OFF"


def close_in_handler():
    for _ in range(ROUNDS // 4):
        lcd = lcdseg.open()
        error = interrupt(lambda *_: lcd.close(), lambda: work(lcd), SPAN)
        assert str(error) == "the display is closed", repr(error)


def ctrl_c_in_close():
    for _ in range(ROUNDS // 4):
        lcd = lcdseg.open()
        work(lcd)
        error = interrupt(signal.default_int_handler, lcd.close, SPAN / 8)
        assert type(error) is KeyboardInterrupt, repr(error)
        lcd.close()


def forks():
    """A child may use the display or not, and its exit ends nothing of its parent's."""
    with lcdseg.open() as lcd:
        lcd.scroll_step(0.002, line=1)
        lcd.text("HELLO THERE", line=1)
        for i in range(ROUNDS // 20):
            child = os.fork()
            if not child:
                signal.signal(signal.SIGALRM, signal.SIG_DFL)
                signal.alarm(60)
                if i % 2:
                    lcd.number(i)
                sys.exit(0)
            assert os.waitpid(child, 0)[1] == 0
            assert lcd.message(1) == "HELLO THERE" and (i % 2 == 0 or lcd.message() == str(i))
        lcd.reset()


def dropped():
    for i in range(20):
        lcdseg.open().number(i)


with lcdseg.open() as first:
    work(first)
    SPAN = 2 * timed(lambda: work(first))
descriptors = count("fd")
for case in ctrl_c, close_in_handler, ctrl_c_in_close, forks, dropped:
    case()
assert count("fd") == descriptors
assert any(count("task") == 1 or time.sleep(0.05) for _ in range(200))
print("passed")
