/* SPDX-License-Identifier: GPL-2.0 */
#ifndef WIRING_H
#define WIRING_H

#include "lib/display.h"

const char *wiring_advice(const struct lcdseg_chip *chip);
void remember_chip(const struct lcdseg_display *display);
void print_wiring_checks(void);

#endif
