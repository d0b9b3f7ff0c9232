/* SPDX-License-Identifier: GPL-2.0 */
#ifndef WIRING_H
#define WIRING_H

#include "../../lib/roll.h"

enum kind { REGULAR, FLAWED, SHUFFLED, SPARSE, KINDS };

extern const char * const kinds[];

/* Seeds roll(), and returns the number of backplanes. */
unsigned int write_random_glass(const char *path, enum kind kind, unsigned int seed);

#endif
