// SPDX-License-Identifier: GPL-2.0
/* Tells a hex dump from binary frames whose bytes happen to be printable */

#include <stdlib.h>
#include <string.h>

#include "hex_detect.h"
#include "lib/frame.h"

#define BETWEEN_BYTES	" ,\t\r\n"

/*
 * @text is the start of the input: @length bytes of any kind, and then a NUL.
 *
 * A dump reads as hex throughout, and has a separator besides: "abcdef" alone
 * is as likely six bytes as three.
 */
bool is_hex_dump(const char *text, size_t length)
{
	size_t whole = length;
	bool parses;
	char *copy;
	u8 *bytes;

	if (strspn(text, "0123456789abcdefABCDEFxX" BETWEEN_BYTES) != length)
		return false;

	/* More may follow, so the last word may be cut short and is left out. */
	while (whole && !strchr(BETWEEN_BYTES, text[whole - 1]))
		whole--;

	copy = format("%.*s", (int)whole, text);
	bytes = zalloc(whole);
	parses = lcdseg_parse_frame(copy, bytes, whole) > 0;
	free(bytes);
	free(copy);

	/* "12 " could be the start of a frame; a dump goes on, or ends its line. */
	return parses && (length > strlen("12 3") || text[length - 1] == '\n');
}
