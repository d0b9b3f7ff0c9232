// SPDX-License-Identifier: LGPL-2.1-or-later
/* The chips of the driver's table, by the names that people give them */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "chips.h"
#include "lib/util.h"

/* The names are spoken letter by letter, so the article goes by the first letter's name. */
struct chip_phrase a_chip(const char *name)
{
	struct chip_phrase phrase;

	snprintf(phrase.text, sizeof(phrase.text), "%s %s",
		 strspn(name, "aefhilmnorsx") ? "an" : "a", name);
	for (char *c = strchr(phrase.text, ' '); *c; c++)
		*c = (char)toupper((unsigned char)*c);
	memcpy(phrase.capital, phrase.text, sizeof(phrase.capital));
	phrase.capital[0] = 'A';
	return phrase;
}

/* Also takes a name as it is printed on the part or in a catalogue, such as NXP PCF8576DT/2. */
const struct lcdseg_chip *chip_find_part(const char *text)
{
	static const char * const packages[] = {
		"", "T", "TT", "TS", "H", "HL", "HN", "P", "U", "UG",
		"A", "ATT", "AHN", "DTT", "AFS", "AMUV", "FUV", "AFUV", NULL
	};
	/* Among NXP's chips, a B is for another bus. The HT1621D lacks every other column. */
	static const char * const spi_packages[] = { "", "B", "G", NULL };
	const struct lcdseg_chip *best = NULL;

	for (const struct lcdseg_chip *chip = lcdseg_chips; chip->name; chip++) {
		size_t vendor = strcspn(chip->compatible, ","), len = strlen(chip->name);
		const char *part = text;
		char package[8];

		if (!strncasecmp(part, chip->compatible, vendor))
			part += vendor + strspn(part + vendor, " ,");
		if (strncasecmp(part, chip->name, len) != 0)
			continue;
		snprintf(package, sizeof(package), "%.*s", (int)strcspn(part + len, "/"),
			 part + len);
		/* A package that makes a difference, as the PCA85176T's does, has its own row. */
		if (find_word(package, lcdseg_chip_is_spi(chip) ? spi_packages : packages) >= 0 &&
		    (!best || len > strlen(best->name)))
			best = chip;
	}
	return best;
}

/* All of them, as a new string */
char *chip_names(void)
{
	char *names = format("%s", lcdseg_chips->name);

	for (const struct lcdseg_chip *chip = lcdseg_chips + 1; chip->name; chip++)
		append(&names, " %s", chip->name);
	return names;
}

/* The HT1622 has only 1/4. */
bool chip_has_two_biases(const struct lcdseg_chip *chip)
{
	return chip->options & (BIT(LCDSEG_HALF_BIAS) | BIT(LCDSEG_QUARTER_BIAS));
}

/* The subaddresses in column order, as a new string */
char *chip_positions(const struct lcdseg_cascade *cascade, char separator)
{
	char *text = format("%u", cascade->position[0]);

	for (unsigned int i = 1; i < cascade->num_chips; i++)
		append(&text, "%c%u", separator, cascade->position[i]);
	return text;
}
