// SPDX-License-Identifier: LGPL-2.1-or-later
/* Asks the kernel how a display's glass and chips are wired */

#include <dirent.h>
#include <endian.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "driver.h"
#include "table/settings.h"
#include "lcdseg/chips/family.h"
#include "lcdseg/lib/unit.h"

#define NODE	"device/of_node"
#define LEDS	"device/leds"

static int load_mark(struct lcdseg_display *display, unsigned int line, unsigned int index,
		     unsigned int kind, struct lcdseg_mark *mark)
{
	struct lcdseg_mark_info info = { .line = line, .index = index, .mark = kind };

	if (driver_ask(display, LCDSEG_IOC_GET_MARK, &info))
		return -1;

	mark->num_elements = info.num_elements;
	memcpy(mark->elements, info.elements, sizeof(mark->elements));
	return 0;
}

static int load_digit(struct lcdseg_display *display, unsigned int line, unsigned int index,
		      struct lcdseg_digit *digit)
{
	struct lcdseg_digit_info info = { .line = line, .index = index };
	int result = driver_ask(display, LCDSEG_IOC_GET_DIGIT, &info);

	if (result)
		return -1;

	digit->num_strokes = info.num_strokes;
	memcpy(digit->strokes, info.strokes, sizeof(digit->strokes));
	for (unsigned int kind = 0; kind < LCDSEG_MARKS && !result; kind++)
		result = load_mark(display, line, index, kind, &digit->marks[kind]);
	return result;
}

/* Only the device tree has them. The driver has checked it. */
static void load_symbols(struct lcdseg_display *display, unsigned int index,
			 struct lcdseg_line *line)
{
	autofree char *node = index ? format(NODE "/digits-%u", index) : format(NODE "/digits");
	autofree char *cells = NULL, *names = NULL;
	int dir = to_driver(display)->dir_fd;
	size_t cells_size = 0, names_size = 0, at = 0;

	cells = read_head_at(dir, node, "units", &cells_size);
	names = read_head_at(dir, node, "unit-names", &names_size);
	line->symbols = zalloc(LCDSEG_MAX_SYMBOLS * sizeof(*line->symbols));
	for (size_t i = 0; i < cells_size / sizeof(u32[2]) && i < LCDSEG_MAX_SYMBOLS &&
	     at < names_size; i++) {
		struct lcdseg_symbol *symbol = &line->symbols[line->num_symbols++];
		size_t length = strlen(names + at);
		u32 place[2];

		memcpy(place, cells + i * sizeof(place), sizeof(place));
		symbol->element = be32toh(place[0]) * display->glass.backplanes + be32toh(place[1]);
		lcdseg_unit_parse(symbol->unit, names + at, length);
		at += length + 1;
	}
}

static int load_line(struct lcdseg_display *display, unsigned int index, struct lcdseg_line *line)
{
	struct display_line state;

	if (display->ops->get_line(display, index, &state))
		return -1;
	free(state.message);

	load_symbols(display, index, line);
	line->align = state.align;
	line->num_digits = state.num_digits;
	line->digits = zalloc(line->num_digits * sizeof(*line->digits));
	for (unsigned int i = 0; i < line->num_digits; i++)
		if (load_digit(display, index, i, &line->digits[i]))
			return -1;
	return 0;
}

void driver_unload_digits(struct lcdseg_display *display)
{
	struct lcdseg_glass *glass = &display->glass;

	for (unsigned int i = 0; i < glass->num_lines; i++) {
		free(glass->lines[i].digits);
		free(glass->lines[i].symbols);
	}
	free(glass->lines);
	glass->lines = NULL;
	glass->num_lines = 0;
}

int driver_load_digits(struct lcdseg_display *display)
{
	struct lcdseg_glass *glass = &display->glass;
	int result = driver_open(display, false);

	glass->num_lines = display->num_lines;
	glass->lines = zalloc(glass->num_lines * sizeof(*glass->lines));
	for (unsigned int i = 0; i < glass->num_lines && !result; i++)
		result = load_line(display, i, &glass->lines[i]);
	if (result)
		driver_unload_digits(display);
	return result;
}

/* A line has the file of a font only if one of its digits uses that font. */
static void read_map(const struct attribute_reader *line, const char *name, void *map, size_t size)
{
	size_t length;
	char *bytes = read_head_at(line->at, line->dir, name, &length);

	if (bytes && length == size)
		memcpy(map, bytes, size);
	free(bytes);
}

void driver_get_font(struct lcdseg_display *display, unsigned int line, struct lcdseg_font *font)
{
	const struct attribute_reader reader = driver_reader(display, line);

	read_map(&reader, "map_seg7", &font->seg7, sizeof(font->seg7));
	read_map(&reader, "map_seg14", &font->seg14, sizeof(font->seg14));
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
	autofree char *text = read_head_at(to_driver(display)->dir_fd, led_dir, "elements", NULL);
	char *rest = text, *word;
	unsigned int element;

	if (!text)
		return driver_result(display, errno);

	while ((word = strsep(&rest, " ")) &&
	       parse_number(word, LCDSEG_MAX_ELEMENTS - 1, &element)) {
		icon->elements = grow(icon->elements, icon->num_elements, sizeof(*icon->elements));
		icon->elements[icon->num_elements++] = element;
	}
	return 0;
}

void driver_unload_icons(struct lcdseg_display *display)
{
	struct lcdseg_glass *glass = &display->glass;

	for (unsigned int i = 0; i < glass->num_icons; i++)
		free(glass->icons[i].elements);
	free(glass->icons);
	free_strings(display->icon_names);
	free_strings(to_driver(display)->led_dirs);
	glass->num_icons = 0;
	glass->icons = NULL;
	display->icon_names = NULL;
	to_driver(display)->led_dirs = NULL;
}

static int compare_names(const void *a, const void *b)
{
	return strcmp(*(char * const *)a, *(char * const *)b);
}

/* Fills in @driver->led_dirs, sorted. Returns their number, or -1 and errno. */
static int find_leds(struct driver_display *driver)
{
	int fd = openat(driver->dir_fd, LEDS, O_RDONLY | O_DIRECTORY | O_CLOEXEC), count = 0;
	DIR *dir = fd < 0 ? NULL : fdopendir(fd);

	driver->led_dirs = zalloc(sizeof(char *));
	if (!dir) {
		if (fd >= 0)
			close(fd);
		return -1;
	}
	for (struct dirent *entry; (entry = readdir(dir));) {
		if (entry->d_name[0] == '.')
			continue;
		driver->led_dirs = grow(driver->led_dirs, count + 1, sizeof(char *));
		driver->led_dirs[count++] = format(LEDS "/%s", entry->d_name);
	}
	closedir(dir);
	qsort(driver->led_dirs, count, sizeof(char *), compare_names);
	return count;
}

int driver_load_icons(struct lcdseg_display *display)
{
	struct driver_display *driver = to_driver(display);
	struct lcdseg_glass *glass = &display->glass;
	int count = find_leds(driver), result = 0;

	/* A display without icons has no such folder. */
	if (count < 0 && errno != ENOENT)
		return driver_result(display, errno);

	glass->num_icons = count < 0 ? 0 : count;
	glass->icons = zalloc(glass->num_icons * sizeof(*glass->icons));
	display->icon_names = zalloc((glass->num_icons + 1) * sizeof(char *));

	for (unsigned int i = 0; i < glass->num_icons; i++) {
		display->icon_names[i] = icon_name(driver->led_dirs[i]);
		result = result ?: load_icon(display, driver->led_dirs[i], &glass->icons[i]);
	}

	/* The LEDs come before the display and go after it, so all were there if it still is. */
	if (!result && driver_is_gone(display))
		result = set_errno(ENODEV);
	if (result)
		driver_unload_icons(display);
	return result;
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
		return set_errno(ENODEV);

	names = &chip->family->properties;
	*wiring = (struct display_wiring){ };
	if (!lcdseg_chip_is_spi(chip)) {
		wiring->address = format("0x%02x", display->address);
		wiring->subaddresses = read_cells(display, names->subaddresses);
	}

	for (unsigned int i = 0; i < LCDSEG_OPTIONS; i++) {
		autofree char *cells = NULL;

		if (names->option[i])
			cells = read_cells(display, names->option[i]);
		if (cells)
			wiring->options |= BIT(i);
	}
	for (unsigned int i = 0; retain_names[i]; i++) {
		autofree char *cells = read_cells(display, retain_names[i]);

		wiring->retain |= cells ? BIT(i) : 0;
	}
	return 0;
}
