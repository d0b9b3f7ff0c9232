// SPDX-License-Identifier: GPL-2.0
/* Says in words how a pin table that has been checked was read */

#include <string.h>

#include "file.h"
#include "lcdseg/lib/font.h"
#include "lib/table/chips.h"

static const char *plural(unsigned int count)
{
	return count == 1 ? "" : "s";
}

static void print_chips(const struct table *table)
{
	autofree char *gpios = gpios_text(&table->settings.gpios);
	const struct lcdseg_cascade *cascade = &table->settings.cascade;

	printf("Chip: %s ", cascade->chip->name);
	if (table->settings.on_gpios)
		printf("on GPIOs %s", gpios);
	else
		printf(lcdseg_chip_is_spi(cascade->chip) ? "on select %u" : "at 0x%02x",
		       table->settings.address);
	if (lcdseg_chip_cascades(cascade->chip)) {
		autofree char *positions = chip_positions(cascade, ' ');

		printf(", subaddress%s %s", cascade->num_chips == 1 ? "" : "es", positions);
	}
	printf(", %u backplane%s, %s bias", table->backplanes, plural(table->backplanes),
	       settings_bias(&table->settings));
	options_print(stdout, &table->settings, ", ");
}

static void print_pins(const struct table *table)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i <= MAX_PIN; i++) {
		const struct pin *pin = &table->pin[i];

		if (pin->kind == PIN_UNUSED)
			continue;
		if (!count)
			fputs("Wiring, from the glass's pins to the chip's outputs:", stdout);
		printf("%s %u to ", count++ % 6 ? "," : "\n ", i);
		if (pin->output < 0)
			fputs("a backplane", stdout);
		else
			printf("%s%d", pin->kind == PIN_COLUMN ? "S" : "BP", pin->output);
	}
	if (count)
		putchar('\n');
}

/* In the table's own letters */
static void print_parts(const struct table *table, const char *what, uint32_t parts)
{
	printf(", %s", what);
	for (enum part part = 0; part < PART_POINT; part++)
		if (parts & PART_BIT(part))
			printf(" %s", part_text(&table->settings.letters, part));
}

static void print_strokes(const struct table *table, unsigned int number,
			  const struct lcdseg_digit *digit)
{
	if (lcdseg_digit_is_half(digit)) {
		fputs("half digit", stdout);
		return;
	}

	printf("%u strokes", digit->num_strokes);
	if (table->settings.missing[number])
		print_parts(table, "missing", table->settings.missing[number]);

	for (unsigned int i = 0; i < table->elements; i++) {
		uint32_t strokes = name_parts(&table->name[i], number) & ALL_STROKES;

		if (__builtin_popcount(strokes) > 1)
			print_parts(table, "tied", strokes);
	}
}

static void print_marks(const struct lcdseg_digit *digit)
{
	static const char * const names[LCDSEG_MARKS] = {
		"point", "comma", "colon", "degree", "minus", "plus",
	};
	const char *separator = "; ";

	for (unsigned int i = 0; i < LCDSEG_MARKS; i++) {
		if (!lcdseg_digit_has_mark(digit, i))
			continue;
		printf("%s%s", separator, names[i]);
		if (digit->marks[i].num_elements > 1)
			printf(" of %u elements", digit->marks[i].num_elements);
		separator = ", ";
	}
}

/* Characters that need a missing stroke, or one of two tied ones. Half digits are skipped. */
static void print_lost_characters(const struct lcdseg_glass *glass,
				  const struct lcdseg_digit *digit)
{
	static const char characters[] =
		DIGITS "-ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
	struct lcdseg_font font;
	unsigned int lost = 0;

	lcdseg_font_init(&font, glass);
	for (const char *c = characters; *c && !lcdseg_digit_is_half(digit); c++)
		if (!lcdseg_font_can_show(&font, digit, *c))
			printf("%s %c", lost++ ? "" : "    cannot show", *c);
	if (lost)
		putchar('\n');
}

static void print_units(const struct lcdseg_line *line)
{
	for (unsigned int i = 0; i < line->num_symbols; i++) {
		unsigned int first = 0;

		while (strcmp(line->symbols[first].unit, line->symbols[i].unit) != 0)
			first++;
		if (first == i)
			printf("%s %s", i ? "," : "  units:", line->symbols[i].unit);
	}
	if (line->num_symbols)
		putchar('\n');
}

static void print_line(const struct table *table, unsigned int line)
{
	const struct lcdseg_line *wiring = &table->glass.lines[line];

	printf("Line %u: %u digit%s, aligned %s. From the left%s:\n", line, wiring->num_digits,
	       plural(wiring->num_digits), lcdseg_align_names[wiring->align],
		table->settings.rotated ? ", upside down" : "");
	for (unsigned int i = 0; i < wiring->num_digits; i++) {
		unsigned int number = table_digit_at(table, line, i);

		printf("  digit %u: ", digit_number(&table->settings.letters, number));
		print_strokes(table, number, &wiring->digits[i]);
		print_marks(&wiring->digits[i]);
		putchar('\n');
		print_lost_characters(&table->glass, &wiring->digits[i]);
	}
	print_units(wiring);
	if (wiring->message)
		printf("  message: %s\n", wiring->message);
}

static void print_icons(const struct table *table)
{
	const struct lcdseg_glass *glass = &table->glass;

	fputs(glass->num_icons ? "Icons:" : "Icons: none", stdout);
	for (unsigned int i = 0; i < glass->num_icons; i++) {
		printf("%s %s", i ? "," : "", table->icon_names[i]);
		if (glass->icons[i].num_elements > 1)
			printf(" (%u steps)", glass->icons[i].num_elements);
	}
	putchar('\n');
}

/* With several lines, nothing tells which of them an icon such as V belongs to. */
static void suggest_units(const struct table *table)
{
	unsigned int count = 0;

	for (unsigned int i = 0; table->glass.num_lines > 1 && i < table->elements; i++) {
		const struct name *name = &table->name[i];
		const char *unit = name_usual_unit(name);

		if (!unit)
			continue;
		if (!count++)
			puts("For readings to light these, put a digit of their line for <N>:");
		if (name->literal)
			printf("  <N>UNIT:%s/%s\n", unit, name->text);
		else
			printf("  %s/<N>UNIT:%s\n", name->text, unit);
	}
}

static void print_outer_letters(const struct letters *letters, uint32_t parts)
{
	const char *separator = " ";

	fputs("Strokes, clockwise; if the sheet draws them otherwise, set 'strokes':\n ", stdout);
	for (enum part part = PART_A; part <= PART_G; part++) {
		if (parts & PART_BIT(part)) {
			printf("%s%s %s", separator, part_text(letters, part), part_places[part]);
			separator = ", ";
		}
	}
	putchar('\n');
}

/* Nothing in a table shows that its sheet uses lcdseg's letters for the strokes. */
static void print_letters(const struct table *table)
{
	const struct letters *letters = &table->settings.letters;
	uint32_t parts = table_all_parts(table);

	if (parts & SEVEN_STROKES)
		print_outer_letters(letters, parts);
	if (!(parts & ALL_STROKES & ~SEVEN_STROKES))
		return;

	puts("Inner strokes, from the left; if the sheet draws them otherwise, set 'strokes':");
	printf("  above: %s %s %s\n", part_text(letters, PART_H), part_text(letters, PART_I),
	       part_text(letters, PART_J));
	printf("  in the middle bar: %s %s\n", part_text(letters, PART_G1),
	       part_text(letters, PART_G2));
	printf("  below: %s %s %s\n", part_text(letters, PART_K), part_text(letters, PART_L),
	       part_text(letters, PART_M));
}

void summary_print(const struct table *table)
{
	unsigned int notes = table->notes.count;

	print_chips(table);
	print_pins(table);
	if (!table->glass.num_lines)
		puts("Lines: none, so the glass shows no text");
	for (unsigned int line = 0; line < table->glass.num_lines; line++)
		print_line(table, line);
	print_letters(table);
	if (!table->glass.legible)
		puts("Font: kernel");
	print_icons(table);
	suggest_units(table);

	if (notes)
		printf("Doubts: %u note%s, on standard error\n", notes, plural(notes));
	else
		puts("Doubts: none");
}
