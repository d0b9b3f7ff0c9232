// SPDX-License-Identifier: GPL-2.0
/*
 * The platform driver for an HT1621 on three GPIOs. It does not go through spi-gpio,
 * which makes its pulses as short as the processor can, and too short for the chip.
 */

#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../chips/ht1621.h"
#include "../core/bus.h"
#include "client.h"

struct lcdseg_gpio {
	struct lcdseg_bus bus;
	struct gpio_desc *cs;
	struct gpio_desc *wr;
	struct gpio_desc *data;
};

/*
 * Writes to a controller behind PCIe can arrive together in spite of a delay between
 * them. Reading the pin back makes the delay begin only once the edge has happened.
 */
static int lcdseg_gpio_edge(struct gpio_desc *pin, int value, unsigned int us)
{
	int ret;

	gpiod_set_value_cansleep(pin, value);
	ret = gpiod_get_value_cansleep(pin);
	udelay(us);

	return ret < 0 ? ret : 0;
}

/* The chip takes a bit at the rising edge of WR, which idles high. */
static int lcdseg_gpio_send_bit(struct lcdseg_gpio *gpio, bool bit)
{
	int err;

	gpiod_set_value_cansleep(gpio->data, bit);
	err = lcdseg_gpio_edge(gpio->wr, 0, HT1621_PULSE_US);

	return err ?: lcdseg_gpio_edge(gpio->wr, 1, HT1621_PULSE_US);
}

/* No pulse can be too long, so interrupts and preemption stay on. */
static int lcdseg_gpio_write(struct lcdseg_link *link, unsigned int address, u8 *buf,
			     unsigned int len)
{
	struct lcdseg_gpio *gpio = container_of(link, struct lcdseg_gpio, bus.link);
	int err, end_err;

	err = lcdseg_gpio_edge(gpio->cs, 1, HT1621_SELECT_US);
	for (unsigned int i = 0; !err && i < 8 * len; i++)
		err = lcdseg_gpio_send_bit(gpio, buf[i / 8] & BIT(7 - i % 8));
	end_err = lcdseg_gpio_edge(gpio->cs, 0, HT1621_PAUSE_US);

	return err ?: end_err;
}

static void lcdseg_gpio_describe_fault(const struct lcdseg_bus *bus, char *reason)
{
	strscpy(reason, "the GPIO controller cannot send", LCDSEG_REASON_SIZE);
}

static int lcdseg_gpio_get(struct device *dev, const char *name, enum gpiod_flags flags,
			   struct gpio_desc **pin)
{
	*pin = devm_gpiod_get(dev, name, flags);
	if (IS_ERR(*pin))
		return dev_err_probe(dev, PTR_ERR(*pin), "cannot get %s-gpios\n", name);

	return 0;
}

static int lcdseg_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdseg_abilities abilities;
	const struct lcdseg_chip *chip;
	struct lcdseg_gpio *gpio;
	struct lcdseg_bus *bus;
	int err;

	chip = lcdseg_find_chip(device_get_match_data(dev) ?: pdev->name);
	if (!chip)
		return -ENODEV;
	if (ht1621_needs_spi(chip))
		return dev_err_probe(dev, -EINVAL, HT1621_NEEDS_SPI "\n");

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	bus = &gpio->bus;
	bus->dev = dev;
	bus->name = chip->name;
	bus->describe_fault = lcdseg_gpio_describe_fault;
	bus->link.cascade.chip = chip;

	err = devm_lcdseg_bus_init(bus, 1);
	if (err)
		return err;

	/* The chip is deselected first, so that it ignores the edges of the other two. */
	err = lcdseg_gpio_get(dev, "cs", GPIOD_OUT_LOW, &gpio->cs) ?:
	      lcdseg_gpio_get(dev, "wr", GPIOD_OUT_HIGH, &gpio->wr) ?:
	      lcdseg_gpio_get(dev, "data", GPIOD_OUT_HIGH, &gpio->data);
	if (err)
		return err;

	chip->family->describe(&bus->link.cascade, 0, &abilities);
	bus->link.write = lcdseg_gpio_write;
	bus->link.max_len = abilities.max_write;

	return lcdseg_probe(bus);
}

static void lcdseg_gpio_shutdown(struct platform_device *pdev)
{
	lcdseg_shutdown(&pdev->dev);
}

#define LCDSEG_ONLY_SPI

static const struct of_device_id lcdseg_gpio_of_ids[] = {
#define LCDSEG_CHIP(part, string, ...)	{ .compatible = string, .data = part },
#include "../chips/list.h"
#undef LCDSEG_CHIP
	{ }
};
MODULE_DEVICE_TABLE(of, lcdseg_gpio_of_ids);

static struct platform_driver lcdseg_gpio_driver = {
	.driver = {
		.name = "lcdseg",
		.of_match_table = lcdseg_gpio_of_ids,
		.pm = pm_sleep_ptr(&lcdseg_pm_ops),
	},
	.probe = lcdseg_gpio_probe,
	.shutdown = lcdseg_gpio_shutdown,
};

int lcdseg_gpio_register(void)
{
	return platform_driver_register(&lcdseg_gpio_driver);
}

void lcdseg_gpio_unregister(void)
{
	platform_driver_unregister(&lcdseg_gpio_driver);
}
