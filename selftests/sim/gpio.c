// SPDX-License-Identifier: GPL-2.0
/*
 * A GPIO controller with a simulated three-wire chip on three of its pins. It times every
 * edge, which means something only where the machine's clock counts instructions.
 */

#include <linux/cleanup.h>
#include <linux/gpio/driver.h>
#include <linux/of.h>

#include "sim.h"

#define LINES		32

/* "A.C. Characteristics" of the HT1621 at 3 V: tCLK, tsu and th, and tCS */
#define PULSE_NS	3340
#define DATA_NS		120
#define PAUSE_NS	250

enum { CS, WR, DATA, PINS };

struct sim_gpio {
	struct gpio_chip gc;
	struct sim *sim;
	u32 pin[PINS];
	u32 pulse_ns;

	/* The lock of @sim protects the rest. */
	unsigned long low;		/* a bit for each line; the chip has pull-ups */
	ktime_t changed[PINS];
	struct sim_frame frame;
	unsigned int bits;
	u8 byte;
	int error;			/* for the next read of a pin */
};

static bool is_low(const struct sim_gpio *gpio, unsigned int pin)
{
	return gpio->low & BIT(gpio->pin[pin]);
}

static void require_since(struct sim_gpio *gpio, unsigned int pin, s64 ns, const char *otherwise)
{
	if (ktime_get() - gpio->changed[pin] < ns)
		sim_violation(gpio->sim, otherwise);
}

static void begin_frame(struct sim_gpio *gpio)
{
	require_since(gpio, CS, PAUSE_NS, "the chip select is inactive too briefly");
	gpio->bits = 0;
	sim_frame_begin(gpio->sim, &gpio->frame, 0);
}

/* The model takes whole bytes, and a fault strikes at the end of one. */
static void take_bit(struct sim_gpio *gpio)
{
	require_since(gpio, DATA, DATA_NS, "data changes too soon before the clock");
	gpio->byte = gpio->byte << 1 | (is_low(gpio, DATA) ? 0 : 1);
	if (++gpio->bits % 8 == 0)
		gpio->error = sim_frame_add(gpio->sim, &gpio->frame, gpio->byte) ?: gpio->error;
}

static void end_frame(struct sim_gpio *gpio)
{
	if (gpio->bits % 8)
		sim_violation(gpio->sim, "a frame that is not whole bytes");
	if (gpio->frame.chip)
		require_since(gpio, WR, gpio->frame.chip->part->three_wire.hold_ns,
			      "the chip select ends too soon after the clock");
	sim_frame_end(gpio->sim, &gpio->frame);
}

static void take_edge(struct sim_gpio *gpio, unsigned int pin, bool rises)
{
	if (pin == CS && rises) {
		end_frame(gpio);
	} else if (pin == CS) {
		begin_frame(gpio);
	} else if (is_low(gpio, CS) && pin == DATA) {
		require_since(gpio, WR, DATA_NS, "data changes too soon after the clock");
	} else if (is_low(gpio, CS)) {
		require_since(gpio, WR, gpio->pulse_ns, "a pulse of WR is too short");
		if (gpio->frame.chip)
			require_since(gpio, CS, gpio->frame.chip->part->three_wire.setup_ns,
				      "the clock starts too soon after the chip select");
		if (rises)
			take_bit(gpio);
	}
}

static int sim_gpio_output(struct gpio_chip *gc, unsigned int line, int value)
{
	struct sim_gpio *gpio = gpiochip_get_data(gc);

	if (line == gpio->pin[CS] && !value)
		sim_await_release(gpio->sim);

	guard(mutex)(&gpio->sim->lock);

	if (!value == !!(gpio->low & BIT(line)))
		return 0;

	gpio->low ^= BIT(line);
	for (unsigned int pin = 0; pin < PINS; pin++) {
		if (line == gpio->pin[pin]) {
			take_edge(gpio, pin, value);
			gpio->changed[pin] = ktime_get();
		}
	}
	return 0;
}

/* Before Linux 6.17, the callback "set" has no result. */
static void sim_gpio_set(struct gpio_chip *gc, unsigned int line, int value)
{
	sim_gpio_output(gc, line, value);
}

static int sim_gpio_input(struct gpio_chip *gc, unsigned int line)
{
	return sim_gpio_output(gc, line, 1);
}

static int sim_gpio_get(struct gpio_chip *gc, unsigned int line)
{
	struct sim_gpio *gpio = gpiochip_get_data(gc);
	int error;

	guard(mutex)(&gpio->sim->lock);

	error = gpio->error;
	gpio->error = 0;
	return error ?: !(gpio->low & BIT(line));
}

/* As on a Raspberry Pi, a line that is given up becomes an input. */
static void sim_gpio_free(struct gpio_chip *gc, unsigned int line)
{
	sim_gpio_input(gc, line);
}

int sim_add_gpios(struct sim *sim)
{
	struct sim_gpio *gpio = devm_kzalloc(sim->dev, sizeof(*gpio), GFP_KERNEL);
	struct device_node *np = sim->dev->of_node;

	if (!gpio)
		return -ENOMEM;
	if (of_property_read_u32_array(np, "sim,pins", gpio->pin, PINS))
		return dev_err_probe(sim->dev, -EINVAL, "sim,pins: needs CS, WR and DATA\n");

	gpio->sim = sim;
	gpio->pulse_ns = PULSE_NS;
	of_property_read_u32(np, "sim,pulse-ns", &gpio->pulse_ns);
	gpio->gc = (struct gpio_chip) {
		.label = np->name,
		.parent = sim->dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = LINES,
		.can_sleep = true,
		.direction_input = sim_gpio_input,
		.direction_output = sim_gpio_output,
		.get = sim_gpio_get,
		.set = __builtin_choose_expr(__same_type(gpio->gc.set, &sim_gpio_set),
					     sim_gpio_set, sim_gpio_output),
		.free = sim_gpio_free,
	};
	of_property_read_string(np, "label", &gpio->gc.label);
	sim->bus = sim->dev;
	return devm_gpiochip_add_data(sim->dev, &gpio->gc, gpio);
}
