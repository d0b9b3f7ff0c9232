// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the chips of one type on a bus, and says on standard error what else it finds.
 * Most cannot be read, so the only way is to write to them: in their own protocol, and
 * only at those of their addresses where no other device is detected.
 */

#include <err.h>
#include <linux/bits.h>
#include <stdlib.h>
#include <string.h>

#include "identify.h"
#include "lib/direct.h"
#include "lib/error.h"
#include "lib/table/chips.h"
#include "lib/util.h"
#include "scan.h"

static int identify_and_tell(struct bus_link *i2c)
{
	const char *name = i2c->link.cascade.chip->name;
	int identity = identify(i2c);

	if (identity == IDENTITY_OTHER)
		warnx("0x%02x is another device, since it does not take a read as %s does; %s",
		      i2c->address, a_chip(name).text, "--force writes to it all the same");
	if (identity == IDENTITY_UNKNOWN)
		warnx("note: no read can tell whether 0x%02x is %s or another device",
		      i2c->address, a_chip(name).text);
	return identity;
}

/* Returns a bit for each subaddress that takes data, or a negative errno. */
static int try_subaddresses(struct bus_link *i2c, struct scan *scan, unsigned int bit)
{
	const struct lcdseg_chip *chip = scan->chip;
	u16 all = BIT(chip->subaddresses) - 1;
	u16 chips;

	if (lcdseg_chip_cascades(chip))
		chips = all & ~chip->family->find_silent(&i2c->link, all);
	else
		chips = identify_by_write(i2c);

	if (!chips && i2c->bus_error)
		return i2c->bus_error;

	if (!chips && i2c->link.acked_addresses) {
		scan->other |= bit;
		warnx("0x%02x acknowledges commands but no data, so it may not be %s",
		      i2c->address, a_chip(chip->name).text);
	} else if (chips == all && lcdseg_chip_cascades(chip)) {
		scan->crowded |= bit;
		warnx("every subaddress answers at 0x%02x. That is more likely %s than %u chips.",
		      i2c->address,
		      "another device, or an adapter that cannot see a missing acknowledge,",
		      chip->subaddresses);
	}
	return chips;
}

/* Returns a bit for each subaddress that has a chip, or a negative errno. */
static int scan_address(struct bus_link *i2c, struct scan *scan)
{
	unsigned int bit = BIT(i2c->address - scan->chip->address);
	int identity;

	if (i2c_link_held_address(i2c)) {
		scan->held |= bit;
		warnx("0x%02x is passed over, since a kernel driver holds it", i2c->address);
		return 0;
	}

	identity = scan->force ? IDENTITY_UNKNOWN : identify_and_tell(i2c);
	switch (identity) {
	case IDENTITY_ABSENT:
		return 0;
	case IDENTITY_OTHER:
		scan->other |= bit;
		return 0;
	case IDENTITY_CONFIRMED:
		return 1;
	default:
		return identity < 0 ? identity : try_subaddresses(i2c, scan, bit);
	}
}

static int open_address(struct bus_link *i2c, unsigned int bus, const struct lcdseg_chip *chip,
			unsigned int address)
{
	struct lcdseg_cascade every = { .chip = chip, .backplanes = LCDSEG_USUAL_BACKPLANES };

	for (unsigned int i = 0; i < chip->subaddresses; i++)
		lcdseg_cascade_add(&every, i);
	return bus_link_open(i2c, &(struct port){ .bus = bus }, address, &every);
}

/* Fails only if the bus cannot be used, and then as a function of the library does. */
int scan_bus(struct scan *scan)
{
	const struct lcdseg_chip *chip = scan->chip;

	for (unsigned int address = chip->address; lcdseg_chip_has_address(chip, address);
	     address++) {
		struct bus_link i2c;
		int chips;

		if ((scan->only && address != scan->only) ||
		    (scan->skip & BIT(address - chip->address)))
			continue;
		if (open_address(&i2c, scan->bus, chip, address))
			return -1;
		chips = scan_address(&i2c, scan);
		bus_link_close(&i2c);

		/* A cascade may have its first address beside this one. */
		direct_outdate(scan->bus, address);
		direct_outdate(scan->bus, address ^ 1);
		if (chips < 0)
			return set_error(-chips, "/dev/i2c-%u: cannot reach address 0x%02x: %s",
					 scan->bus, address, strerror(-chips));

		for (unsigned int i = 0; i < chip->subaddresses && scan->count < SCAN_MAX; i++) {
			if (chips & BIT(i)) {
				scan->found[scan->count].address = address;
				scan->found[scan->count++].subaddress = i;
			}
		}
	}
	return 0;
}

/* The first step of a scan alone, for an address that is about to be written to */
bool scan_finds_other(unsigned int bus, const struct lcdseg_chip *chip, unsigned int address)
{
	struct bus_link i2c;
	bool other;

	if (open_address(&i2c, bus, chip, address))
		return false;
	other = identify_and_tell(&i2c) == IDENTITY_OTHER;
	bus_link_close(&i2c);
	return other;
}
