// SPDX-License-Identifier: GPL-2.0
/* The undo stack */

#include <stdlib.h>
#include <string.h>

#include "session.h"

/* Only a name's text is kept, since all else about it follows from that. */
struct state {
	struct state *before;
	struct progress progress;
	struct settings settings;
	char *names;		/* a line for each element; "-" if it is unused */
};

/* Saves the state before a question. */
void history_push(struct session *session)
{
	const struct table *table = session->table;
	struct state *state = zalloc(sizeof(*state));
	size_t size = 1;
	char *end;

	for (unsigned int i = 0; i < table->elements; i++)
		size += strlen(table->name[i].text) + sizeof("-");
	*state = (struct state){ session->history, session->now, table->settings, zalloc(size) };
	session->history = state;

	end = state->names;
	for (const struct name *name = table->name; name < table->name + table->elements; name++)
		end = stpcpy(stpcpy(end, name->kind == NAME_UNUSED ? "-" : name->text), "\n");
}

static void history_drop(struct session *session)
{
	struct state *state = session->history;

	session->history = state->before;
	free(state->names);
	free(state);
}

/* Restores the last saved state, and drops it. Returns false if there is none. */
bool history_pop(struct session *session)
{
	struct table *table = session->table;
	struct state *state = session->history;
	char *rest;

	if (!state)
		return false;
	session->now = state->progress;
	table->settings = state->settings;
	set_backplanes(table, state->settings.cascade.backplanes);

	rest = state->names;
	for (struct name *name = table->name; name < table->name + table->elements; name++) {
		const char *text = strsep(&rest, "\n");

		*name = (struct name){ };
		if (*text)
			name_from_text(name, text, &table->settings.letters);
	}

	history_drop(session);
	return true;
}

void history_free(struct session *session)
{
	while (session->history)
		history_drop(session);
}
