// SPDX-License-Identifier: GPL-2.0
/* The options that replace a pin table's own settings */

#include "table_options.h"

static const struct argp_option table_options[] = TABLE_OPTIONS_AND({ });

static const char *override[SETTINGS];

void take_table_option(int key, const char *value)
{
	for (unsigned int i = 0; i < SETTINGS; i++)
		if (table_options[i].key == key)
			override[i] = value;
}

struct table *load_table_with_options(const char *path)
{
	return table_load(path, override);
}
