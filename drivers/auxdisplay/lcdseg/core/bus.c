// SPDX-License-Identifier: GPL-2.0
/* Reads the firmware properties of the chips that are common to all buses */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/minmax.h>

#include "../chips/family.h"
#include "bus.h"
#include "property.h"

static int lcdseg_read_no_ack(struct lcdseg_bus *bus)
{
	const struct lcdseg_chip *chip = bus->link.cascade.chip;
	const char *name = chip->family->properties.no_ack;
	struct lcdseg_property prop = lcdseg_own_property(bus->dev, name);

	bus->no_ack = lcdseg_has_property(&prop);
	if (bus->no_ack && !chip->ack_pin)
		return lcdseg_bad_property(&prop, "this chip has no SDAACK pin");

	return 0;
}

static int lcdseg_read_positions(struct device *dev, struct lcdseg_cascade *cascade,
				 unsigned int num_addresses)
{
	const char *name = cascade->chip->family->properties.subaddresses;
	struct lcdseg_property prop = lcdseg_own_property(dev, name);
	u32 position[LCDSEG_MAX_CHIPS] = { };
	int count, err;

	count = lcdseg_read_cells(&prop, position, LCDSEG_MAX_CHIPS);
	if (count < 0)
		return count;

	/* Without the property there is one chip, on subaddress 0. */
	for (int i = 0; i < max(count, 1); i++) {
		err = lcdseg_cascade_add(cascade, position[i]);
		if (err == -EOPNOTSUPP)
			return lcdseg_bad_property(&prop, "this chip cannot be cascaded");
		if (err == -EEXIST)
			return lcdseg_bad_property(&prop, "%u is there twice", position[i]);
		if (err)
			return lcdseg_bad_property(&prop, "%u is out of range", position[i]);
		if (cascade->num_addresses > num_addresses)
			return lcdseg_bad_property(&prop, "%u needs a second address in reg",
						   position[i]);
	}

	for (unsigned int address = 0; address < num_addresses; address++)
		if (!lcdseg_cascade_chips_on(cascade, address))
			return lcdseg_bad_property(&prop, "one address in reg has no chip");

	return 0;
}

static int lcdseg_read_options(struct device *dev, struct lcdseg_cascade *cascade)
{
	const char * const *names = cascade->chip->family->properties.option;
	int err;

	for (unsigned int option = 0; option < LCDSEG_OPTIONS; option++) {
		struct lcdseg_property prop = lcdseg_own_property(dev, names[option]);

		if (!lcdseg_has_property(&prop))
			continue;

		err = lcdseg_cascade_add_option(cascade, option);
		if (err == -EEXIST)
			return lcdseg_bad_property(&prop, "cannot go with %s", names[LCDSEG_BOOST]);
		if (err)
			return lcdseg_bad_property(&prop, "this chip has no such setting");
	}

	return 0;
}

static int lcdseg_read_backplanes(struct device *dev, struct lcdseg_cascade *cascade)
{
	const struct lcdseg_chip *chip = cascade->chip;
	struct lcdseg_property prop = lcdseg_own_property(dev, chip->family->properties.backplanes);
	char modes[LCDSEG_BACKPLANES_SIZE];
	int ret;

	cascade->backplanes = lcdseg_chip_default_backplanes(chip);
	ret = lcdseg_read_cells(&prop, &cascade->backplanes, 1);
	if (ret < 0)
		return ret;
	if (lcdseg_chip_has_backplanes(chip, cascade->backplanes))
		return 0;

	lcdseg_chip_name_backplanes(chip, modes);

	return lcdseg_bad_property(&prop, "this chip drives %s backplanes, not %u", modes,
				   cascade->backplanes);
}

/**
 * devm_lcdseg_bus_init() - read the chips' properties and allocate the shadow RAM
 * @bus: with its device and the link's chip type set
 * @num_addresses: number of bus addresses that the device has
 *
 * The caller sets the link's transfer callbacks and limits afterwards.
 *
 * Return: 0, -ENOMEM, or -EINVAL for a bad property, which is logged.
 */
int devm_lcdseg_bus_init(struct lcdseg_bus *bus, unsigned int num_addresses)
{
	struct lcdseg_link *link = &bus->link;
	struct device *dev = bus->dev;
	unsigned int size;
	int err;

	err = lcdseg_read_options(dev, &link->cascade);
	if (err)
		return err;

	err = lcdseg_read_backplanes(dev, &link->cascade);
	if (err)
		return err;

	err = lcdseg_read_positions(dev, &link->cascade, num_addresses);
	if (err)
		return err;

	err = lcdseg_read_no_ack(bus);
	if (err)
		return err;

	size = lcdseg_cascade_frame_size(&link->cascade);
	link->state = devm_kzalloc(dev, link->cascade.chip->family->state_size, GFP_KERNEL);
	link->shadow[0] = devm_kcalloc(dev, 2, size, GFP_KERNEL);
	if (!link->state || !link->shadow[0])
		return -ENOMEM;
	link->shadow[1] = link->shadow[0] + size;

	return 0;
}
