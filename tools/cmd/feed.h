/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FEED_H
#define FEED_H

#include "display/display.h"

bool feed_check(struct display *display, const char *action, int error);
int feed_input(struct display *display, bool (*show)(struct display *display, const char *line),
	       bool *was_empty);

#endif
