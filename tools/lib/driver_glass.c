// SPDX-License-Identifier: GPL-2.0
/* Asks the kernel how a display's glass and chips are wired */

#include <dirent.h>
#include <endian.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "attribute.h"
#include "driver.h"
#include "lcdseg/chips/family.h"
#include "lcdseg/lib/unit.h"

#define NODE	"device/of_node"
#define LEDS	"device/leds"

static int load_mark(struct lcdseg_display *display, unsigned int line, unsigned int index,
		     unsigned int kind, struct lcdseg_mark *mark)
{
	struct lcdseg_mark_info info = { .line = line, .index = index, .mark = kind };
	int error = driver_ioctl(display, LCDSEG_IOC_GET_MARK, &info);

	if (error)
		return error;

	mark->num_elements = info.num_elements;
	memcpy(mark->elements, info.elements, sizeof(mark->elements));
	return 0;
}

static void set_lone_mark(struct lcdseg_mark *mark, u16 element)
{
	mark->num_elements = element != LCDSEG_NO_ELEMENT;
	mark->elements[0] = element;
}

static int load_digit(struct lcdseg_display *display, unsigned int line, unsigned int index,
		      struct lcdseg_digit *digit)
{
	struct lcdseg_digit_info info = { .line = line, .index = index };
	int error = driver_ioctl(display, LCDSEG_IOC_GET_DIGIT, &info);

	if (error)
		return error;

	digit->num_strokes = info.num_strokes;
	memcpy(digit->strokes, info.strokes, sizeof(digit->strokes));
	for (unsigned int kind = 0; kind < LCDSEG_MARKS && !error; kind++)
		error = load_mark(display, line, index, kind, &digit->marks[kind]);
	if (error != -ENOTTY)
		return error;

	/* An older module has only these marks, of one element each. */
	set_lone_mark(&digit->marks[LCDSEG_MARK_POINT], info.point);
	set_lone_mark(&digit->marks[LCDSEG_MARK_COMMA], info.comma);
	set_lone_mark(&digit->marks[LCDSEG_MARK_COLON], info.colon);
	return 0;
}

/* Only the device tree has them. The driver has checked it. */
static void load_symbols(struct lcdseg_display *display, unsigned int index, struct lcdseg_line *line)
{
	char *node = index ? format(NODE "/digits-%u", index) : format(NODE "/digits");
	int dir = to_driver(display)->dir_fd;
	size_t cells_size = 0, names_size = 0, at = 0;
	char *cells = read_head_at(dir, node, "units", &cells_size);
	char *names = read_head_at(dir, node, "unit-names", &names_size);

	line->symbols = zalloc(LCDSEG_MAX_SYMBOLS * sizeof(*line->symbols));
	for (size_t i = 0; i < cells_size / sizeof(u32[2]) && i < LCDSEG_MAX_SYMBOLS &&
	     at < names_size; i++) {
		struct lcdseg_symbol *symbol = &line->symbols[line->num_symbols++];
		size_t length = strlen(names + at);
		u32 place[2];

		memcpy(place, cells + i * sizeof(place), sizeof(place));
		symbol->element = be32toh(place[0]) * display->backplanes + be32toh(place[1]);
		lcdseg_unit_parse(symbol->unit, names + at, length);
		at += length + 1;
	}
	free(names);
	free(cells);
	free(node);
}

static int load_line(struct lcdseg_display *display, unsigned int index, struct lcdseg_line *wiring)
{
	struct display_line line;
	int error = driver_open(to_driver(display), false) ?:
		    display->ops->get_line(display, index, &line);

	if (error)
		return error;
	free(line.message);

	load_symbols(display, index, wiring);
	wiring->align = line.align;
	wiring->num_digits = line.num_digits;
	wiring->digits = zalloc(wiring->num_digits * sizeof(*wiring->digits));
	for (unsigned int i = 0; i < wiring->num_digits && !error; i++)
		error = load_digit(display, index, i, &wiring->digits[i]);
	return error;
}

int driver_load_digits(struct lcdseg_display *display)
{
	struct lcdseg_glass *glass = &display->glass;
	int error = 0;

	if (!glass->lines)
		glass->lines = zalloc(display->num_lines * sizeof(*glass->lines));
	while (glass->num_lines < display->num_lines && !error) {
		error = load_line(display, glass->num_lines, &glass->lines[glass->num_lines]);
		glass->num_lines += !error;
	}
	return error;
}

/* An LED is called lcdseg0:colour:function, where the colour may be empty, or lcdseg0:label. */
static char *icon_name(const char *led_dir)
{
	const char *led = strrchr(led_dir, '/') + 1;
	char *name;

	led += strcspn(led, ":");
	if (*led == ':')
		led++;
	if (*led == ':')
		led++;

	/* sysfs writes a slash as '!'. */
	name = format("%s", led);
	replace_char(name, '!', '/');
	return name;
}

static int load_icon(struct lcdseg_display *display, const char *led_dir, struct lcdseg_icon *icon)
{
	struct attribute_reader reader = { .at = to_driver(display)->dir_fd, .dir = led_dir };
	char *text = attribute_text(&reader, "elements"), *rest = text, *word;
	unsigned int element;

	while ((word = strsep(&rest, " ")) &&
	       parse_number(word, LCDSEG_MAX_ELEMENTS - 1, &element)) {
		icon->elements = grow(icon->elements, icon->num_elements, sizeof(*icon->elements));
		icon->elements[icon->num_elements++] = element;
	}
	free(text);
	return driver_unless_gone(display, reader.error);
}

static int is_led(const struct dirent *entry)
{
	return entry->d_name[0] != '.';
}

int driver_load_icons(struct lcdseg_display *display)
{
	struct driver_display *driver = to_driver(display);
	struct lcdseg_glass *glass = &display->glass;
	struct dirent **leds = NULL;
	int count = scandirat(driver->dir_fd, LEDS, &leds, is_led, alphasort);
	int error = 0;

	glass->num_icons = count < 0 ? 0 : count;
	glass->icons = zalloc(glass->num_icons * sizeof(*glass->icons));
	display->icon_names = zalloc(glass->num_icons * sizeof(char *));
	driver->led_dirs = zalloc(glass->num_icons * sizeof(char *));

	for (unsigned int i = 0; i < glass->num_icons; i++) {
		driver->led_dirs[i] = format(LEDS "/%s", leds[i]->d_name);
		display->icon_names[i] = icon_name(driver->led_dirs[i]);
		error = error ?: load_icon(display, driver->led_dirs[i], &glass->icons[i]);
		free(leds[i]);
	}
	free(leds);
	return error;
}

/* The numbers in a property of the display's node as a new string, or NULL if it is absent */
static char *read_cells(struct lcdseg_display *display, const char *property)
{
	size_t size = 0;
	char *cells = read_head_at(to_driver(display)->dir_fd, NODE, property, &size);
	char *text;

	if (!cells)
		return NULL;

	text = format("%s", "");
	for (size_t i = 0; i + sizeof(u32) <= size; i += sizeof(u32)) {
		u32 cell;

		memcpy(&cell, cells + i, sizeof(cell));
		append(&text, "%u ", be32toh(cell));
	}
	free(cells);
	return text;
}

int driver_get_wiring(struct lcdseg_display *display, struct display_wiring *wiring)
{
	const struct lcdseg_chip *chip = lcdseg_find_chip(display->chip);
	const struct lcdseg_property_names *names;

	if (!chip)
		return -ENODEV;

	names = &chip->family->properties;
	*wiring = (struct display_wiring){ };
	if (!lcdseg_chip_is_spi(chip)) {
		wiring->address = format("0x%02x", display->address);
		wiring->subaddresses = read_cells(display, names->subaddresses);
	}

	for (unsigned int i = 0; i < LCDSEG_OPTIONS; i++) {
		char *cells = names->option[i] ? read_cells(display, names->option[i]) : NULL;

		if (cells)
			wiring->options |= BIT(i);
		free(cells);
	}
	return 0;
}
