// SPDX-License-Identifier: GPL-2.0
/* Says in words how a pin table that has been checked was read */

#include <stdlib.h>
#include <string.h>

#include "file.h"
#include "lcdseg/lib/font.h"
#include "lib/table/chips.h"

static const char *plural(unsigned int count)
{
	return count == 1 ? "" : "s";
}

static void print_chips(FILE *out, const struct table *table)
{
	autofree char *gpios = gpios_text(&table->settings.gpios);
	const struct lcdseg_cascade *cascade = &table->settings.cascade;

	fprintf(out, "Chip: %s ", cascade->chip->name);
	if (table->settings.on_gpios)
		fprintf(out, "on GPIOs %s", gpios);
	else
		fprintf(out, lcdseg_chip_is_spi(cascade->chip) ? "on select %u" : "at 0x%02x",
			table->settings.address);
	if (lcdseg_chip_cascades(cascade->chip)) {
		autofree char *positions = chip_positions(cascade, ' ');

		fprintf(out, ", subaddress%s %s", cascade->num_chips == 1 ? "" : "es", positions);
	}
	fprintf(out, ", %u backplane%s, %s bias", table->backplanes, plural(table->backplanes),
		settings_bias(&table->settings));
	options_print(out, &table->settings, ", ");
}

static void print_pins(FILE *out, const struct table *table)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i <= MAX_PIN; i++) {
		const struct pin *pin = &table->pin[i];

		if (pin->kind == PIN_UNUSED)
			continue;
		if (!count)
			fputs("Wiring, from the glass's pins to the chip's outputs:", out);
		fprintf(out, "%s %u to ", count++ % 6 ? "," : "\n ", i);
		if (pin->output < 0)
			fputs("a backplane", out);
		else
			fprintf(out, "%s%d", pin->kind == PIN_COLUMN ? "S" : "BP", pin->output);
	}
	if (count)
		fputc('\n', out);
}

/* In the table's own letters */
static void print_parts(FILE *out, const struct table *table, const char *what, uint32_t parts)
{
	fprintf(out, ", %s", what);
	for (enum part part = 0; part < PART_POINT; part++)
		if (parts & PART_BIT(part))
			fprintf(out, " %s", part_text(&table->settings.letters, part));
}

static void print_strokes(FILE *out, const struct table *table, unsigned int number,
			  const struct lcdseg_digit *digit)
{
	if (lcdseg_digit_is_half(digit)) {
		fputs("half digit", out);
		return;
	}

	fprintf(out, "%u strokes", digit->num_strokes);
	if (table->settings.missing[number])
		print_parts(out, table, "missing", table->settings.missing[number]);

	for (unsigned int i = 0; i < table->elements; i++) {
		uint32_t strokes = name_parts(&table->name[i], number) & ALL_STROKES;

		if (__builtin_popcount(strokes) > 1)
			print_parts(out, table, "tied", strokes);
	}
}

static void print_marks(FILE *out, const struct lcdseg_digit *digit)
{
	static const char * const names[LCDSEG_MARKS] = {
		"point", "comma", "colon", "degree", "minus", "plus",
	};
	const char *separator = "; ";

	for (unsigned int i = 0; i < LCDSEG_MARKS; i++) {
		if (!lcdseg_digit_has_mark(digit, i))
			continue;
		fprintf(out, "%s%s", separator, names[i]);
		if (digit->marks[i].num_elements > 1)
			fprintf(out, " of %u elements", digit->marks[i].num_elements);
		separator = ", ";
	}
}

/* Characters that need a missing stroke, or one of two tied ones. Half digits are skipped. */
static void print_lost_characters(FILE *out, const struct lcdseg_glass *glass,
				  const struct lcdseg_digit *digit)
{
	static const char characters[] =
		DIGITS "-ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
	struct lcdseg_font font;
	unsigned int lost = 0;

	lcdseg_font_init(&font, glass);
	for (const char *c = characters; *c && !lcdseg_digit_is_half(digit); c++)
		if (!lcdseg_font_can_show(&font, digit, *c))
			fprintf(out, "%s %c", lost++ ? "" : "    cannot show", *c);
	if (lost)
		fputc('\n', out);
}

static void print_units(FILE *out, const struct lcdseg_line *line)
{
	for (unsigned int i = 0; i < line->num_symbols; i++) {
		unsigned int first = 0;

		while (strcmp(line->symbols[first].unit, line->symbols[i].unit) != 0)
			first++;
		if (first == i)
			fprintf(out, "%s %s", i ? "," : "  units:", line->symbols[i].unit);
	}
	if (line->num_symbols)
		fputc('\n', out);
}

static void print_line(FILE *out, const struct table *table, unsigned int line)
{
	const struct lcdseg_line *wiring = &table->glass.lines[line];

	fprintf(out, "Line %u: %u digit%s, aligned %s. From the left%s:\n", line,
		wiring->num_digits,
		plural(wiring->num_digits), lcdseg_align_names[wiring->align],
		table->settings.rotated ? ", upside down" : "");
	for (unsigned int i = 0; i < wiring->num_digits; i++) {
		unsigned int number = table_digit_at(table, line, i);

		fprintf(out, "  digit %u: ", digit_number(&table->settings.letters, number));
		print_strokes(out, table, number, &wiring->digits[i]);
		print_marks(out, &wiring->digits[i]);
		fputc('\n', out);
		print_lost_characters(out, &table->glass, &wiring->digits[i]);
	}
	print_units(out, wiring);
	if (wiring->message)
		fprintf(out, "  message: %s\n", wiring->message);
}

static void print_icons(FILE *out, const struct table *table)
{
	const struct lcdseg_glass *glass = &table->glass;

	fputs(glass->num_icons ? "Icons:" : "Icons: none", out);
	for (unsigned int i = 0; i < glass->num_icons; i++) {
		fprintf(out, "%s %s", i ? "," : "", table->icon_names[i]);
		if (glass->icons[i].num_elements > 1)
			fprintf(out, " (%u steps)", glass->icons[i].num_elements);
	}
	fputc('\n', out);
}

/* With several lines, nothing tells which of them an icon such as V belongs to. */
static void suggest_units(FILE *out, const struct table *table)
{
	unsigned int count = 0;

	for (unsigned int i = 0; table->glass.num_lines > 1 && i < table->elements; i++) {
		const struct name *name = &table->name[i];
		const char *unit = name_usual_unit(name);

		if (!unit)
			continue;
		if (!count++)
			fputs("For readings to light these, put a digit of their line for <N>:\n",
			      out);
		if (name->literal)
			fprintf(out, "  <N>UNIT:%s/%s\n", unit, name->text);
		else
			fprintf(out, "  %s/<N>UNIT:%s\n", name->text, unit);
	}
}

static void print_outer_letters(FILE *out, const struct letters *letters, uint32_t parts)
{
	const char *separator = " ";

	fputs("Strokes, clockwise; if the sheet draws them otherwise, set 'strokes':\n ", out);
	for (enum part part = PART_A; part <= PART_G; part++) {
		if (parts & PART_BIT(part)) {
			fprintf(out, "%s%s %s", separator, part_text(letters, part),
				part_places[part]);
			separator = ", ";
		}
	}
	fputc('\n', out);
}

/* Nothing in a table shows that its sheet uses lcdseg's letters for the strokes. */
static void print_letters(FILE *out, const struct table *table)
{
	const struct letters *letters = &table->settings.letters;
	uint32_t parts = table_all_parts(table);

	if (parts & SEVEN_STROKES)
		print_outer_letters(out, letters, parts);
	if (!(parts & ALL_STROKES & ~SEVEN_STROKES))
		return;

	fputs("Inner strokes, from the left; if the sheet draws them otherwise, set 'strokes':\n",
	      out);
	fprintf(out, "  above: %s %s %s\n", part_text(letters, PART_H), part_text(letters, PART_I),
		part_text(letters, PART_J));
	fprintf(out, "  in the middle bar: %s %s\n", part_text(letters, PART_G1),
		part_text(letters, PART_G2));
	fprintf(out, "  below: %s %s %s\n", part_text(letters, PART_K), part_text(letters, PART_L),
		part_text(letters, PART_M));
}

void summary_print(FILE *out, const struct table *table)
{
	unsigned int notes = table->notes.count;

	print_chips(out, table);
	print_pins(out, table);
	if (!table->glass.num_lines)
		fputs("Lines: none, so the glass shows no text\n", out);
	for (unsigned int line = 0; line < table->glass.num_lines; line++)
		print_line(out, table, line);
	print_letters(out, table);
	if (!table->glass.legible)
		fputs("Font: kernel\n", out);
	print_icons(out, table);
	suggest_units(out, table);

	if (notes)
		fprintf(out, "Doubts: %u note%s, on standard error\n", notes, plural(notes));
	else
		fputs("Doubts: none\n", out);
}
