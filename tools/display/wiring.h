/* SPDX-License-Identifier: GPL-2.0 */
#ifndef WIRING_H
#define WIRING_H

#include "lib/display.h"

void remember_chip(const struct lcdseg_display *display);
void print_wiring_checks(void);

#endif
