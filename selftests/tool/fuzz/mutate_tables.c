// SPDX-License-Identifier: GPL-2.0
/*
 * mutate_tables RUNS SAMPLE...
 *
 * Feeds seeded mutations of the samples to the pin table reader. Each must give an
 * overlay or a reason, and the sanitizers no report. A table that is saved as the
 * wizard does must give the same overlay again.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../../lib/roll.h"
#include "lib/error.h"
#include "table/file.h"

#define ROOM	16384

static size_t splice(char *text, size_t size, size_t at, size_t cut, const char *with, size_t len)
{
	if (size - cut + len > ROOM)
		return size;
	memmove(text + at + len, text + at + cut, size - at - cut);
	memcpy(text + at, with, len);
	return size - cut + len;
}

static size_t mutate(char *text, size_t size)
{
	static const char * const words[] = {
		",", ";", "\t", "\n", "\r", "\"", "#", "#255", "#0", "-", " ",
		"S", "PIN", "COM1", "BP4", "1A", "731G", "2A1", "P", "DP9", "99999999999", "0x",
		"\xff\xfe", "\xef\xbb\xbf", "\xc2", "\xc8\xba", "\\",
		"\nchip,pca85132\n", "\nsubaddresses,0,1,2,3,8,9,10,11\n", "\nlines,",
		"/", "|", "**", "\n|---|:-:|\n", "\xcc\x88", "LCD Pin", "SEG12", "10 - COM1",
		"1BC", "/2COL", "/1A/1D", "1MINUS", "/1PLUS", "3DEG", "COL", "icon:", "A1", "s2b",
		"\norder,right-to-left\n", "\nrotate,180\n", "\nalign,right\n", "\nmissing,1F 2A\n",
		"\nstrokes,J=G1,P=L,A=DP\n", "\nS,BP0,BP1,BP2,BP3\n",
		"   ", "'", "\xe2\x80\x98", "\xe2\x94\x82", "\n * ", "*/", "SEGMENT",
		"\nname,BP,S\n", "1UNIT:", "/2UNIT:km/h", "=/1UNIT:V", "mV", "\nfont,kernel\n",
		"\nfirst-digit,0\n", "0A", "\nstrokes,G=G1/G2\n", ",'p1',", ",'1A',", "sign",
		"\nmessage,", "\nmessage,\"-1,\"\"\"\n", "\noptions,retain-state-shutdown\n",
		"\npoints,left\n", "\npins,in-order\n", "\npins,9-1=0,10-40=9\n", "\nPIN,",
	};
	size_t at = roll(3) ? roll(size + 1) : roll(size < 200 ? size + 1 : 200);
	size_t cut = roll(size - at < 12 ? size - at + 1 : 12), from = size ? roll(size) : 0;
	const char *word = words[roll(ARRAY_SIZE(words))];
	char piece[64] = { (char)roll(256) };

	switch (roll(5)) {
	case 0:
		return splice(text, size, at, cut, piece, 1);
	case 1:
		return roll(8) ? splice(text, size, at, cut, "", 0) : at;
	case 2:
		cut = size - from < sizeof(piece) ? size - from : sizeof(piece);
		memcpy(piece, text + from, cut);
		return splice(text, size, at, 0, piece, cut);
	default:
		return splice(text, size, at, roll(2) ? cut : 0, word, strlen(word));
	}
}

static char *overlay_text(const struct table *table)
{
	char *text = NULL;
	size_t size;
	FILE *file = open_memstream(&text, &size);

	overlay_print(file, table, "gpio");
	fclose(file);
	return text;
}

/* Returns the overlay, or NULL. If there is one, @saved gets what the wizard would save. */
static char *compile(const char *text, size_t size, char **saved)
{
	/* In memory of its own size, where ASan sees a read past the end */
	char *bytes = memcpy(zalloc(size), text, size), *overlay = NULL;
	/* A table is over 2 MB, which ASan is slow to allocate. */
	static struct table room;
	struct table *table = memset(&room, 0, sizeof(room));

	set_error(0, "%s", "");
	if (!table_parse(table, bytes, size, NULL) && !table_check(table)) {
		overlay = overlay_text(table);
		if (saved)
			*saved = table_text(table, &size);
	} else if (!*lcdseg_last_error()) {
		errx(1, "refused without a reason:\n%.*s", (int)size, text);
	}
	if (table->checked)
		table_note_doubts(table);
	table_free(table);
	free(bytes);
	return overlay;
}

static bool try(const char *text, size_t size)
{
	char *saved, *overlay = compile(text, size, &saved), *again;

	if (!overlay)
		return false;
	again = compile(saved, strlen(saved), NULL);
	if (!again || strcmp(again, overlay) != 0)
		errx(1, "saving changed the meaning of:\n%.*s", (int)size, text);
	free(again);
	free(saved);
	free(overlay);
	return true;
}

int main(int argc, char **argv)
{
	long runs = argc > 2 ? atol(argv[1]) : 0, accepted = 0;
	static char text[ROOM];

	for (long run = 0; run < runs; run++) {
		/* The samples take turns, and each comes first as it is. */
		const char *path = argv[2 + run % (argc - 2)];
		size_t count = run < argc - 2 ? 0 : 1 + roll(1 + roll(8));
		FILE *sample = fopen(path, "r");
		size_t size;

		if (!sample)
			err(1, "%s", path);
		size = fread(text, 1, ROOM, sample);
		fclose(sample);
		while (count--)
			size = mutate(text, size);
		accepted += try(text, size);
	}
	printf("# %ld of %ld mutations were accepted\n", accepted, runs);
	return !accepted || accepted == runs;
}
