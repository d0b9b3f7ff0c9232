// SPDX-License-Identifier: GPL-2.0
/* The options that replace a pin table's own settings */

#include "table_options.h"

static const struct argp_option table_options[] = TABLE_OPTIONS_AND({ });

static const char *override[SETTINGS];

void take_table_option(int key, const char *value)
{
	for (unsigned int i = 0; i < SET_GPIOS; i++)
		if (table_options[i].key == key)
			override[i] = value;
}

/* --gpios is among the options that all commands have. */
struct table *load_table_with_options(const struct arguments *args)
{
	if (args->has_port && args->port.kind == PORT_GPIO)
		override[SET_GPIOS] = port_text(&args->port);
	return table_load(args->word[0], override);
}
