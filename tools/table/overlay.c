// SPDX-License-Identifier: GPL-2.0
/* The source of an overlay or a node, from a pin table that has been checked */

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "file.h"
#include "lcdseg/chips/family.h"
#include "lcdseg/lib/font.h"
#include "lib/table/chips.h"

#define SPI_HZ	100000
#define HEADER	"// Made from a pin table by \"lcdsegctl overlay\"\n\n/dts-v1/;\n/plugin/;\n"

static const char i2c_source[] =
#include "i2c-bus.inc"
;

static const char spi_source[] =
#include "spi-bus.inc"
;

static const char gpio_source[] =
#include "gpio-bus.inc"
;

const char * const retain_parameters[] = { "retain_suspended", "retain_shutdown", NULL };

static PRINTF(3, 4) void line(FILE *out, unsigned int depth, const char *fmt, ...)
{
	va_list args;

	fprintf(out, "%.*s", (int)depth, "\t\t\t");
	va_start(args, fmt);
	vfprintf(out, fmt, args);
	va_end(args);
	fputc('\n', out);
}

/* The text is the user's: nothing in it may mean anything to dtc or cpp. */
static void print_string(FILE *out, const char *before, const char *text, const char *after)
{
	fprintf(out, "%s\"", before);
	for (const unsigned char *c = (const unsigned char *)text; *c; c++)
		fprintf(out, *c < ' ' || *c > '~' || strchr("\"\\?", *c) ? "\\%03o" : "%c", *c);
	fprintf(out, "\"%s", after);
}

static void print_elements(FILE *out, const struct table *table, const char *property,
			   const uint16_t *elements, unsigned int count)
{
	fprintf(out, "\t\t\t%s = ", property);
	for (unsigned int i = 0; i < count; i++) {
		if (i)
			fputs(i % 8 ? ", " : ",\n\t\t\t\t", out);
		if (elements[i] == LCDSEG_NO_ELEMENT)
			fputs("<0xffff 0xffff>", out);
		else
			fprintf(out, "<%u %u>", elements[i] / table->backplanes,
				elements[i] % table->backplanes);
	}
	fputs(";\n", out);
}

static void print_digit(FILE *out, const struct table *table, const struct lcdseg_digit *digit,
			unsigned int index)
{
	static const char * const properties[LCDSEG_MARKS] = {
		"decimal-point", "comma", "colon", "degree", "minus", "plus",
	};

	line(out, 0, "\n\t\tdigit@%x {", index);
	line(out, 3, "reg = <%u>;", index);
	print_elements(out, table, "segments", digit->strokes, digit->num_strokes);
	for (unsigned int i = 0; i < LCDSEG_MARKS; i++)
		if (lcdseg_digit_has_mark(digit, i))
			print_elements(out, table, properties[i], digit->marks[i].elements,
				       digit->marks[i].num_elements);
	line(out, 2, "};");
}

static void open_list(FILE *out, const char *name, unsigned int address_cells)
{
	line(out, 0, "\n\t%s {", name);
	line(out, 2, "#address-cells = <%u>;", address_cells);
	line(out, 2, "#size-cells = <0>;");
}

/* The strings of a device tree are ASCII, and dt-validate fails on any other. */
static void print_unit(FILE *out, const char *before, const char *unit)
{
	autofree char *plain = format("%s", "");
	const char *degree;

	while ((degree = strstr(unit, LCDSEG_DEGREE_UTF8))) {
		append(&plain, "%.*sdeg", (int)(degree - unit), unit);
		unit = degree + strlen(LCDSEG_DEGREE_UTF8);
	}
	append(&plain, "%s", unit);
	print_string(out, before, plain, "");
}

static void print_units(FILE *out, const struct table *table, const struct lcdseg_line *line)
{
	if (!line->num_symbols)
		return;

	for (unsigned int i = 0; i < line->num_symbols; i++)
		fprintf(out, "%s<%u %u>", i ? ", " : "\t\tunits = ",
			line->symbols[i].element / table->backplanes,
			line->symbols[i].element % table->backplanes);
	for (unsigned int i = 0; i < line->num_symbols; i++)
		print_unit(out, i ? ", " : ";\n\t\tunit-names = ", line->symbols[i].unit);
	fputs(";\n", out);
}

static void print_lines(FILE *out, const struct table *table)
{
	for (unsigned int i = 0; i < table->glass.num_lines; i++) {
		const struct lcdseg_line *wiring = &table->glass.lines[i];
		char name[20] = "digits";

		if (i)
			snprintf(name, sizeof(name), "digits-%u", i);
		open_list(out, name, 1);
		if (wiring->align != lcdseg_line_default_align(wiring))
			line(out, 2, "align = \"%s\";", lcdseg_align_names[wiring->align]);
		if (wiring->message)
			print_string(out, "\t\tdefault-message = ", wiring->message, ";\n");
		print_units(out, table, wiring);
		for (unsigned int index = 0; index < wiring->num_digits; index++)
			print_digit(out, table, &wiring->digits[index], index);
		line(out, 1, "};");
	}
}

static void print_icons(FILE *out, const struct table *table)
{
	const struct lcdseg_glass *glass = &table->glass;

	if (!glass->num_icons)
		return;

	open_list(out, "leds", 2);
	for (unsigned int i = 0; i < glass->num_icons; i++) {
		const struct lcdseg_icon *icon = &glass->icons[i];

		line(out, 0, "\n\t\tled@%x,%x {", icon->elements[0] / glass->backplanes,
		     icon->elements[0] % glass->backplanes);
		print_elements(out, table, "reg", icon->elements, icon->num_elements);
		print_string(out, "\t\t\tfunction = ", table->icon_names[i], ";\n");
		line(out, 2, "};");
	}
	line(out, 1, "};");
}

/* The parameters that suit any glass on these chips */
static void print_parameters(FILE *out, const struct lcdseg_cascade *cascade)
{
	static const char * const options[LCDSEG_OPTIONS] = {
		"half_bias", "quarter_bias", "frame_inversion", "boost", "low_power", "vlcd_pin",
		"vlcd_resistor",
	};
	const struct lcdseg_chip *chip = cascade->chip;
	const struct lcdseg_property_names *names = &chip->family->properties;

	if (cascade->num_addresses == 1 && chip->addresses > 1)
		line(out, 2, "addr = <&lcdseg>, \"reg:0\";");
	if (cascade->num_chips == 1 && lcdseg_chip_cascades(chip))
		line(out, 2, "subaddress = <&lcdseg>, \"%s:0\";", names->subaddresses);
	if (lcdseg_chip_cascades(chip))
		line(out, 2, "no_ack = <&lcdseg>, \"%s?\";", names->no_ack);
	if (!lcdseg_chip_is_spi(chip))
		line(out, 2, "frame_hz = <&lcdseg>, \"%s:0\";", names->frame_hz);
	if (lcdseg_cascade_max_contrast(cascade))
		line(out, 2, "contrast = <&lcdseg>, \"%s:0\";", names->contrast);
	for (unsigned int i = 0; i < LCDSEG_OPTIONS; i++)
		if (chip->options & BIT(i))
			line(out, 2, "%s = <&lcdseg>, \"%s?\";", options[i], names->option[i]);
	for (unsigned int i = 0; retain_names[i]; i++)
		line(out, 2, "%s = <&lcdseg>, \"%s?\";", retain_parameters[i], retain_names[i]);
}

/* Adds @node to a fragment of the bus's source, and frees it. */
static void print_child(FILE *out, unsigned int fragment, char *node)
{
	line(out, 1, "fragment@%u {", fragment);
	line(out, 2, "__overlay__ {");
	line(out, 3, "%s", node);
	line(out, 2, "};");
	line(out, 1, "};\n");
	free(node);
}

/* Returns a new string. A node on GPIOs has no address, so its pin CS tells it from others. */
char *overlay_node_name(const struct settings *settings)
{
	return format(settings->on_gpios ? "display-controller-%u" : "display-controller@%x",
		      settings->address);
}

static void print_fragments(FILE *out, const struct settings *settings)
{
	autofree char *name = overlay_node_name(settings);
	bool spi = lcdseg_chip_is_spi(settings->cascade.chip) && !settings->on_gpios;

	line(out, 0, "%s\n/ {", settings->on_gpios ? gpio_source : spi ? spi_source : i2c_source);
	if (spi)
		print_child(out, 1, format("spidev@%x { reg = <%u>; status = \"disabled\"; };",
					   settings->address, settings->address));
	print_child(out, 0, format("lcdseg: %s { };", name));
	line(out, 1, "__overrides__ {");
	print_parameters(out, &settings->cascade);
	line(out, 1, "};");
	line(out, 0, "};\n");
}

static void print_place(FILE *out, const struct settings *settings, const char *controller)
{
	unsigned int address = settings->address;

	if (settings->on_gpios) {
		/* The last cell is 1 for GPIO_ACTIVE_LOW. */
		for (enum gpio_role role = 0; role < GPIO_ROLES; role++)
			line(out, 1, "%s-gpios = <&%s %u %d>;", gpio_role_names[role], controller,
			     settings->gpios.pin[role], role == GPIO_CS);
		return;
	}

	if (settings->cascade.num_addresses > 1)
		line(out, 1, "reg = <0x%x>, <0x%x>;", address, address ^ 1);
	else
		line(out, 1, "reg = <0x%x>;", address);
	if (lcdseg_chip_is_spi(settings->cascade.chip))
		line(out, 1, "spi-max-frequency = <%u>;", SPI_HZ);
}

static void print_chips(FILE *out, const struct table *table, const char *controller)
{
	const struct lcdseg_cascade *cascade = &table->settings.cascade;
	const struct lcdseg_chip *chip = cascade->chip;
	const struct lcdseg_property_names *names = &chip->family->properties;

	if (chip->fallback)
		line(out, 1, "compatible = \"%s\", \"%s\";", chip->compatible, chip->fallback);
	else
		line(out, 1, "compatible = \"%s\";", chip->compatible);
	print_place(out, &table->settings, controller);

	if (chip->min_backplanes < LCDSEG_USUAL_BACKPLANES ||
	    table->backplanes != lcdseg_chip_default_backplanes(chip))
		line(out, 1, "%s = <%u>;", names->backplanes, table->backplanes);
	if (lcdseg_chip_cascades(chip)) {
		autofree char *positions = chip_positions(cascade, ' ');

		line(out, 1, "%s = <%s>;", names->subaddresses, positions);
	}
	for (unsigned int option = 0; option < LCDSEG_OPTIONS; option++)
		if (lcdseg_cascade_has(cascade, option))
			line(out, 1, "%s;", names->option[option]);
}

static void print_body(FILE *out, const struct table *table, const char *controller)
{
	print_chips(out, table, controller);
	if (table->glass.legible)
		line(out, 1, "font = \"legible\";");
	for (unsigned int i = 0; retain_names[i]; i++)
		if (table->settings.retain & BIT(i))
			line(out, 1, "%s;", retain_names[i]);
	print_lines(out, table);
	print_icons(out, table);
	line(out, 0, "};");
}

/* For a Raspberry Pi. @controller is the label of the GPIOs' node, if the chip is on any. */
void overlay_print(FILE *out, const struct table *table, const char *controller)
{
	line(out, 0, HEADER);
	print_fragments(out, &table->settings);
	line(out, 0, "&lcdseg {");
	print_body(out, table, controller);
}

/* For any board. @target is the label of the bus, or of the controller of the GPIOs. */
void overlay_print_for(FILE *out, const struct table *table, const char *target)
{
	autofree char *name = overlay_node_name(&table->settings);

	line(out, 0, HEADER);
	if (table->settings.on_gpios) {
		line(out, 0, "&{/} {");
	} else {
		line(out, 0, "&%s {", target);
		line(out, 1, "#address-cells = <1>;\n\t#size-cells = <0>;\n\tstatus = \"okay\";\n");
	}
	line(out, 1, "lcdseg: %s { };\n};\n\n&lcdseg {", name);
	print_body(out, table, target);
}

/* The same display as a node in any board's own source. @label may be empty. */
void overlay_print_node(FILE *out, const struct table *table, const char *label,
			const char *controller)
{
	autofree char *name = overlay_node_name(&table->settings);

	line(out, 0, "%s {", name);
	if (*label)
		line(out, 1, "label = \"%s\";", label);
	print_body(out, table, controller);
}
