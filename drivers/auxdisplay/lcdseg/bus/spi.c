// SPDX-License-Identifier: GPL-2.0
/* The SPI driver, for chips with a three-wire serial interface */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "../chips/ht1621.h"
#include "../core/bus.h"
#include "../core/property.h"
#include "client.h"

static int lcdseg_spi_write(struct lcdseg_link *link, unsigned int address, u8 *buf,
			    unsigned int len)
{
	struct lcdseg_bus *bus = container_of(link, struct lcdseg_bus, link);

	/* Unlike spi_write(), this takes a buffer on the stack. */
	return spi_write_then_read(to_spi_device(bus->dev), buf, len, NULL, 0);
}

static void lcdseg_spi_describe_fault(const struct lcdseg_bus *bus, char *reason)
{
	strscpy(reason, "the SPI controller cannot send", LCDSEG_REASON_SIZE);
}

/* The firmware may have asked for more, on account of a level shifter. */
static void lcdseg_delay_at_least(struct spi_delay *delay, unsigned int us)
{
	if (spi_delay_to_ns(delay, NULL) < (long)us * NSEC_PER_USEC)
		*delay = (struct spi_delay) { .value = us, .unit = SPI_DELAY_UNIT_USECS };
}

static int lcdseg_spi_setup(struct spi_device *spi)
{
	struct lcdseg_property prop = lcdseg_own_property(&spi->dev, "spi-max-frequency");
	u32 mode = spi->mode & SPI_MODE_X_MASK;
	int err;

	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, (u32)HT1621_MAX_HZ);
	if (spi->max_speed_hz < HT1621_MIN_HZ)
		return lcdseg_bad_property(&prop, "this chip needs %u Hz or more, not %u",
					   HT1621_MIN_HZ, spi->max_speed_hz);

	if (!strcmp(dev_driver_string(spi->controller->dev.parent), "spi_gpio"))
		dev_warn(&spi->dev, HT1621_ON_SPI_GPIO "; give it cs-gpios, wr-gpios and data-gpios\n");

	prop.name = mode == SPI_MODE_1 ? "spi-cpha" : "spi-cpol";
	if (mode != SPI_MODE_0 && mode != SPI_MODE_3)
		return lcdseg_bad_property(&prop, "this chip needs SPI mode 0 or 3, not %u", mode);

	prop.name = "spi-lsb-first";
	if (spi->mode & SPI_LSB_FIRST)
		return lcdseg_bad_property(&prop, "this chip takes the highest bit first");

	spi->bits_per_word = 8;
	lcdseg_delay_at_least(&spi->cs_setup, HT1621_SELECT_US);
	lcdseg_delay_at_least(&spi->cs_hold, HT1621_SELECT_US);
	lcdseg_delay_at_least(&spi->cs_inactive, HT1621_PAUSE_US);

	/*
	 * The chips take either mode. spi-dw, as on a Raspberry Pi 5, sets the clock's
	 * polarity after a GPIO chip select is asserted, which in mode 3 adds a rising edge.
	 */
	spi->mode &= ~SPI_MODE_X_MASK;
	err = spi_setup(spi);
	if (err && mode == SPI_MODE_3) {
		spi->mode |= SPI_MODE_3;
		err = spi_setup(spi);
	}
	if (err)
		return dev_err_probe(&spi->dev, err, "cannot set up the SPI controller\n");

	return 0;
}

static int lcdseg_spi_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct lcdseg_abilities abilities;
	const struct lcdseg_chip *chip;
	struct lcdseg_bus *bus;
	int err;

	chip = lcdseg_find_chip(device_get_match_data(dev) ?: spi->modalias);
	if (!chip || !lcdseg_chip_is_spi(chip))
		return -ENODEV;

	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	bus->dev = dev;
	bus->name = spi->modalias;
	bus->describe_fault = lcdseg_spi_describe_fault;
	bus->link.cascade.chip = chip;

	err = devm_lcdseg_bus_init(bus, 1);
	if (err)
		return err;

	err = lcdseg_spi_setup(spi);
	if (err)
		return err;

	chip->family->describe(&bus->link.cascade, 0, &abilities);
	bus->link.write = lcdseg_spi_write;
	bus->link.max_len = clamp_t(size_t, spi_max_transfer_size(spi), abilities.min_write,
				    abilities.max_write);

	return lcdseg_probe(bus);
}

static void lcdseg_spi_shutdown(struct spi_device *spi)
{
	lcdseg_shutdown(&spi->dev);
}

#define LCDSEG_ONLY_SPI

static const struct of_device_id lcdseg_spi_of_ids[] = {
#define LCDSEG_CHIP(part, string, ...)	{ .compatible = string, .data = part },
#include "../chips/list.h"
#undef LCDSEG_CHIP
	{ }
};
MODULE_DEVICE_TABLE(of, lcdseg_spi_of_ids);

/* SPI loads a module by these names, even for a device that has a compatible. */
static const struct spi_device_id lcdseg_spi_ids[] = {
#define LCDSEG_CHIP(part, ...)	{ .name = part },
#include "../chips/list.h"
#undef LCDSEG_CHIP
	{ }
};
MODULE_DEVICE_TABLE(spi, lcdseg_spi_ids);

static struct spi_driver lcdseg_spi_driver = {
	.driver = {
		.name = "lcdseg",
		.of_match_table = lcdseg_spi_of_ids,
		.pm = pm_sleep_ptr(&lcdseg_pm_ops),
	},
	.probe = lcdseg_spi_probe,
	.shutdown = lcdseg_spi_shutdown,
	.id_table = lcdseg_spi_ids,
};

int lcdseg_spi_register(void)
{
	return spi_register_driver(&lcdseg_spi_driver);
}

void lcdseg_spi_unregister(void)
{
	spi_unregister_driver(&lcdseg_spi_driver);
}
