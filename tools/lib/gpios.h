/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* The three GPIOs of an HT1621, and the machine's GPIO controllers */
#ifndef GPIOS_H
#define GPIOS_H

#include <linux/gpio.h>
#include <stdbool.h>

#define GPIO_DEVICES	"/sys/bus/gpio/devices/gpiochip"
#define GPIOS_EXAMPLE	"cs=27,wr=18,data=17"

enum gpio_role { GPIO_CS, GPIO_WR, GPIO_DATA, GPIO_ROLES };

struct gpios {
	unsigned int pin[GPIO_ROLES];
	char chip[GPIO_MAX_NAME_SIZE];	/* the controller's label, or empty for a Pi's header */
};

extern const char * const gpio_role_names[GPIO_ROLES + 1];

bool gpios_parse(struct gpios *gpios, const char *text);
char *gpios_text(const struct gpios *gpios);
int gpio_chip_open(unsigned int number);
int gpios_find_chip(const struct gpios *gpios, unsigned int *number);
int gpios_name_chip(struct gpios *gpios, unsigned int number);
bool gpios_read_node(const char *device, struct gpios *gpios, unsigned int *number);

#endif
