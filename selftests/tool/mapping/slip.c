// SPDX-License-Identifier: GPL-2.0
/* The slips: a wrong yes or no, a missed element, and a wrong name */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "desk.h"

struct list {
	char (*slips)[SLIP_SIZE];
	unsigned int count;
	const char *honest;
};

static void add(struct list *list, unsigned int digit, const char *text)
{
	char *slip = list->slips[list->count];

	if (digit)
		snprintf(slip, SLIP_SIZE, "%u%s", digit, text);
	else
		snprintf(slip, SLIP_SIZE, "%s", text);
	list->count += !!strcmp(slip, list->honest);
}

/* Every other part of the digit, the same part of its neighbours, and a symbol */
static void add_wrong_names(struct list *list)
{
	char *part;
	unsigned int digit = strtoul(list->honest, &part, 10);

	if (digit && !strchr(part, '/')) {
		add(list, digit + 1, part);
		if (digit > 1)
			add(list, digit - 1, part);
	}
	for (enum part other = 0; other < PARTS; other++)
		add(list, digit ? digit : 1, part_names[other]);
	add(list, 0, "mystery");
}

unsigned int slips_of(const char *question, const char *honest, char slips[MAX_SLIPS][SLIP_SIZE])
{
	struct list list = { slips, 0, honest };

	if (strstr(question, "Which lines")) {
		add(&list, 0, "0");
	} else if (strstr(question, "(y/n)")) {
		add(&list, 0, *honest == 'n' ? "y" : "n");
	} else if (strstr(question, "(Enter if nothing)")) {
		add(&list, 0, "");
		if (*honest)
			add_wrong_names(&list);
	}
	return list.count;
}
