/* SPDX-License-Identifier: GPL-2.0 */
#ifndef WITNESS_H
#define WITNESS_H

#include "display.h"

enum answer { ANSWER_NONE, ANSWER_NO, ANSWER_YES };

/* The questions go to @out. */
enum answer witness_ask(const char *question, FILE *out);
enum answer witness_glass(struct display *display, FILE *out);

#endif
