/* SPDX-License-Identifier: GPL-2.0 */
/* How setup changes the system, and undoes changes. Nothing here knows of chips. */
#ifndef SETUP_SYSTEM_H
#define SETUP_SYSTEM_H

#include "lib/util.h"

/* What setup knows between runs, and the copies that it keeps */
#define STATE_DIR	"/var/lib/lcdseg"

/* The property by which an overlay asks for the N of lcdsegN */
#define NUMBER_PROPERTY	"linux,display-number"

/* The kernel gets three seconds to make a device appear. */
#define WAIT_STEPS	60
#define WAIT_STEP_MS	50

#define RUNNING_STEM	"/run/lcdseg-setup"

/* The names of all that setup writes for one display. The strings are never freed. */
struct places {
	const char *name;	/* empty for the unnamed display */
	const char *option;	/* " --name NAME", or empty */
	const char *title;	/* "display NAME", or "unnamed display" */
	const char *table, *record, *modules;
	const char *overlay;	/* as in a dtoverlay line */
	const char *line;	/* that line; the overlay holds all settings itself */
	const char *backup;	/* what is added to the name of config.txt */
	const char *answers, *draft;
	/*
	 * The ledgers of what --undo has to revert: changes that survive a reboot, and
	 * the others
	 */
	const char *persistent, *runtime;
};

/* places.c */
extern struct places own;	/* those of the display that this run is for */
struct places places_of(const char *name);
const struct places *places_others(void);

/* journal.c, which rolls back the changes of a setup that does not finish */
#define UNDO_COMMAND	"sudo lcdsegctl setup --undo"
#define TAKEN_BACK \
	"Setup has taken back what it changed.\n" \
	"A bus or a module that it has turned on stays on until the next boot.\n"

/* Returns false, having said why, if the change cannot be undone. */
typedef bool (*journal_undo_fn)(const void *data, size_t size);

FILE *file_temporary(void);
int journal_run(int (*work)(void *context), void *context);

/* Bracket a change and its journal entry, so that no signal comes between them. Calls nest. */
void journal_block_signals(void);
void journal_unblock_signals(void);
void journal_add(journal_undo_fn undo_fn, const void *data, size_t size);

long journal_mark(void);
bool journal_rewind(long mark);

/* files.c */
bool file_exists(const char *path);
bool file_exists_in(const char *dir, const char *name);
bool file_appears(const char *path);
bool file_holds(const char *path, const void *bytes, size_t size);

/*
 * These replace a file in one step, or remove it if @bytes is NULL, and end the program
 * when they fail. The journal rolls back what file_change() does.
 */
void file_write(const char *path, const void *bytes, size_t size);
void file_change(const char *path, const void *bytes, size_t size);

/*
 * ledger.c, which lets --undo revert the changes of a run that has finished.
 *
 * In the persistent ledger:
 *   a path	is a file that setup installed, with where the one before it is kept, or ""
 *   "line"	is the line that setup has added to config.txt
 *   "lead"	is what it had to add before that line
 * In the runtime one:
 *   "overlay"	is a folder in sysfs that exists while setup's overlay is loaded
 *   "unbound"	lists the clients that setup has unbound from the driver, each after a space
 *   "stale"	is there if the kernel describes the chip otherwise than setup's overlay does
 */
struct json_object *ledger_load(const char *ledger);
void ledger_assign(struct json_object *object, const char *key, const char *value);
void ledger_save(const char *ledger, struct json_object *object, typeof(file_write) *put);
bool ledger_is_damaged(const char *ledger);
char *ledger_find_file(const char *ledger, const char *ending);
char *ledger_get(const char *ledger, const char *key);
bool ledger_has(const char *ledger, const char *key);
void ledger_set(const char *ledger, const char *key, const char *value);

char *ledger_original_of(const char *path);
void ledger_install(const char *path, const void *bytes, size_t size);
void ledger_uninstall(const char *path);
void ledger_uninstall_all(void);

/* external.c; each list of arguments starts with the program's name, and ends with NULL. */
#define ARGV(...)	((const char * const []){ __VA_ARGS__, NULL })

bool external_run(const char * const *argv);
bool external_exists(const char *name);
char *external_filter(const char * const *argv, const char *input, size_t *size);

#endif
