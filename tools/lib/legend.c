// SPDX-License-Identifier: LGPL-2.1-or-later
/* The units beside a line, in a picture of the glass */

#include <string.h>

#include "lcdseg/lib/frame.h"
#include "lcdseg/lib/unit.h"
#include "legend.h"

/* Returns how many elements make up @unit, and whether all of them are @lit. */
static unsigned int count_symbols(const struct lcdseg_line *line, const char *unit,
				  const u8 *frame, bool *lit)
{
	unsigned int count = 0;

	*lit = true;
	for (unsigned int i = 0; i < line->num_symbols; i++) {
		if (strcmp(line->symbols[i].unit, unit) != 0)
			continue;
		*lit &= lcdseg_element_is_on(frame, line->symbols[i].element);
		count++;
	}
	return count;
}

/* A unit may have several elements. One element may serve as K and k, or as % and %RH. */
static bool repeats_unit(const struct lcdseg_line *line, const struct lcdseg_symbol *symbol)
{
	for (const struct lcdseg_symbol *other = line->symbols; other < symbol; other++)
		if (!strcmp(other->unit, symbol->unit) ||
		    (other->element == symbol->element &&
		     (!strcasecmp(other->unit, symbol->unit) ||
		      (*other->unit == '%' && *symbol->unit == '%'))))
			return true;
	return false;
}

static void add_units(struct legend *legend, const struct lcdseg_line *line, const u8 *frame,
		      bool prefixes)
{
	for (unsigned int i = 0; i < line->num_symbols; i++) {
		const char *unit = line->symbols[i].unit;

		if (lcdseg_symbol_is_prefix(&line->symbols[i]) != prefixes ||
		    repeats_unit(line, &line->symbols[i]))
			continue;
		count_symbols(line, unit, frame, &legend->lit[legend->count]);
		legend->unit[legend->count++] = unit;
	}
}

struct legend legend_of_line(const struct lcdseg_line *line, const u8 *frame)
{
	struct legend legend = { };

	add_units(&legend, line, frame, true);
	legend.prefixes = legend.count;
	add_units(&legend, line, frame, false);
	return legend;
}

bool legend_has_icon(const struct lcdseg_glass *glass, const struct lcdseg_icon *icon,
		     const u8 *frame)
{
	bool lit;

	for (unsigned int i = 0; icon->num_elements == 1 && i < glass->num_lines; i++) {
		const struct lcdseg_line *line = &glass->lines[i];

		for (unsigned int j = 0; j < line->num_symbols; j++)
			if (line->symbols[j].element == icon->elements[0] &&
			    count_symbols(line, line->symbols[j].unit, frame, &lit) == 1)
				return true;
	}
	return false;
}
