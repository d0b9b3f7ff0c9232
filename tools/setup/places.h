/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_PLACES_H
#define SETUP_PLACES_H

/* What setup knows between runs, and the copies that it keeps */
#define STATE_DIR	"/var/lib/lcdseg"

/* The names of all that setup writes for one display. The strings last. */
struct places {
	const char *name;	/* empty for the unnamed display */
	const char *option;	/* " --name NAME", or empty */
	const char *table, *record, *modules;
	const char *overlay;	/* as in a dtoverlay line */
	const char *backup;	/* what is added to the name of config.txt */
	const char *answers, *draft;
	/* The ledgers of what --undo has to take back: for good, and until the next boot */
	const char *lasting, *running;
};

/* Those of the display that this run is for */
extern struct places own;

struct places places_of(const char *name);
const struct places *places_all(void);

#endif
