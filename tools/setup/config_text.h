/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_CONFIG_TEXT_H
#define SETUP_CONFIG_TEXT_H

#include <stdbool.h>

/* The firmware reads no more of a line than this. */
#define CONFIG_MAX_LINE	98

/* Gets the name and the parameters of a dtoverlay line, and those of the dtparam lines after it. */
typedef bool (*config_overlay_test)(const char *name, const char *parameters, const void *context);

/* After this line, a dtparam line is for the board again and not for the overlay before it. */
#define CONFIG_END_OF_OVERLAY	"dtoverlay="

#define CONFIG_I2C_LINE	"dtparam=i2c_arm=on"
#define CONFIG_SPI_LINE	"dtparam=spi=on"

const char *config_bus_line(bool spi);
bool config_has_line(const char *text, const char *line);
bool config_is_on(const char *value);
bool config_turns_bus_on(const char *text, const char *line);
bool config_may_turn_bus_on(const char *text, const char *line);
char *config_test_overlays(const char *text, config_overlay_test test, const void *context);

/* These replace *@text, which is on the heap, and leave all other bytes as they are. */
char *config_add_line(char **text, const char *line);
void config_end_overlay(char **text, const char *line);
void config_remove_line(char **text, const char *line, const char *lead, bool is_overlay);
char *config_disable_overlays(char **text, const char *mark, config_overlay_test test,
			      const void *context);
void config_enable_overlays(char **text, const char *mark);

#endif
