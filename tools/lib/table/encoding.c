// SPDX-License-Identifier: LGPL-2.1-or-later
/* From the bytes of a file, however it was saved, to UTF-8 */

#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "sheet.h"

static char *convert(const char *bytes, size_t size, const char *encoding)
{
	iconv_t converter = iconv_open("UTF-8", encoding);
	size_t room = 3 * size;
	char *text, *end;

	if ((intptr_t)converter == -1)
		return NULL;

	text = zalloc(room + 1);
	end = text;
	if (iconv(converter, (char **)&bytes, &size, &end, &room) == (size_t)-1 ||
	    strlen(text) != (size_t)(end - text)) {
		free(text);
		text = NULL;
	}
	iconv_close(converter);
	return text;
}

/* A pin table starts with ASCII, so its zero bytes reveal UTF-16. */
static const char *wide_encoding(const char *bytes, size_t size)
{
	if (size >= 4 && (!memcmp(bytes, "\xff\xfe\0\0", 4) || !memcmp(bytes, "\0\0\xfe\xff", 4)))
		return "UTF-32";
	if (size >= 2 && (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2)))
		return "UTF-16";
	if (size >= 2 && !bytes[0] != !bytes[1])
		return bytes[0] ? "UTF-16LE" : "UTF-16BE";
	return NULL;
}

/* Returns UTF-8 whose lines end with LF, or NULL. No file says that it is Windows-1252. */
char *decode_text(const char *bytes, size_t size, struct notes *notes)
{
	const char *wide = wide_encoding(bytes, size);
	char *text, *to;

	if (size >= 3 && !memcmp(bytes, "\xef\xbb\xbf", 3)) {
		bytes += 3;
		size -= 3;
	}
	text = convert(bytes, size, wide ? wide : "UTF-8");
	if (!text && !wide) {
		text = convert(bytes, size, "WINDOWS-1252");
		if (text)
			note(notes, NULL,
			     "read as Windows-1252; if names look wrong, save it as UTF-8");
	}
	if (!text) {
		refuse(NULL, "not text in UTF-8, UTF-16 or Windows-1252; save it as CSV");
		return NULL;
	}

	to = text;
	for (const char *from = text; *from; from++)
		if (*from != '\r' || from[1] != '\n')
			*to++ = (char)(*from == '\r' ? '\n' : *from);
	*to = 0;
	return text;
}
