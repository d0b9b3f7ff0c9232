// SPDX-License-Identifier: GPL-2.0
/* Driver for segment LCD controllers from NXP, ROHM and Holtek */

#include <linux/init.h>
#include <linux/module.h>

#include "bus/client.h"
#include "core/class.h"

static int __init lcdseg_init(void)
{
	int err;

	err = lcdseg_class_init();
	if (err)
		return err;

	err = lcdseg_i2c_register();
	if (err)
		goto exit_class;

	err = lcdseg_spi_register();
	if (err)
		goto unregister_i2c;

	err = lcdseg_gpio_register();
	if (err)
		goto unregister_spi;

	return 0;

unregister_spi:
	lcdseg_spi_unregister();
unregister_i2c:
	lcdseg_i2c_unregister();
exit_class:
	lcdseg_class_exit();

	return err;
}
module_init(lcdseg_init);

static void __exit lcdseg_exit(void)
{
	lcdseg_gpio_unregister();
	lcdseg_spi_unregister();
	lcdseg_i2c_unregister();
	lcdseg_class_exit();
}
module_exit(lcdseg_exit);

MODULE_AUTHOR("lcdseg developers <lcdseg@example.org>");
MODULE_DESCRIPTION("Segment LCD controllers");
MODULE_LICENSE("GPL");
