// SPDX-License-Identifier: GPL-2.0
/* The options that replace a pin table's own settings */

#include "table_options.h"

struct table *load_table_with_options(const struct arguments *args)
{
	autofree char *port = port_text(&args->port);
	const char *override[SETTINGS];

	for (enum setting i = 0; i < SETTINGS; i++)
		override[i] = given(setting_names[i]);
	/* --gpios is among the options that all commands have. */
	if (args->has_port && args->port.kind == PORT_GPIO)
		override[SET_GPIOS] = port;
	return table_load(args->word[0], override);
}
