/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_BOOT_H
#define SETUP_BOOT_H

#include "setup.h"

void boot_require_mounted(void);
bool boot_loads_overlay(void);
const char *boot_added_bus_line(const char *backup);
char *boot_older_parameters(const struct setup *setup);
bool boot_configure(const struct setup *setup, bool with_overlay);
bool boot_unconfigure(void);

/* claim.c */
int overlay_file_address(const char *name, bool *spi);
bool overlay_claims_chip(const struct setup *setup, const char *name, const char *parameters);

#endif
