// SPDX-License-Identifier: LGPL-2.1-or-later
/* From any UTF-8 text to the nearest that the fonts have: ASCII and the degree sign */

#include <ctype.h>
#include <iconv.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistr.h>
#include <wchar.h>

#include "display.h"

#define DEGREE		"\u00b0"
#define SUPERSCRIPTS	L"\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079"

/* What the C library has no spelling for, or spells with the letter o */
static const struct {
	ucs4_t code;
	const char *shape;
} own_shapes[] = {
	{ 0x00b0, DEGREE },
	{ 0x00ba, DEGREE },	/* the masculine ordinal, which many keyboards have instead */
	{ 0x02da, DEGREE },	/* the ring above */
	{ 0x2103, DEGREE "C" },
	{ 0x2109, DEGREE "F" },
	{ 0x03a9, "Ohm" },	/* omega */
	{ 0x2126, "Ohm" },
	{ 0xfeff, "" },		/* the byte-order mark */
};

/* Returns the C library's ASCII for @code, which is empty for an accent; or NULL. */
static char *transliterate(ucs4_t code)
{
	/* The spellings belong to a locale, and must not depend on the user's. */
	locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
	locale_t users = uselocale(utf8);
	iconv_t converter = iconv_open("ASCII//TRANSLIT", "WCHAR_T");
	wchar_t wide = (wchar_t)code;
	char ascii[32] = "";
	char *in = (char *)&wide, *out = ascii;
	size_t in_left = sizeof(wide), out_left = sizeof(ascii) - 1;

	if ((intptr_t)converter != -1) {
		iconv(converter, &in, &in_left, &out, &out_left);
		iconv_close(converter);
	}
	uselocale(users);
	if (utf8)
		freelocale(utf8);

	/* A question mark is how it gives up. */
	if (in_left || !strcmp(ascii, "?"))
		return NULL;
	return format("%s", ascii);
}

static char *shape_of(ucs4_t code)
{
	for (size_t i = 0; i < ARRAY_SIZE(own_shapes); i++)
		if (own_shapes[i].code == code)
			return format("%s", own_shapes[i].shape);
	return transliterate(code);
}

static int spell(const char *text, char **nearest)
{
	for (const char *rest = text; *rest;) {
		autofree char *shape = NULL;
		int length = 0;
		ucs4_t code;

		while (rest[length] && isascii(rest[length]))
			length++;
		append(nearest, "%.*s", length, rest);
		rest += length;
		length = u8_strmbtouc(&code, (const uint8_t *)rest);
		if (length <= 0)
			return length ? set_error(EINVAL, "the text is not UTF-8") : 0;

		shape = shape_of(code);
		if (!shape)
			return set_error(EINVAL, "%s, not U+%04X",
					 "only ASCII and what resembles it can be shown", code);

		/* Ten squared must not read as 102. */
		if (rest > text && isdigit((unsigned char)rest[-1]) &&
		    wcschr(SUPERSCRIPTS, (wchar_t)code))
			append(nearest, "^");
		append(nearest, "%s", shape);
		rest += length;
	}
	return 0;
}

/* Returns what a line takes for @text, without a newline at its end, as a new string. */
char *nearest_text(const char *text)
{
	char *nearest = format("%s", "");
	int length = spell(text, &nearest);

	if (!length) {
		length = lcdseg_text_check(nearest, strlen(nearest));
		if (length < 0)
			set_error(EINVAL, "the text is longer than %d bytes", LCDSEG_MAX_MESSAGE);
	}
	if (length < 0) {
		free(nearest);
		return NULL;
	}
	nearest[length] = '\0';
	return nearest;
}
