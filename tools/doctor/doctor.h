/* SPDX-License-Identifier: GPL-2.0 */
/* Looks for the reason why nothing shows, and prints each problem with its remedy */
#ifndef DOCTOR_H
#define DOCTOR_H

#include "chips/chip.h"
#include "display/display.h"
#include "display/scan.h"
#include "table/settings.h"

/* report.c */
PRINTF(2, 3) void report(const char *remedy, const char *fmt, ...);
unsigned int problems_reported(void);
void note_content(struct display *display);
void allow_writing(void);
bool may_write(unsigned int bus, const struct lcdseg_chip *chip);

/* advice.c; each returns a new string */
char *advice_without_module(void);
char *advice_without_node(void);
char *advice_for_node(const struct lcdseg_chip *chip, const struct scan *scan);
char *advice_for_table(const char *path, const struct lcdseg_chip *chip, const struct scan *scan);

/* chips.c; @glass is the pin table, or NULL if a device tree describes the display */
void force_writing(void);
bool finds_other_device(unsigned int bus, const struct settings *settings, const char *glass);
void find_chips(unsigned int bus, const struct lcdseg_chip *chip, const char *glass);

/* driver.c */
void diagnose_display(struct display *display);
void diagnose_system(void);

/* direct.c */
void diagnose_table(unsigned int bus, const char *glass);
void diagnose_record(void);

#endif
