// SPDX-License-Identifier: GPL-2.0
/* The problems whose remedies depend on the kind of machine */

#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "display/machine.h"
#include "doctor.h"
#include "lcdseg/chips/cascade.h"
#include "lcdseg/chips/family.h"
#include "terminal.h"

#define SETUP		"'sudo lcdsegctl setup'"
#define PI_FLAVOUR	"-rpi-"

static const char *boot_folder(void)
{
	return machine_boot_folder() ?: "/boot/firmware";
}

/* The words that complete "If that finds nothing," */
static char *how_to_build(void)
{
	autofree char *headers = NULL;
	struct utsname kernel = { };
	const char *flavour;

	uname(&kernel);
	headers = format("/lib/modules/%s/build/include", kernel.release);
	if (!access(headers, F_OK))
		return format("run 'sudo dkms autoinstall';\n  %s",
			      "the module needs Linux 6.1.79 or a later 6.1, or 6.5 or later");

	/* A Raspberry Pi's package for the flavour also brings the headers of later kernels. */
	flavour = strstr(kernel.release, PI_FLAVOUR);
	return format("the kernel's headers are missing:\n"
		      "  run 'sudo apt install linux-headers-%s'",
		      flavour ? flavour + 1 : kernel.release);
}

void report_no_module(void)
{
	autofree char *build = how_to_build(), *remedy = NULL;

	/* The headers of a 64-bit kernel can break a 32-bit system. */
	if (machine_is_32_on_64())
		remedy = format("None can be built on a 32-bit system with a 64-bit kernel.\n  %s",
				"Run " SETUP ", which works without it, or move to the 64-bit OS.");
	else
		remedy = format("Run 'sudo modprobe lcdseg'. If that finds nothing, %s.\n  %s",
				build, "Or run " SETUP ", which also works without the module.");
	report(remedy, "the module is not loaded");
}

void report_no_node(void)
{
	autofree char *on_pi = format("Run %s; or add dtoverlay=lcdseg,<chip> to\n"
				      "  %s/config.txt, and reboot. Chips other than NXP's\n"
				      "  have the overlays lcdseg-rohm, -holtek, -spi and -gpio.",
				      SETUP, boot_folder());

	report(machine_is_raspberry_pi() ? on_pi :
	       "Run " SETUP ", which prints the node to add to the board's tree.",
	       "the device tree has no node for a display");
}

static unsigned int position_of(const struct scan *scan, unsigned int index)
{
	bool second = scan->found[index].address != scan->found[0].address;

	return scan->found[index].subaddress + (second ? LCDSEG_SECOND_ADDRESS : 0);
}

/* The chips that answer as a list of positions, each after @separator but the first */
static char *list_positions(const struct scan *scan, const char *separator)
{
	char *list = format("%u", position_of(scan, 0));

	for (unsigned int i = 1; i < scan->count; i++)
		append(&list, "%s%u", separator, position_of(scan, i));
	return list;
}

/* Whether the chips that answer have the positions of @cascade, in whatever order */
static bool same_positions(const struct lcdseg_cascade *cascade, const struct scan *scan)
{
	unsigned int described = 0, found = 0;

	for (unsigned int i = 0; i < cascade->num_chips; i++)
		described |= BIT(cascade->position[i]);
	for (unsigned int i = 0; i < scan->count; i++)
		found |= BIT(position_of(scan, i));
	return described == found || !lcdseg_chip_cascades(cascade->chip);
}

/* Whether every chip answers that is described, and perhaps more */
static bool all_answer(const struct description *description, const struct scan *scan)
{
	const struct lcdseg_cascade *cascade = &description->cascade;
	unsigned int count = 0;

	for (unsigned int i = 0; i < cascade->num_chips; i++) {
		unsigned int address = cascade->position[i] / LCDSEG_SECOND_ADDRESS;

		for (unsigned int j = 0; j < scan->count; j++)
			count += scan->found[j].address == (description->address ^ address) &&
				 scan->found[j].subaddress ==
				 cascade->position[i] % LCDSEG_SECOND_ADDRESS;
	}
	return count == cascade->num_chips;
}

static char *advice_for_node(const struct lcdseg_chip *chip, const struct scan *scan)
{
	unsigned int first = scan->found[0].address, last = scan->found[scan->count - 1].address;
	char *advice, *positions;

	if (machine_is_raspberry_pi() && scan->count > 1 && lcdseg_chip_cascades(chip))
		return format("Run " SETUP ", which makes an overlay for several chips.");

	if (machine_is_raspberry_pi()) {
		advice = format("Have addr=0x%02x", first);
		if (lcdseg_chip_cascades(chip))
			append(&advice, ",subaddress=%u", scan->found[0].subaddress);
		append(&advice, " in the dtoverlay line of\n"
		       "  %s/config.txt, and reboot; or run %s.", boot_folder(), SETUP);
		return advice;
	}

	if (first != last && lcdseg_chip_cascades(chip))
		advice = format("Give its node reg = <0x%02x 0x%02x>", first, last);
	else
		advice = format("Give its node reg = <0x%02x>", first);
	positions = list_positions(scan, " ");
	if (lcdseg_chip_cascades(chip))
		append(&advice, " and %s = <%s>", chip->family->properties.subaddresses, positions);
	append(&advice, ", and reboot.");
	free(positions);
	return advice;
}

/* It names only the rows that have to change. */
static char *advice_for_table(const struct description *description, const struct scan *scan)
{
	autofree char *positions = list_positions(scan, ",");
	bool moved = scan->found[0].address != description->address;
	bool renumbered = !same_positions(&description->cascade, scan);
	char *advice = format("Have the row%s", moved && renumbered ? "s" : "");

	if (moved)
		append(&advice, " 'address,0x%02x'", scan->found[0].address);
	if (renumbered)
		append(&advice, "%s 'subaddresses,%s'", moved ? " and" : "", positions);
	append(&advice, " in %s.", printable(description->glass));
	return advice;
}

static char *advice_for_chips(const struct description *description, const struct scan *scan)
{
	if (all_answer(description, scan))
		return format("That is where it is said to be. Look for a loose wire, a weak\n"
			      "  supply or a long cable, and read the name on the chip.%s",
			      description->glass ? "" : " Then reboot.");
	if (description->glass)
		return advice_for_table(description, scan);
	return advice_for_node(description->cascade.chip, scan);
}

/* @scan has found at least one chip. */
void report_found(const struct description *description, const struct scan *scan)
{
	autofree char *advice = advice_for_chips(description, scan);
	autofree char *places = format("%s", "");

	for (unsigned int i = 0; i < scan->count; i++)
		append(&places, "%s0x%02x subaddress %u", i ? ", " : "", scan->found[i].address,
		       scan->found[i].subaddress);
	report(advice, "what answers on bus %u is %s", scan->bus, places);
}
