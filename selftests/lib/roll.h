/* SPDX-License-Identifier: GPL-2.0 */
/* Random numbers for the property tests on the host, which srandom() seeds */
#ifndef ROLL_H
#define ROLL_H

#include <stdlib.h>

static inline int roll(int sides)
{
	return random() % sides;
}

#endif
