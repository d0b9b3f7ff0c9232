/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PATTERN_H
#define PATTERN_H

#include "choice.h"

void pattern_begin(struct lcdseg_display *display);
void pattern_show(const u8 *frame);
void pattern_end(void);

/* confirm.c, which lights the glass to ask about it. The questions go to @out. */
enum answer { ANSWER_NONE, ANSWER_NO, ANSWER_YES };

enum answer confirm(const char *question, FILE *out);
enum answer confirm_glass_lit(struct lcdseg_display *display, FILE *out);

#endif
