/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef CHIPS_H
#define CHIPS_H

#include "lcdseg/chips/cascade.h"

/* A chip's name in a message, such as "an HT1621", and the same to start a sentence */
struct chip_phrase {
	char text[32], capital[32];
};

struct chip_phrase a_chip(const char *name);
const struct lcdseg_chip *chip_find_part(const char *text);
char *chip_names(void);
bool chip_has_two_biases(const struct lcdseg_chip *chip);
char *chip_positions(const struct lcdseg_cascade *cascade, char separator);

#endif
