// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Fills in a glass, and checks which roles may share an element: the strokes of
 * one digit may, and so may the marks and symbols of one line and one icon.
 * Symbols of several lines may share an element that is no mark.
 */

#include <linux/string.h>

#include "build.h"
#include "unit.h"

#define SEVERAL_LINES	0xffff

/* Makes a digit that has neither strokes nor marks yet. */
void lcdseg_digit_init(struct lcdseg_digit *digit, unsigned int num_strokes)
{
	*digit = (struct lcdseg_digit) { .num_strokes = num_strokes };

	for (unsigned int i = 0; i < LCDSEG_MAX_STROKES; i++)
		digit->strokes[i] = LCDSEG_NO_ELEMENT;
}

enum lcdseg_flaw lcdseg_add_stroke(struct lcdseg_builder *builder, unsigned int line,
				   unsigned int digit, unsigned int stroke, unsigned int element)
{
	struct lcdseg_roles *roles = &builder->roles[element];

	if (roles->mark || roles->symbol || roles->icon)
		return LCDSEG_FLAW_TAKEN;
	if (roles->stroke && (roles->line != line || roles->digit != digit))
		return LCDSEG_FLAW_TAKEN;

	*roles = (struct lcdseg_roles) { .line = line, .digit = digit, .stroke = true };
	builder->glass->lines[line].digits[digit].strokes[stroke] = element;

	return LCDSEG_FLAW_NONE;
}

enum lcdseg_flaw lcdseg_add_mark(struct lcdseg_builder *builder, unsigned int line,
				 unsigned int digit, unsigned int mark, unsigned int element)
{
	struct lcdseg_mark *target = &builder->glass->lines[line].digits[digit].marks[mark];
	struct lcdseg_roles *roles = &builder->roles[element];

	if (digit && (mark == LCDSEG_MARK_MINUS || mark == LCDSEG_MARK_PLUS))
		return LCDSEG_FLAW_SIGN;
	if (roles->stroke || ((roles->mark || roles->symbol) && roles->line != line))
		return LCDSEG_FLAW_TAKEN;
	if (lcdseg_mark_has_element(target, element))
		return LCDSEG_FLAW_TAKEN;
	if (target->num_elements == LCDSEG_MAX_MARK_ELEMENTS)
		return LCDSEG_FLAW_FULL;

	roles->line = line;
	roles->digit = digit;
	roles->mark = true;
	target->elements[target->num_elements++] = element;

	return LCDSEG_FLAW_NONE;
}

/* Makes @element one of those that show @unit for a line. Changes nothing on failure. */
enum lcdseg_flaw lcdseg_add_symbol(struct lcdseg_builder *builder, unsigned int line,
				   const char *unit, unsigned int element)
{
	struct lcdseg_line *target = &builder->glass->lines[line];
	struct lcdseg_roles *roles = &builder->roles[element];
	struct lcdseg_symbol symbol = { .element = element };

	if (!lcdseg_unit_parse(symbol.unit, unit, strlen(unit)))
		return LCDSEG_FLAW_UNIT;
	if (roles->stroke || (roles->mark && roles->line != line))
		return LCDSEG_FLAW_TAKEN;
	if (target->num_symbols == LCDSEG_MAX_SYMBOLS)
		return LCDSEG_FLAW_FULL;

	roles->line = roles->symbol && roles->line != line ? SEVERAL_LINES : line;
	roles->symbol = true;
	target->symbols[target->num_symbols++] = symbol;

	return LCDSEG_FLAW_NONE;
}

/* Adds the next step of a bar, or the one element of a plain icon. */
enum lcdseg_flaw lcdseg_add_icon_element(struct lcdseg_builder *builder, unsigned int icon,
					 unsigned int element)
{
	struct lcdseg_icon *target = &builder->glass->icons[icon];
	struct lcdseg_roles *roles = &builder->roles[element];

	if (roles->stroke || roles->icon)
		return LCDSEG_FLAW_TAKEN;
	if (target->num_elements == LCDSEG_MAX_BAR)
		return LCDSEG_FLAW_FULL;

	roles->icon = true;
	target->elements[target->num_elements++] = element;

	return LCDSEG_FLAW_NONE;
}
