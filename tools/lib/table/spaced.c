// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The cells of a table that has only spaces between them, as in a paste from a PDF
 * or a source comment. The first row of a block is its ruler. A word belongs to the
 * ruler's cell that it stands under; if nothing lines up, the words are counted.
 */

#include <ctype.h>
#include <linux/minmax.h>
#include <stdlib.h>
#include <string.h>
#include <unistr.h>
#include <uniwidth.h>

#include "heading.h"
#include "settings.h"

#define TAB_WIDTH	8
#define MAX_WIDTH	1024
#define AFTER_SETTING	" \t,;:=|"

struct word {
	const char *from, *to;
	size_t left, right;	/* on a screen; @right is the first place after it */
	bool close;		/* only one space parts it from the word before */
	size_t column;
};

struct line {
	unsigned int row;
	size_t count;
	struct word *word;
};

struct parse {
	struct sheet sheet;
	struct notes *notes;
	struct line ruler;
	char *first;		/* the ruler's first cell */
	bool corner, outputs;	/* it has an empty cell before that; and starts with an output */
	bool padded, ragged;	/* a row had a wide gap; a row was not lined up */
	unsigned int uneven;	/* the first row without just one word to each cell */
	size_t set_off[MAX_WIDTH];	/* which word starts here after a wide gap, in some row */
};

/* The words from @first to @last, as a new string */
static char *text_of(const struct word *first, const struct word *last)
{
	char *text = format("%.*s", (int)(last->to - first->from), first->from);
	char *to = text;

	for (const char *from = unquote(text); *from; from++) {
		bool no_break = !strncmp(from, "\u00a0", 2);

		*to++ = (char)(no_break ? ' ' : *from);
		from += no_break;
	}
	*to = 0;
	return text;
}

/* Asks @test about the cell that those words would make. */
static int ask(int (*test)(const struct cell *), const struct word *first, const struct word *last)
{
	autofree char *text = text_of(first, last);

	return test(&(struct cell){ .text = text });
}

static bool consists_of(const struct word *word, const char *set)
{
	return strspn(word->from, set) >= (size_t)(word->to - word->from);
}

/* As in "LCD Pin" and "PIN NO.", but not in "PIN S" */
static bool is_one_heading(const struct word *first, const struct word *second)
{
	return second->close && isalpha((unsigned char)*first->from) &&
	       isalpha((unsigned char)*second->from) &&
	       ask(heading_kind, first, second) == HEADING_PIN &&
	       (ask(heading_kind, first, first) == NO_HEADING ||
		ask(heading_kind, second, second) == NO_HEADING);
}

static void add_word(struct line *line, const struct word *word)
{
	struct word *last = line->count ? &line->word[line->count - 1] : NULL;

	/* The marks that open a comment, go on with it and close it */
	if (last ? word->to - word->from == 2 && !strncmp(word->from, "*/", 2) :
		   consists_of(word, "/*"))
		return;

	if (last && is_one_heading(last, word)) {
		last->to = word->to;
		last->right = word->right;
		return;
	}
	line->word = grow(line->word, line->count, sizeof(*line->word));
	line->word[line->count++] = *word;
}

/* Bars and the lines of a box count as wide gaps. Returns where the next line starts. */
static const char *split_line(struct line *line, const char *text)
{
	struct word word = { };
	size_t x = 0, gap = 0;
	ucs4_t c;

	do {
		int size = u8_mbtouc(&c, (const uint8_t *)text, strnlen(text, 4) + 1);
		bool space = c == ' ' || c == 0xa0;
		bool blank = space || c < ' ' || c == '|' || (c >= 0x2500 && c < 0x2580);

		if (blank && word.from) {
			word.to = text;
			word.right = x;
			add_word(line, &word);
			word.from = NULL;
		} else if (!blank && !word.from) {
			word = (struct word){ text, .left = x, .close = line->count && gap == 1 };
		}
		gap = blank ? gap + (space ? 1 : 2) : 0;
		x += c == '\t' ? TAB_WIDTH - x % TAB_WIDTH : (size_t)abs(uc_width(c, "UTF-8"));
		text += c ? size : 0;
	} while (c && c != '\n');
	return text;
}

/* The last of the words that follow @word closely */
static struct word *phrase_end(const struct line *line, struct word *word)
{
	while (word + 1 < line->word + line->count && word[1].close)
		word++;
	return word;
}

/* A title may have a heading or a number among its words, but not two in three. */
static bool is_ruler(const struct line *line)
{
	size_t known = 0, headings = 0;

	for (const struct word *word = line->word; word < line->word + line->count; word++) {
		autofree char *text = text_of(word, word);
		struct cell cell = { .text = text };
		bool heading = heading_kind(&cell) != NO_HEADING || output_is_labelled(&cell) ||
			       pin_label(&cell) >= 0;

		headings += heading;
		known += heading || output_number(&cell) >= 0 || name_is_stroke(cell.text) ||
			 name_is_unused(cell.text);
		if (word == line->word && heading && backplane_number(&cell) >= 0)
			known = line->count;
	}
	return line->count > 1 && headings && 3 * known >= 2 * line->count;
}

static bool repeats_ruler(const struct parse *parse, const struct line *line)
{
	autofree char *text = text_of(line->word, line->word);
	bool same = !strcasecmp(text, parse->first) ||
		    (parse->outputs && ask(output_number, line->word, line->word) >= 0);

	return same && is_ruler(line);
}

/* A phrase such as "SEG 12" or "10 - COM1" is one cell, if wide gaps set it off. */
static bool is_one_cell(const struct line *line, const struct word *first, const struct word *last)
{
	return (size_t)(last - first) + 1 < line->count &&
	       (ask(output_number, first, last) >= 0 ||
		(ask(heading_kind, first, last) != NO_HEADING &&
		 (ask(heading_kind, first, first) == NO_HEADING ||
		  ask(heading_kind, last, last) == NO_HEADING)));
}

/* Outputs, pins or backplanes alone have an empty cell before them. */
static bool lacks_corner(const struct line *line)
{
	size_t backplanes = 0;

	for (const struct word *word = line->word; word < line->word + line->count; word++) {
		int kind = ask(heading_kind, word, word);

		if (kind == HEADING_S || kind == HEADING_PIN)
			return false;
		backplanes += kind >= 0;
	}
	return ask(output_number, line->word, line->word) >= 0 ||
	       ask(pin_label, line->word, line->word) >= 0 ||
	       (backplanes > 1 && ask(heading_kind, line->word, line->word) >= 0);
}

static void set_ruler(struct parse *parse, struct line *line)
{
	struct line *ruler = &parse->ruler;

	free(parse->first);
	parse->first = text_of(line->word, line->word);
	parse->corner = lacks_corner(line);
	parse->outputs = parse->corner && ask(output_number, line->word, line->word) >= 0;
	free(ruler->word);
	ruler->word = zalloc((line->count + 1) * sizeof(*ruler->word));
	ruler->count = parse->corner;

	for (struct word *word = line->word; word < line->word + line->count;) {
		struct word *last = phrase_end(line, word);
		bool one = is_one_cell(line, word, last);

		for (const struct word *first = word; word <= last; word++) {
			if (!one || word == first)
				ruler->word[ruler->count++].left = word->left;
			ruler->word[ruler->count - 1].right = word->right;
			word->column = ruler->count - 1;
		}
	}
}

/*
 * A phrase has to stand under a cell for each of its words. Unless it is the whole
 * row, it may also stand under a single cell, or after the last.
 */
static bool line_up(const struct line *ruler, struct line *line)
{
	size_t next = 0;

	for (struct word *word = line->word; word < line->word + line->count;) {
		struct word *last = phrase_end(line, word);
		size_t words = last - word + 1, first, under;

		if (next && ruler->word[next - 1].right > word->left)
			return false;
		while (next < ruler->count && ruler->word[next].right <= word->left)
			next++;
		for (first = next; next < ruler->count && ruler->word[next].left < last->right;)
			next++;
		under = first == ruler->count ? 1 : next - first;
		if (under != 1 && under != words)
			return false;
		if (under == 1 && line->count > 1 && words == line->count)
			return false;
		for (; word <= last; word++, first += under > 1)
			word->column = first;
	}
	return true;
}

static bool has_wide_gap(const struct line *line)
{
	return phrase_end(line, line->word) < &line->word[line->count - 1];
}

/* Whether it could be half of a name like "low batt", which 1A, DP2 and - cannot */
static bool may_be_half_name(const struct word *word)
{
	autofree char *text = text_of(word, word);

	return !isdigit((unsigned char)*text) && !name_is_unused(text) &&
	       !isdigit((unsigned char)word->to[-1]);
}

/*
 * The first of two words that could be one name, such as "low batt"; or NULL. They
 * are two cells if another row shows that a column starts where the second does.
 */
static const struct word *find_pair(const struct parse *parse, const struct line *line)
{
	for (size_t i = 2; i < line->count; i++) {
		const struct word *word = &line->word[i];

		if (word->close && may_be_half_name(word - 1) && may_be_half_name(word) &&
		    (word->left >= MAX_WIDTH || parse->set_off[word->left] != i))
			return word - 1;
	}
	return NULL;
}

static void find_columns(struct parse *parse, struct line *line)
{
	struct word *ruler = parse->ruler.word;
	bool lined_up, full = line->count == parse->ruler.count;
	const struct word *pair;

	if (parse->corner)
		ruler[0].right = min(line->word->right, ruler[1].left);
	lined_up = line_up(&parse->ruler, line);

	/* Counting cannot tell two cells from a name of two words and an empty cell. */
	pair = lined_up && has_wide_gap(line) ? NULL : find_pair(parse, line);
	if (pair && has_wide_gap(line))
		full = false;
	else if (pair && full)
		note(parse->notes, NULL, "row %u: '%.*s' is read as two cells; %s", line->row,
		     (int)min(pair[1].to - pair->from, 48), pair->from,
		     "to leave no doubt, put commas between the cells");

	for (size_t i = 0; i < line->count; i++) {
		if (!lined_up)
			line->word[i].column = i;
		full &= line->word[i].column == i;
	}
	parse->ragged |= !lined_up;
	if (!full && !parse->uneven)
		parse->uneven = line->row;
}

static void add_cells(struct sheet *sheet, const struct line *line)
{
	for (const struct word *word = line->word; word < line->word + line->count; word++) {
		autofree char *text = NULL;
		const struct word *first = word;

		while (word + 1 < line->word + line->count && word[1].column == first->column)
			word++;
		text = text_of(first, word);
		sheet_add(sheet, line->row, first->column + 1, text);
	}
}

/* Above the table, a line is a setting and its value, or a title. */
static void add_setting(struct sheet *sheet, const struct line *line)
{
	const char *from = line->word->from, *to = line->word[line->count - 1].to;
	char *text = format("%.*s", (int)(to - from), from);
	size_t len = strcspn(text, AFTER_SETTING);
	char *value = text + len + strspn(text + len, AFTER_SETTING);

	/* "message,A,B" stays one cell, as it does above a table with another delimiter. */
	if (!strncmp(text, "message,", strlen("message,")))
		value = text + strlen(text);
	else
		text[len] = 0;
	sheet_add(sheet, line->row, 1, unquote(text));
	sheet_add(sheet, line->row, 2, unquote(value));
	free(text);
}

static void add_line(struct parse *parse, struct line *line)
{
	size_t rules = 0;

	while (rules < line->count && consists_of(&line->word[rules], "-=:+_*`"))
		rules++;
	if (rules == line->count || *line->word->from == '#')
		return;

	if (parse->first ? repeats_ruler(parse, line) : is_ruler(line))
		set_ruler(parse, line);
	else if (parse->first)
		find_columns(parse, line);

	if (parse->first) {
		parse->padded |= has_wide_gap(line);
		add_cells(&parse->sheet, line);
	} else {
		add_setting(&parse->sheet, line);
	}
}

static void find_wide_gaps(struct parse *parse, const char *text)
{
	while (*text) {
		struct line line = { };

		text = split_line(&line, text);
		for (size_t i = 1; i < line.count && *line.word->from != '#'; i++)
			if (!line.word[i].close && line.word[i].left < MAX_WIDTH)
				parse->set_off[line.word[i].left] = i;
		free(line.word);
	}
}

/* *@unclear is the first row whose cells cannot be told apart, or 0. */
struct sheet sheet_parse_spaced(const char *text, struct notes *notes, unsigned int *unclear)
{
	struct parse parse = { .notes = notes };

	find_wide_gaps(&parse, text);
	for (unsigned int row = 1; *text; row++) {
		struct line line = { .row = row };

		text = split_line(&line, text);
		add_line(&parse, &line);
		free(line.word);
	}
	*unclear = parse.ragged || !parse.padded ? parse.uneven : 0;
	free(parse.ruler.word);
	free(parse.first);
	return parse.sheet;
}
