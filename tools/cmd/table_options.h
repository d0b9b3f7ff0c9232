/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TABLE_OPTIONS_H
#define TABLE_OPTIONS_H

#include "command.h"
#include "table/file.h"

/* A key that is no character gives no short option, which would keep -A1 from being text. */
#define LONG_ONLY(setting)	(0x100 + (setting))

/* Each has the name of its setting. Then come a command's own options, and the empty one. */
#define TABLE_OPTIONS_AND(...) { \
	{ "chip", 'c', "NAME", 0, "the name on the chip, such as pcf85134", 0 }, \
	{ "address", 'a', "ADDRESS", 0, "the I2C address, such as 0x39", 0 }, \
	{ "subaddresses", 's', "LIST", 0, "each chip's, in column order, such as 1,0", 0 }, \
	{ "bias", 'b', "BIAS", 0, "half, third or quarter", 0 }, \
	{ "lines", 'l', "LIST", 0, "digits on each line, such as 4,6", 0 }, \
	{ "order", LONG_ONLY(SET_ORDER), "ORDER", 0, "left-to-right or right-to-left", 0 }, \
	{ "first-digit", LONG_ONLY(SET_FIRST_DIGIT), "N", 0, "0 if digits count from 0", 0 }, \
	{ "rotate", LONG_ONLY(SET_ROTATE), "DEGREES", 0, "180 for a glass upside down", 0 }, \
	{ "align", LONG_ONLY(SET_ALIGN), "SIDE", 0, "align text left or right", 0 }, \
	{ "strokes", LONG_ONLY(SET_STROKES), "LIST", 0, "rename strokes, as in J=G1,N=G2", 0 }, \
	{ "missing", LONG_ONLY(SET_MISSING), "LIST", 0, "absent strokes, such as 3F,4A", 0 }, \
	{ "font", LONG_ONLY(SET_FONT), "FONT", 0, "kernel or legible", 0 }, \
	{ "message", LONG_ONLY(SET_MESSAGE), "LIST", 0, "each line's text at boot", 0 }, \
	{ "options", LONG_ONLY(SET_OPTIONS), "LIST", 0, "chip options, such as boost", 0 }, \
	{ "select", LONG_ONLY(SET_SELECT), "N", 0, "the chip select of a chip on SPI", 0 }, \
	{ "pins", LONG_ONLY(SET_PINS), "LIST", 0, "in-order, or like 5=0,16-6=1", 0 }, \
	{ "points", LONG_ONLY(SET_POINTS), "SIDE", 0, "left if point N is before digit N", 0 }, \
	__VA_ARGS__ \
}

struct table *load_table_with_options(const struct arguments *args);

#endif
