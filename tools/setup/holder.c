// SPDX-License-Identifier: GPL-2.0
/* Takes the chip from the driver, if an earlier run or an overlay has given it to that */

#include <err.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "display/attribute.h"
#include "journal.h"
#include "ledger.h"
#include "setup.h"

struct loan {
	unsigned int bus, address;
	char picture[3 * LCDSEG_MAX_FRAME + 1];	/* the file "segments" */
};

/* By the address less the chip's lowest */
static struct loan loans[8];

static char *client_name(unsigned int bus, unsigned int address)
{
	return format("%u-%04x", bus, address);
}

/* Returns the folder in sysfs of the driver's display there as a new string, or NULL. */
char *holder_dir(unsigned int bus, unsigned int address)
{
	char *pattern = format(DRIVER_DIR "/%u-%04x/lcdseg/lcdseg*", bus, address), *dir = NULL;
	glob_t found = { };

	if (!glob(pattern, 0, NULL, &found))
		dir = format("/sys/class/lcdseg/%s", basename(found.gl_pathv[0]));
	globfree(&found);
	free(pattern);
	return dir;
}

/* @action is "bind" or "unbind". */
static bool tell_driver(const char *action, unsigned int bus, unsigned int address)
{
	char *client = client_name(bus, address);
	int error = attribute_put(DRIVER_DIR, action, client);

	free(client);
	return !error;
}

bool holder_bind(unsigned int bus, unsigned int address)
{
	return tell_driver("bind", bus, address);
}

bool holder_unbind(unsigned int bus, unsigned int address)
{
	return tell_driver("unbind", bus, address);
}

/* The driver's probe may fail, which must not keep the rest from being taken back. */
static void rebind(const char *client)
{
	char *device = format("/sys/bus/i2c/devices/%s", client);
	char *driver = format("%s/driver", device);

	if (file_exists(device) && !file_exists(driver) && attribute_put(DRIVER_DIR, "bind", client))
		warnx("the driver does not take the chip %s back; 'lcdsegctl doctor' tells why",
		      client);
	free(driver);
	free(device);
}

static bool give_back(const void *data, size_t size)
{
	const struct loan *loan = data;
	char *client = client_name(loan->bus, loan->address), *dir;

	rebind(client);
	dir = holder_dir(loan->bus, loan->address);
	if (dir)
		attribute_put(dir, "segments", loan->picture);
	free(dir);
	free(client);
	return true;
}

/* For --undo, which finds nothing to do for those that the driver has again */
static void note_unbound(const struct loan *loan)
{
	char *clients = ledger_get(own.running, "unbound") ?: format("%s", "");
	char *client = client_name(loan->bus, loan->address);

	if (!strstr(clients, client))
		append(&clients, " %s", client);
	ledger_set(own.running, "unbound", clients);
	free(client);
	free(clients);
}

static void take(struct loan *loan, const char *dir)
{
	char *picture = read_file(dir, "segments", NULL);

	snprintf(loan->picture, sizeof(loan->picture), "%s", picture ? picture : "");
	free(picture);

	note_unbound(loan);
	journal_hold();
	if (!holder_unbind(loan->bus, loan->address))
		errx(EXIT_FAILURE, "the driver does not let go of %s", basename(dir));
	journal_add(give_back, loan, sizeof(*loan));
	journal_release();
}

/* With an address for an answer, a display at another is none of setup's business. */
static bool is_wanted(unsigned int address)
{
	const char *answer = answer_known(QUESTION_ADDRESS);
	unsigned int wanted;

	return !answer || !parse_number(answer, 0x7f, &wanted) || wanted == address;
}

void holder_take_over(struct setup *setup)
{
	for (unsigned int i = 0; i < setup->chip->addresses && i < ARRAY_SIZE(loans); i++) {
		struct loan *loan = &loans[i];
		char *dir;

		loan->bus = setup->bus;
		loan->address = setup->chip->address + i;
		dir = holder_dir(loan->bus, loan->address);
		if (dir && is_wanted(loan->address) && !(setup->others & BIT(i))) {
			printf("\nThe driver already runs the chip at 0x%02x, as the display %s.\n"
			       "Programs that use that display lose it while setup has the chip.\n",
			       loan->address, basename(dir));
			if (question_permit("Shall setup take the chip from the driver?")) {
				take(loan, dir);
				setup->taken |= BIT(i);
			}
		}
		free(dir);
	}
}

/* Returns the chips that turn out not to drive this glass. */
void holder_give_back_others(const struct setup *setup)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(loans); i++)
		if ((setup->taken & BIT(i)) && !wiring_uses(&setup->wiring, loans[i].address))
			give_back(&loans[i], sizeof(loans[i]));
}

void holder_undo(void)
{
	char *clients = ledger_get(own.running, "unbound"), *rest = clients, *client;

	while ((client = strsep(&rest, " ")))
		if (*client)
			rebind(client);
	free(clients);
}
