/* SPDX-License-Identifier: GPL-2.0 */
#ifndef WIZARD_H
#define WIZARD_H

#include "display/choice.h"
#include "lib/table/table.h"

enum wizard_end {
	WIZARD_FINISHED,	/* the table is checked, and the user has confirmed it */
	WIZARD_PAUSED,		/* the file has the answers so far */
	WIZARD_NOTHING_LIGHTS,	/* the user has been told, and no new file is left */
	WIZARD_JOINED_PINS,	/* the user has been told that too many backplanes are driven */
};

/* What too many backplanes do to a board that joins their pins */
extern const char joined_pins_warning[];

/*
 * Asks about the glass of @display, on which a pattern has begun, and keeps the answers
 * at @path. @table starts out zeroed, and may end with fewer backplanes than @display.
 * If the caller has @counted the backplanes, the wizard starts from @display's number.
 */
enum wizard_end wizard_run(struct lcdseg_display *display, struct table *table, const char *path,
			   bool counted);

/* Sets the pace of pictures that change while a question waits. */
void wizard_set_step(unsigned int ms);

#endif
