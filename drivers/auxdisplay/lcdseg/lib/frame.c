// SPDX-License-Identifier: LGPL-2.1-or-later
/* Parses frames written in hex */

#include <linux/errno.h>
#include <linux/string.h>

#include "../compat.h"
#include "frame.h"

#define SEPARATORS	" ,\t\r\n"

/* Reads a word of @len digits, which is one or more bytes; returns how many, or -EINVAL. */
static int lcdseg_parse_word(const char *word, size_t len, u8 *bytes, unsigned int room)
{
	unsigned int count = 0;
	u8 byte = 0;

	/* Without its 0x, a single digit is more likely a typo. */
	if (len > 2 && !strncasecmp(word, "0x", 2)) {
		word += 2;
		len -= 2;
		if (len > 1 && len % 2)
			return -EINVAL;
	} else if (len % 2) {
		return -EINVAL;
	}

	while (len--) {
		int digit = hex_to_bin(*word++);

		if (digit < 0 || count == room)
			return -EINVAL;
		byte = byte << 4 | digit;
		if (len % 2 == 0)
			bytes[count++] = byte;
	}

	return (int)count;
}

/* Reads up to @size bytes of hex, and returns how many, or -EINVAL. */
int lcdseg_parse_frame(const char *text, u8 *frame, unsigned int size)
{
	int count = 0;

	for (text += strspn(text, SEPARATORS); *text; text += strspn(text, SEPARATORS)) {
		size_t len = strcspn(text, SEPARATORS);
		int ret = lcdseg_parse_word(text, len, frame + count, size - count);

		if (ret < 0)
			return ret;
		count += ret;
		text += len;
	}

	return count ?: -EINVAL;
}
