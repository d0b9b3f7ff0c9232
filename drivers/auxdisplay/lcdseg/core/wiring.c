// SPDX-License-Identifier: GPL-2.0
/* Reads the firmware's description of the digits and icons into a glass */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/overflow.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../chips/cascade.h"
#include "../chips/family.h"
#include "../compat.h"
#include "../lib/build.h"
#include "../lib/frame.h"
#include "../lib/text.h"
#include "lifecycle.h"
#include "property.h"

/* Both cells of a stroke that the digit does not have */
#define ABSENT	0xffff

struct reader {
	struct device *dev;
	const struct lcdseg_family *family;
	struct lcdseg_glass *glass;
	struct lcdseg_builder builder;
	u32 cells[2 * LCDSEG_MAX_BAR];
	/* What read_elements() has found */
	u16 elements[LCDSEG_MAX_BAR];
	struct lcdseg_roles roles[];
};

static const char * const mark_names[LCDSEG_MARKS] = {
	[LCDSEG_MARK_POINT] = "decimal-point",
	[LCDSEG_MARK_COMMA] = "comma",
	[LCDSEG_MARK_COLON] = "colon",
	[LCDSEG_MARK_DEGREE] = "degree",
	[LCDSEG_MARK_MINUS] = "minus",
	[LCDSEG_MARK_PLUS] = "plus",
};

/* Returns the number of <column backplane> pairs, which is 0 for no property. */
static int read_elements(struct reader *reader, const struct lcdseg_property *prop,
			 unsigned int max, bool may_be_absent)
{
	const struct lcdseg_glass *glass = reader->glass;
	int count;

	count = lcdseg_read_cells(prop, reader->cells, 2 * max);
	if (count < 0)
		return count;
	if (count % 2)
		return lcdseg_bad_property(prop, "needs pairs of column and backplane");

	for (int i = 0; i < count / 2; i++) {
		u32 column = reader->cells[2 * i], backplane = reader->cells[2 * i + 1];

		if (may_be_absent && column == ABSENT && backplane == ABSENT)
			reader->elements[i] = LCDSEG_NO_ELEMENT;
		else if (column >= glass->columns)
			return lcdseg_bad_property(prop, "column %u is past the last, %u",
						   column, glass->columns - 1);
		else if (backplane >= glass->backplanes)
			return lcdseg_bad_property(prop, "backplane %u is past the last, %u",
						   backplane, glass->backplanes - 1);
		else
			reader->elements[i] = column * glass->backplanes + backplane;
	}

	return count / 2;
}

static int report_flaw(struct reader *reader, const struct lcdseg_property *prop,
		       enum lcdseg_flaw flaw, unsigned int element)
{
	unsigned int backplanes = reader->glass->backplanes;

	if (flaw == LCDSEG_FLAW_SIGN)
		return lcdseg_bad_property(prop, "only the first digit of a line has a sign");
	if (flaw == LCDSEG_FLAW_FULL)
		return lcdseg_bad_property(prop, "has too many elements");

	return lcdseg_bad_property(prop, "element <%u %u> is used twice",
				   element / backplanes, element % backplanes);
}

static int read_strokes(struct reader *reader, struct fwnode_handle *node, unsigned int line,
			unsigned int index)
{
	struct lcdseg_digit *digit = &reader->glass->lines[line].digits[index];
	struct lcdseg_property prop = { reader->dev, node, "segments" };
	int count;

	count = read_elements(reader, &prop, LCDSEG_MAX_STROKES, true);
	if (count < 0)
		return count;
	if (count != 7 && count != 14 && count != 16)
		return lcdseg_bad_property(&prop, "has %d strokes, not 7, 14 or 16", count);

	lcdseg_digit_init(digit, count);
	for (int i = 0; i < count; i++) {
		unsigned int element = reader->elements[i];
		enum lcdseg_flaw flaw;

		if (element == LCDSEG_NO_ELEMENT)
			continue;
		flaw = lcdseg_add_stroke(&reader->builder, line, index, i, element);
		if (flaw)
			return report_flaw(reader, &prop, flaw, element);
	}

	if (!lcdseg_digit_strokes(digit))
		return lcdseg_bad_property(&prop, "every stroke is absent");

	return 0;
}

static int read_mark(struct reader *reader, struct fwnode_handle *node, unsigned int line,
		     unsigned int index, unsigned int mark)
{
	struct lcdseg_property prop = { reader->dev, node, mark_names[mark] };
	int count;

	count = read_elements(reader, &prop, LCDSEG_MAX_MARK_ELEMENTS, false);
	if (count < 0)
		return count;

	for (int i = 0; i < count; i++) {
		enum lcdseg_flaw flaw;

		flaw = lcdseg_add_mark(&reader->builder, line, index, mark, reader->elements[i]);
		if (flaw)
			return report_flaw(reader, &prop, flaw, reader->elements[i]);
	}

	return 0;
}

static int read_digit(struct reader *reader, struct fwnode_handle *node, unsigned int line)
{
	struct lcdseg_property prop = { reader->dev, node, "reg" };
	const struct lcdseg_line *digits = &reader->glass->lines[line];
	u32 index;
	int ret;

	ret = lcdseg_read_cells(&prop, &index, 1);
	if (ret < 0)
		return ret;
	if (!ret)
		return lcdseg_bad_property(&prop, "is missing");
	if (index >= digits->num_digits)
		return lcdseg_bad_property(&prop, "%u leaves a gap in a line of %u digits",
					   index, digits->num_digits);
	if (digits->digits[index].num_strokes)
		return lcdseg_bad_property(&prop, "digit %u is there twice", index);

	ret = read_strokes(reader, node, line, index);
	if (ret)
		return ret;

	for (unsigned int mark = 0; mark < LCDSEG_MARKS; mark++) {
		ret = read_mark(reader, node, line, index, mark);
		if (ret)
			return ret;
	}

	return 0;
}

static int read_align(struct reader *reader, struct fwnode_handle *node, struct lcdseg_line *line)
{
	struct lcdseg_property prop = { reader->dev, node, "align" };
	const char *name = "";
	int align;

	line->align = lcdseg_line_default_align(line);
	if (!lcdseg_has_property(&prop))
		return 0;

	fwnode_property_read_string(node, prop.name, &name);
	align = match_string(lcdseg_align_names, ARRAY_SIZE(lcdseg_align_names), name);
	if (align < 0)
		return lcdseg_bad_property(&prop, "is neither \"left\" nor \"right\"");
	line->align = align;

	return 0;
}

static int read_message(struct reader *reader, struct fwnode_handle *node, struct lcdseg_line *line)
{
	struct lcdseg_property prop = { reader->dev, node, "default-message" };

	if (!lcdseg_has_property(&prop))
		return 0;
	if (fwnode_property_string_array_count(node, prop.name) != 1 ||
	    fwnode_property_read_string(node, prop.name, &line->message))
		return lcdseg_bad_property(&prop, "needs one string");
	if (lcdseg_text_check(line->message, strlen(line->message)) < 0)
		return lcdseg_bad_property(&prop, "takes up to %d bytes of ASCII and degree signs",
					   LCDSEG_MAX_MESSAGE);

	return 0;
}

static int read_symbols(struct reader *reader, struct fwnode_handle *node, unsigned int line)
{
	struct lcdseg_property names = { reader->dev, node, "unit-names" };
	struct lcdseg_property prop = { reader->dev, node, "units" };
	struct lcdseg_line *target = &reader->glass->lines[line];
	const char *units[LCDSEG_MAX_SYMBOLS];
	int count;

	count = read_elements(reader, &prop, LCDSEG_MAX_SYMBOLS, false);
	if (count < 0)
		return count;
	if (!count && !lcdseg_has_property(&names))
		return 0;
	if (fwnode_property_string_array_count(node, names.name) != count ||
	    fwnode_property_read_string_array(node, names.name, units, count) != count)
		return lcdseg_bad_property(&names, "needs a name for each element of units");

	target->symbols = devm_kcalloc(reader->dev, count, sizeof(*target->symbols), GFP_KERNEL);
	if (!target->symbols)
		return -ENOMEM;

	for (int i = 0; i < count; i++) {
		enum lcdseg_flaw flaw;

		flaw = lcdseg_add_symbol(&reader->builder, line, units[i], reader->elements[i]);
		if (flaw == LCDSEG_FLAW_UNIT)
			return lcdseg_bad_property(&names, "\"%s\" is not a unit", units[i]);
		if (flaw)
			return report_flaw(reader, &prop, flaw, reader->elements[i]);
	}

	return 0;
}

static int alloc_digits(struct reader *reader, struct lcdseg_line *line, unsigned int count)
{
	line->digits = devm_kcalloc(reader->dev, count, sizeof(*line->digits), GFP_KERNEL);
	if (!line->digits)
		return -ENOMEM;

	line->num_digits = count;

	return 0;
}

static int read_line(struct reader *reader, struct fwnode_handle *node, unsigned int line)
{
	struct lcdseg_property prop = { reader->dev, node, "digit@0" };
	unsigned int count = fwnode_get_child_node_count(node);
	int err;

	if (!count)
		return lcdseg_bad_property(&prop, "is missing");

	err = alloc_digits(reader, &reader->glass->lines[line], count);
	if (err)
		return err;

	fwnode_for_each_child_node_scoped(node, child) {
		err = read_digit(reader, child, line);
		if (err)
			return err;
	}

	err = read_symbols(reader, node, line);
	if (err)
		return err;

	err = read_message(reader, node, &reader->glass->lines[line]);
	if (err)
		return err;

	return read_align(reader, node, &reader->glass->lines[line]);
}

/* This is the first line to be read, so none of its elements can be taken. */
static int read_example_line(struct reader *reader, const struct lcdseg_property *prop)
{
	struct lcdseg_glass *glass = reader->glass;
	unsigned int stride = lcdseg_columns_per_byte(glass->backplanes);
	u32 count;
	int ret;

	if (!reader->family->example_digit[0])
		return lcdseg_bad_property(prop, "this chip has no example glass");

	ret = lcdseg_read_number(prop, &count, 1, glass->columns / stride);
	if (ret < 0)
		return ret;

	ret = alloc_digits(reader, &glass->lines[0], count);
	if (ret)
		return ret;

	for (unsigned int index = 0; index < count; index++) {
		const char *name = reader->family->example_digit[glass->backplanes - 1];
		unsigned int element = index * stride * glass->backplanes;

		lcdseg_digit_init(&glass->lines[0].digits[index], 7);
		for (; *name; name++, element++) {
			if (*name == '.')
				lcdseg_add_mark(&reader->builder, 0, index, LCDSEG_MARK_POINT,
						element);
			else
				lcdseg_add_stroke(&reader->builder, 0, index, *name - 'a', element);
		}
	}

	return 0;
}

static int read_named_line(struct reader *reader, const char *name, unsigned int line)
{
	struct fwnode_handle *node __free(fwnode_handle) =
		device_get_named_child_node(reader->dev, name);
	struct lcdseg_property prop = lcdseg_own_property(reader->dev, name);
	struct lcdseg_property example =
		lcdseg_own_property(reader->dev, reader->family->properties.example_digits);

	if (!line && lcdseg_has_property(&example)) {
		if (node)
			return lcdseg_bad_property(&prop, "cannot go with %s", example.name);
		return read_example_line(reader, &example);
	}

	if (!node)
		return lcdseg_bad_property(&prop, "is missing, or a child is misnamed");

	return read_line(reader, node, line);
}

static int read_lines(struct reader *reader, unsigned int count)
{
	struct lcdseg_glass *glass = reader->glass;
	char name[20] = "digits";
	int err;

	glass->num_lines = count;
	glass->lines = devm_kcalloc(reader->dev, count, sizeof(*glass->lines), GFP_KERNEL);
	if (!glass->lines)
		return -ENOMEM;

	for (unsigned int line = 0; line < count; line++) {
		if (line)
			snprintf(name, sizeof(name), "digits-%u", line);
		err = read_named_line(reader, name, line);
		if (err)
			return err;
	}

	return 0;
}

static int read_icon(struct reader *reader, struct fwnode_handle *node, unsigned int index)
{
	struct lcdseg_property prop = { reader->dev, node, "reg" };
	struct lcdseg_icon *icon = &reader->glass->icons[index];
	int count;

	if (fwnode_property_count_u32(node, prop.name) < 2)
		return lcdseg_bad_property(&prop, "needs a column and a backplane");

	count = read_elements(reader, &prop, LCDSEG_MAX_BAR, false);
	if (count < 0)
		return count;

	icon->elements = devm_kcalloc(reader->dev, count, sizeof(*icon->elements), GFP_KERNEL);
	if (!icon->elements)
		return -ENOMEM;

	for (int i = 0; i < count; i++) {
		enum lcdseg_flaw flaw;

		flaw = lcdseg_add_icon_element(&reader->builder, index, reader->elements[i]);
		if (flaw)
			return report_flaw(reader, &prop, flaw, reader->elements[i]);
	}

	return 0;
}

/* The icons are in the order of their nodes. */
static int read_icons(struct reader *reader, struct fwnode_handle *node)
{
	struct lcdseg_glass *glass = reader->glass;
	int err;

	glass->icons = devm_kcalloc(reader->dev, fwnode_get_child_node_count(node),
				    sizeof(*glass->icons), GFP_KERNEL);
	if (!glass->icons)
		return -ENOMEM;

	fwnode_for_each_child_node_scoped(node, child) {
		err = read_icon(reader, child, glass->num_icons++);
		if (err)
			return err;
	}

	return 0;
}

static int read_font(struct reader *reader)
{
	struct lcdseg_property prop = lcdseg_own_property(reader->dev, "font");

	if (!lcdseg_has_property(&prop))
		return 0;
	if (fwnode_property_match_string(prop.node, prop.name, "legible"))
		return lcdseg_bad_property(&prop, "is not \"legible\"");
	reader->glass->legible = true;

	return 0;
}

static int read_glass(struct reader *reader)
{
	struct fwnode_handle *leds __free(fwnode_handle) =
		device_get_named_child_node(reader->dev, "leds");
	struct lcdseg_property example =
		lcdseg_own_property(reader->dev, reader->family->properties.example_digits);
	unsigned int lines = device_get_child_node_count(reader->dev);
	int err;

	/* Every child but "leds" has to be a line, so that a misspelt one is noticed. */
	if (leds)
		lines--;
	if (lcdseg_has_property(&example))
		lines++;

	err = read_font(reader);
	if (err)
		return err;

	err = read_lines(reader, lines);
	if (err)
		return err;

	return leds ? read_icons(reader, leds) : 0;
}

int devm_lcdseg_wiring_read(struct device *dev, const struct lcdseg_cascade *cascade,
			    struct lcdseg_glass *glass)
{
	unsigned int elements = lcdseg_cascade_columns(cascade) * cascade->backplanes;
	struct reader *reader;
	int err;

	glass->columns = lcdseg_cascade_columns(cascade);
	glass->backplanes = cascade->backplanes;

	reader = kvzalloc(struct_size(reader, roles, elements), GFP_KERNEL);
	if (!reader)
		return -ENOMEM;

	reader->dev = dev;
	reader->family = cascade->chip->family;
	reader->glass = glass;
	reader->builder = (struct lcdseg_builder) { glass, reader->roles };

	err = read_glass(reader);
	kvfree(reader);

	return err;
}
