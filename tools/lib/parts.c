// SPDX-License-Identifier: GPL-2.0
/* Finding an icon by the name that a user types */

#include <stdlib.h>
#include <string.h>
#include <unicase.h>
#include <uninorm.h>

#include "display.h"

#define TABLE_PREFIX	"icon:"

/* An accented letter equals the letter followed by its accent. */
static bool same_name(const char *a, const char *b, bool any_case)
{
	const uint8_t *first = (const uint8_t *)a, *second = (const uint8_t *)b;
	int order = 1;

	if (any_case)
		u8_casecmp(first, strlen(a), second, strlen(b), NULL, UNINORM_NFD, &order);
	else
		u8_normcmp(first, strlen(a), second, strlen(b), UNINORM_NFD, &order);
	return order == 0;
}

/* Returns the index of the icon, or fails with ENOENT; or with ENOTUNIQ, if @name fits two. */
static int match(const struct lcdseg_display *display, const char *name, bool any_case)
{
	int found = -1;

	for (unsigned int i = 0; i < display->glass.num_icons; i++) {
		if (!same_name(name, display->icon_names[i], any_case))
			continue;
		if (found >= 0)
			return set_error(ENOTUNIQ, "%s has the icons '%s' and '%s'; name one exactly",
					 display->name, display->icon_names[found],
					 display->icon_names[i]);
		found = (int)i;
	}
	return found < 0 ? set_errno(ENOENT) : found;
}

/* Case matters only where it tells two icons apart, as it does m and M. */
static int lookup(const struct lcdseg_display *display, const char *name)
{
	int found = match(display, name, false);

	return found >= 0 || errno != ENOENT ? found : match(display, name, true);
}

/* Returns the index among the loaded icons. */
int display_find_icon(const struct lcdseg_display *display, const char *name)
{
	char *spelling = format("%s", name);
	int found;

	/* sysfs writes a slash as '!', so an icon's name has a slash for either. */
	replace_char(spelling, '!', '/');
	found = lookup(display, spelling);
	if (found < 0 && errno == ENOENT && !strncasecmp(spelling, TABLE_PREFIX, strlen(TABLE_PREFIX)))
		found = lookup(display, spelling + strlen(TABLE_PREFIX));
	free(spelling);

	if (found < 0 && errno == ENOENT)
		return set_error(EINVAL, "%s has no icon '%s'; see 'lcdsegctl icon'", display->name,
				 name);
	return found;
}
