// SPDX-License-Identifier: GPL-2.0
/* Pin tables on disk */

#include <csv.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "file.h"
#include "lib/error.h"
#include "lib/table/chips.h"
#include "loop.h"
#include "replace.h"
#include "terminal.h"

static struct table *load(const char *name, const char * const *override, bool unfinished)
{
	const struct table_request request = { override, unfinished, table_print_notes };

	return must_exist(strcmp(name, "-") ? table_read(name, &request) :
					      table_read_stream(standard_input, name, &request));
}

struct table *table_load(const char *name, const char * const override[SETTINGS])
{
	return load(name, override, false);
}

struct table *table_load_unfinished(const char *name)
{
	return load(name, NULL, true);
}

/*
 * A spreadsheet takes a cell that starts with one of =+-@ for a formula. Only an
 * icon's name can, and it means the same after the roles and "icon:".
 */
static char *cell_text(const struct name *name, const struct letters *letters)
{
	char *text;

	if (name->kind == NAME_UNUSED)
		return format("-");
	if (!strspn(name->text, "=+-@"))
		return format("%s", name->text);

	text = format("%s", "");
	for (const struct role *role = name->role; role < roles_end(name); role++)
		append(&text, "%u%s/", digit_number(letters, role->digit),
		       part_text(letters, role->part));
	for (unsigned int i = 0; i < name->units; i++)
		append(&text, "%uUNIT:%s/", digit_number(letters, name->unit[i].digit),
		       name->unit[i].text);
	append(&text, "icon:%s", name->icon);
	if (name->step)
		append(&text, "#%u", name->step);
	return text;
}

static void print_name(FILE *file, const struct name *name, const struct letters *letters)
{
	autofree char *text = cell_text(name, letters);

	fputc(',', file);
	if (strpbrk(text, ",\""))
		csv_fwrite(file, text, strlen(text));
	else
		fputs(text, file);
}

void options_print(FILE *file, const struct settings *settings, const char *before_each)
{
	for (unsigned int i = 0; option_names[i]; i++)
		if (lcdseg_cascade_has(&settings->cascade, FIRST_OPTION + i))
			fprintf(file, "%s%s", before_each, option_names[i]);
	for (unsigned int i = 0; retain_names[i]; i++)
		if (settings->retain & BIT(i))
			fprintf(file, "%s%s", before_each, retain_names[i]);
	fputc('\n', file);
}

static void print_place(FILE *file, const struct settings *settings)
{
	autofree char *positions = chip_positions(&settings->cascade, ',');
	autofree char *gpios = gpios_text(&settings->gpios);

	if (settings->on_gpios)
		fprintf(file, "gpios,%s\n", gpios);
	else if (lcdseg_chip_is_spi(settings->cascade.chip))
		fprintf(file, "select,%u\n", settings->address);
	else
		fprintf(file, "address,0x%02x\nsubaddresses,%s\n", settings->address, positions);
}

static void print_table(FILE *file, const struct table *table)
{
	const struct settings *settings = &table->settings;
	const struct lcdseg_cascade *cascade = &settings->cascade;

	fprintf(file, "chip,%s\n", cascade->chip->name);
	print_place(file, settings);
	fprintf(file, "bias,%s\n", settings_bias(settings));
	for (unsigned int i = 0; i < settings->num_lines; i++)
		fprintf(file, "%s,%u%s", i ? "" : "lines", settings->line[i],
			i + 1 < settings->num_lines ? "" : "\n");
	if (cascade->options >> FIRST_OPTION || settings->retain) {
		fputs(setting_names[SET_OPTIONS], file);
		options_print(file, settings, ",");
	}
	for (enum setting i = SET_ORDER; i < SET_OPTIONS; i++)
		if (table->setting[i].text)
			fprintf(file, "%s,%s\n", setting_names[i], table->setting[i].text);
	if (table->setting[SET_POINTS].text)
		fprintf(file, "points,%s\n", settings->points_left ? "left" : "right");

	fputs("S", file);
	for (unsigned int i = 0; i < table->backplanes; i++)
		fprintf(file, ",BP%u", i);

	for (unsigned int column = 0; column * table->backplanes < table->elements; column++) {
		fprintf(file, "\n%u", column);
		for (unsigned int i = 0; i < table->backplanes; i++)
			print_name(file, &table->name[column * table->backplanes + i],
				   &settings->letters);
	}
	fputc('\n', file);
}

/* Returns what saving writes, as a new string. */
char *table_text(const struct table *table, size_t *size)
{
	char *text = NULL;
	FILE *memory = open_memstream(&text, size);

	if (!memory)
		die("out of memory");
	print_table(memory, table);
	fclose(memory);
	return text;
}

/* Saving would lose what only a person put in the file: remarks, notes, pins. */
void table_keep_original(const struct table *table, const char *path)
{
	autofree char *original = format("%s.orig", path);
	autofree char *saved = NULL;
	autofree char *bytes = NULL;
	size_t size, old_size = 0;
	struct stat old;

	saved = table_text(table, &size);
	bytes = file_read(path, &old_size);
	if (!bytes || stat(path, &old))
		die("%s: %m", path);

	if (old_size != size || memcmp(bytes, saved, size) != 0) {
		if (!access(original, F_OK))
			die("%s has to be rewritten; move %s out of the way", path, original);
		if (!replace_file(original, bytes, old_size))
			die("%s: %m", original);
		chmod(original, old.st_mode & 0777);
		table_save(table, path);
		printf("The file as it was is now %s.\n", original);
	}
}

/* Whenever this is cut short, the old file is still whole. */
void table_save(const struct table *table, const char *path)
{
	autofree char *text = NULL;
	size_t size;

	text = table_text(table, &size);
	if (!replace_file(path, text, size))
		die("%s: %m", path);
}
