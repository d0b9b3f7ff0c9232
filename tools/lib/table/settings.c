// SPDX-License-Identifier: LGPL-2.1-or-later
/* The values of a pin table's settings */

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "lcdseg/chips/ht1621.h"
#include "settings.h"

#define SEPARATORS	" ,;\t"

const char * const setting_names[SETTINGS + 1] = {
	"chip", "address", "subaddresses", "bias", "lines",
	"order", "first-digit", "rotate", "align", "strokes", "missing", "font", "message",
	"options", "select", "pins", "points", "gpios",
};

const char * const option_names[] = {
	"frame-inversion", "boost", "low-power", "vlcd-pin", "vlcd-resistor", NULL
};

const char * const retain_names[] = { "retain-state-suspended", "retain-state-shutdown", NULL };

static const char * const half[] = { "half", "1/2", NULL };
static const char * const third[] = { "third", "1/3", NULL };
static const char * const quarter[] = { "quarter", "1/4", NULL };

/* Returns the setting, or -1. */
int setting_find(const char *name)
{
	int setting = find_word(name, setting_names);

	/* A title such as "Message board" must not appear on the glass. */
	if (setting == SET_MESSAGE && strcmp(name, "message") != 0)
		return -1;
	return strcasecmp(name, "subaddress") ? setting : SET_SUBADDRESSES;
}

/* Returns how many there are, or 0 if there are too many or one is no number. */
static unsigned int parse_list(const char *text, unsigned int *numbers, unsigned int room)
{
	autofree char *copy = format("%s", text);
	char *rest = copy, *word;
	unsigned int count = 0;

	while ((word = strsep(&rest, SEPARATORS)))
		if (*word && (count == room || !parse_number(word, 0xffff, &numbers[count++])))
			return 0;
	return count;
}

bool is_setting_value(const char *text)
{
	unsigned int numbers[MAX_LINES];

	return parse_list(text, numbers, MAX_LINES) || find_word(text, half) >= 0 ||
	       find_word(text, third) >= 0;
}

static bool parse_address(struct settings *settings, const struct cell *value)
{
	const struct lcdseg_chip *chip = settings->cascade.chip;
	unsigned int address[2] = { chip->address };
	unsigned int count = value->text ? parse_list(value->text, address, 2) : 1;
	char addresses[LCDSEG_ADDRESSES_SIZE];

	if (count == 2 && !lcdseg_chip_cascades(chip))
		return refuse(value, "%s cannot be cascaded", a_chip(chip->name).text);

	lcdseg_chip_name_addresses(chip, addresses);
	if (!count || !lcdseg_chip_has_address(chip, address[0]) ||
	    (count == 2 && address[1] != (address[0] ^ 1)))
		return refuse(value, "the address of %s is %s", a_chip(chip->name).text, addresses);
	settings->address = address[0];
	return true;
}

static bool parse_gpios(struct settings *settings, const struct cell *value)
{
	settings->on_gpios = gpios_parse(&settings->gpios, value->text);
	settings->address = settings->gpios.pin[GPIO_CS];
	return settings->on_gpios ||
	       refuse(value, "gpios are three different pins, such as " GPIOS_EXAMPLE);
}

/* A chip with three wires has a select or GPIOs, which are read later, in place of an address. */
static bool parse_place(struct settings *settings, const struct cell value[SETTINGS])
{
	const struct lcdseg_chip *chip = settings->cascade.chip;

	if (value[SET_GPIOS].text && ht1621_needs_spi(chip))
		return refuse(&value[SET_GPIOS], HT1621_NEEDS_SPI);
	if (value[SET_GPIOS].text && (value[SET_SELECT].text || !lcdseg_chip_is_spi(chip)))
		return refuse(&value[SET_GPIOS], "gpios are for an HT1621 with no select");
	if (lcdseg_chip_is_spi(chip))
		return !value[SET_ADDRESS].text ||
		       refuse(&value[SET_ADDRESS], "%s is on SPI, and has a select and no address",
			      a_chip(chip->name).text);
	if (value[SET_SELECT].text)
		return refuse(&value[SET_SELECT], "%s is on I2C, and has an address and no select",
			      a_chip(chip->name).text);
	return parse_address(settings, &value[SET_ADDRESS]);
}

static bool parse_positions(struct lcdseg_cascade *cascade, const struct cell *value)
{
	unsigned int position[LCDSEG_MAX_CHIPS] = { };
	unsigned int count = value->text ? parse_list(value->text, position, LCDSEG_MAX_CHIPS) : 1;

	if (!count)
		return refuse(value, "subaddresses are 1 to %d numbers", LCDSEG_MAX_CHIPS);

	for (unsigned int i = 0; i < count; i++) {
		int error = lcdseg_cascade_add(cascade, position[i]);

		if (error == -EOPNOTSUPP)
			return refuse(value, "%s cannot be cascaded, and has no subaddress",
				      a_chip(cascade->chip->name).text);
		if (error == -EEXIST)
			return refuse(value, "subaddress %u is there twice", position[i]);
		if (error)
			return refuse(value,
				      "subaddresses are 0 to %u, plus 8 on the second address; not %u",
				      cascade->chip->subaddresses - 1, position[i]);
	}
	if (!lcdseg_cascade_chips_on(cascade, 0))
		return refuse(value, "no subaddress is on the first address");
	return true;
}

bool settings_parse_lines(struct settings *settings, const struct cell *value)
{
	unsigned int line[MAX_LINES] = { }, count = parse_list(value->text, line, MAX_LINES);
	unsigned int digits = 0;

	for (unsigned int i = 0; i < count; i++)
		digits += line[i] ? line[i] : MAX_DIGITS + 1;
	if (!count || digits > MAX_DIGITS)
		return refuse(value, "lines are numbers of digits, such as 4 or 4,6");

	settings->num_lines = count;
	memcpy(settings->line, line, sizeof(line));
	return true;
}

unsigned int settings_digits(const struct settings *settings)
{
	unsigned int digits = 0;

	for (unsigned int i = 0; i < settings->num_lines; i++)
		digits += settings->line[i];
	return digits;
}

/* The line that has @digit, on a glass of @digits that its lines add up to */
struct span settings_line_of(const struct settings *settings, unsigned int digits,
			     unsigned int digit)
{
	struct span span = { .first = 1, .count = digits };

	for (; span.line < settings->num_lines; span.line++) {
		span.count = settings->line[span.line];
		if (digit < span.first + span.count)
			break;
		span.first += span.count;
	}
	return span;
}

static bool parse_chip(struct settings *settings, const struct cell *value)
{
	autofree char *known = NULL;

	if (!value->text)
		return refuse(NULL, "no chip is named: add a row like 'chip,pcf85134' on top");
	settings->cascade.chip = chip_find_part(value->text);
	if (settings->cascade.chip)
		return true;

	known = chip_names();
	return refuse(value, "%.32s is not a chip that lcdseg drives; those are %s", value->text,
		      known);
}

static bool parse_bias(struct settings *settings, const struct cell *value)
{
	struct lcdseg_cascade *cascade = &settings->cascade;
	const struct lcdseg_chip *chip = cascade->chip;

	if (!value->text)
		return true;
	if (!chip_has_two_biases(chip))
		return find_word(value->text, quarter) >= 0 ||
		       refuse(value, "the bias is always quarter on %s", a_chip(chip->name).text);

	if (find_word(value->text, third) >= 0 ||
	    (find_word(value->text, half) >= 0 &&
	     !lcdseg_cascade_add_option(cascade, LCDSEG_HALF_BIAS)) ||
	    (find_word(value->text, quarter) >= 0 &&
	     !lcdseg_cascade_add_option(cascade, LCDSEG_QUARTER_BIAS)))
		return true;
	return refuse(value, "the bias is %s or third on %s",
		      chip->options & BIT(LCDSEG_HALF_BIAS) ? "half" : "quarter",
		      a_chip(chip->name).text);
}

const char *settings_bias(const struct settings *settings)
{
	if (lcdseg_cascade_has(&settings->cascade, LCDSEG_QUARTER_BIAS) ||
	    !chip_has_two_biases(settings->cascade.chip))
		return "quarter";
	return lcdseg_cascade_has(&settings->cascade, LCDSEG_HALF_BIAS) ? "half" : "third";
}

static bool parse_options(struct settings *settings, const struct cell *value)
{
	autofree char *copy = format("%s", value->text);
	struct lcdseg_cascade *cascade = &settings->cascade;

	for (char *rest = copy, *word; (word = strsep(&rest, SEPARATORS));) {
		int option = find_word(word, option_names), retain = find_word(word, retain_names);
		int error = 0;

		if (retain >= 0)
			settings->retain |= BIT(retain);
		else if (*word && option < 0)
			return refuse(value, "options are %s, %s and %s; not '%.24s'",
				      "frame-inversion, boost, low-power, vlcd-pin, vlcd-resistor",
				      retain_names[0], retain_names[1], word);
		/* Until the chip is known, only the spelling can be checked. */
		if (option >= 0 && cascade->chip)
			error = lcdseg_cascade_add_option(cascade, FIRST_OPTION + option);
		if (error == -EEXIST)
			return refuse(value, "boost cannot go with low-power");
		if (error)
			return refuse(value, "%s has no option %s",
				      a_chip(cascade->chip->name).text, word);
	}
	return true;
}

static bool parse_choice(bool *second, const struct cell *value, enum setting setting,
			 const char *off, const char *on)
{
	*second = !strcasecmp(value->text, on);
	return *second || !strcasecmp(value->text, off) ||
	       refuse(value, "%s is %s or %s", setting_names[setting], off, on);
}

/* Takes "G1", or strokes like "G1/G2". Returns a bit for each part, or 0. */
static uint32_t parse_ours(char *text)
{
	bool several = strchr(text, '/');
	uint32_t parts = 0;

	while (text) {
		int part = find_word(strsep(&text, "/"), part_names);

		if (part < 0 || (several && part >= PART_POINT))
			return 0;
		parts |= PART_BIT(part);
	}
	return parts;
}

/* Takes "J=G1" and "J = G1" from the start of @text. Returns its length, or 0. */
static int parse_letter(struct letters *letters, const char *text)
{
	struct letter letter;
	char ours[24];
	int len = 0;

	if (sscanf(text, "%3[A-Za-z0-9] = %23[A-Za-z0-9/]%n", letter.sheet, ours, &len) != 2 ||
	    !isalpha((unsigned char)*letter.sheet) || letters->count == PARTS)
		return 0;
	for (unsigned int i = 0; i < letters->count; i++)
		if (!strcasecmp(letters->letter[i].sheet, letter.sheet))
			return 0;
	letter.ours = parse_ours(ours);
	if (!letter.ours)
		return 0;

	letters->letter[letters->count++] = letter;
	return len;
}

static bool parse_strokes(struct settings *settings, const struct cell *value)
{
	for (const char *text = value->text; *(text += strspn(text, SEPARATORS));) {
		int len = parse_letter(&settings->letters, text);

		if (!len)
			return refuse(value, "strokes are like J=G1,N=G2: %s; not '%.16s'",
				      "each of the sheet's letters once, and which of ours it is",
				      text);
		text += len;
	}
	return true;
}

static bool parse_missing(struct settings *settings, const struct cell *value)
{
	autofree char *copy = format("%s", value->text);

	for (char *rest = copy, *word; (word = strsep(&rest, SEPARATORS "/"));) {
		struct name name = { };
		bool good = !*word || name_add_roles(&name, word, &settings->letters);

		for (const struct role *role = name.role; role < roles_end(&name); role++) {
			good &= role->part < PART_POINT || role->part == PART_MINUS;
			settings->no_sign |= role->part == PART_MINUS;
			settings->missing[role->digit] |= PART_BIT(role->part) & ALL_STROKES;
		}
		if (!good)
			return refuse(value, "missing lists strokes, as in 3F 4A; not '%.16s'",
				      word);
	}
	return true;
}

/* Takes "5=0" or "16-6=1" from the start of @text. Returns its length, or 0. */
static int parse_pin_range(struct settings *settings, const char *text, bool taken[MAX_PIN + 1])
{
	unsigned int pin, last, output;
	int len = 0;

	if (sscanf(text, "%5u = %5u%n", &pin, &output, &len) == 2)
		last = pin;
	else if (sscanf(text, "%5u - %5u = %5u%n", &pin, &last, &output, &len) != 3)
		return 0;
	if (pin > MAX_PIN || last > MAX_PIN || !strchr(SEPARATORS, text[len]))
		return 0;

	for (; output <= MAX_PIN && !taken[output] && !settings->pin_output[pin];
	     pin += pin < last ? 1 : -1) {
		taken[output] = true;
		settings->pin_output[pin] = ++output;
		if (pin == last)
			return len;
	}
	return 0;
}

static bool parse_pins(struct settings *settings, const struct cell *value)
{
	bool taken[MAX_PIN + 1] = { };
	const char *text = value->text;

	settings->pins_in_order = !strcasecmp(text, "in-order");
	while (!settings->pins_in_order && *(text += strspn(text, SEPARATORS))) {
		int len = parse_pin_range(settings, text, taken);

		if (!len)
			return refuse(value, "pins is in-order, or %s; not '%.16s'",
				      "like 5=0,16-6=1 with each pin and each output once", text);
		text += len;
	}
	return true;
}

/* Takes a setting from SET_LINES on. Unlike those before, it is only parsed if it is there. */
static bool parse_optional(struct settings *settings, enum setting setting,
			   const struct cell *value)
{
	switch (setting) {
	case SET_LINES:
		return settings_parse_lines(settings, value);
	case SET_ORDER:
		return parse_choice(&settings->right_to_left, value, setting, "left-to-right",
				    "right-to-left");
	case SET_FIRST_DIGIT:
		return parse_choice(&settings->letters.from_zero, value, setting, "1", "0");
	case SET_ROTATE:
		return parse_choice(&settings->rotated, value, setting, "0", "180");
	case SET_ALIGN:
		return parse_choice(&settings->align_right, value, setting, "left", "right");
	case SET_FONT:
		return parse_choice(&settings->legible, value, setting, "kernel", "legible");
	case SET_MESSAGE:
		/* table_add_messages() checks it, once the lines are known. */
		return true;
	case SET_OPTIONS:
		return parse_options(settings, value);
	case SET_SELECT:
		return parse_number(value->text, MAX_SELECT, &settings->address) ||
		       refuse(value, "select is the number of a chip select, such as 0 or 1");
	case SET_GPIOS:
		return parse_gpios(settings, value);
	case SET_PINS:
		return parse_pins(settings, value);
	case SET_POINTS:
		return parse_choice(&settings->points_left, value, setting, "right", "left");
	case SET_STROKES:
		return parse_strokes(settings, value);
	default:
		return parse_missing(settings, value);
	}
}

/* Checks a setting from SET_ORDER on, before the others are known. */
bool setting_is_well_formed(enum setting setting, const struct cell *value)
{
	struct settings scratch = { };

	/* Its letters may be the sheet's own. */
	if (setting == SET_MISSING && strspn(value->text, DIGITS) &&
	    isalpha((unsigned char)value->text[strspn(value->text, DIGITS)]))
		return true;
	return parse_optional(&scratch, setting, value);
}

bool settings_parse(struct settings *settings, const struct cell value[SETTINGS])
{
	if (!parse_chip(settings, &value[SET_CHIP]) || !parse_bias(settings, &value[SET_BIAS]) ||
	    !parse_place(settings, value) ||
	    !parse_positions(&settings->cascade, &value[SET_SUBADDRESSES]))
		return false;

	settings->legible = true;
	for (enum setting i = SET_LINES; i < SETTINGS; i++)
		if (value[i].text && !parse_optional(settings, i, &value[i]))
			return false;
	return true;
}
