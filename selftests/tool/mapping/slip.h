/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SLIP_H
#define SLIP_H

#define MAX_SLIPS	40
#define SLIP_SIZE	24

/* Fills in what could be typed by mistake for the @honest answer; returns how many there are. */
unsigned int slips_of(const char *question, const char *honest, char slips[MAX_SLIPS][SLIP_SIZE]);

#endif
