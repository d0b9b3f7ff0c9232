/* SPDX-License-Identifier: GPL-2.0 */
/* Looks for the reason why nothing shows, and prints each problem with its remedy */
#ifndef DOCTOR_H
#define DOCTOR_H

#include "display/choice.h"
#include "display/scan.h"
#include "display/wiring.h"
#include "lcdseg/chips/cascade.h"

#define CONTROLLER_REMEDY \
	"The fault is the controller's, and not the chip's; see 'dmesg'."

/* Where a display's chips are said to be */
struct description {
	const char *glass;	/* the pin table, or NULL for a node of the device tree */
	struct port port;
	unsigned int address;
	struct lcdseg_cascade cascade;
};

struct doctor_options {
	bool yes;	/* write to the bus without asking */
	bool force;	/* even to what answers like another device */
};

/* report.c */
extern struct doctor_options doctor_options;
PRINTF(2, 3) void report(const char *remedy, const char *fmt, ...);
unsigned int problems_reported(void);
void note_content(struct lcdseg_display *display, const char *options);
bool may_write(const struct description *description);
void ask_about_glass(struct lcdseg_display *display, bool may_light, const char *options);

/* advice.c */
void report_no_module(void);
void report_no_node(void);
void report_found(const struct description *description, const struct scan *scan);

/* chips.c */
bool finds_other_device(const struct description *description);
void find_chips(const struct description *description);

/* driver.c */
void diagnose_display(struct lcdseg_display *display);
void diagnose_system(void);

/* direct.c */
void diagnose_table(const struct port *port, const char *glass);
void diagnose_record(const char *name);

/* boot.c */
void diagnose_next_boot(void);

#endif
