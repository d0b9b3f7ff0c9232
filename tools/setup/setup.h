/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_SETUP_H
#define SETUP_SETUP_H

#include <limits.h>

#include "display/choice.h"
#include "lib/adapter.h"
#include "lib/record.h"
#include "lib/spi_bus.h"
#include "lib/table/table.h"
#include "question.h"
#include "system.h"

#define I2C_DEVICES	"/sys/bus/i2c/devices"
#define SPIDEV_DIR	"/sys/bus/spi/drivers/spidev"

/* Of SPI on a Raspberry Pi's header */
#define HEADER_SELECTS	2

/* The answer to QUESTION_GLASS that is neither a file nor a known glass */
#define GLASS_BY_WIZARD	"wizard"

struct setup_options {
	const char *name;		/* of the display, or empty */
	const char *answer[QUESTIONS];	/* or NULL */
	char table_path[PATH_MAX];	/* of the table that --glass names, or empty */
	bool yes;
	bool force;
	bool keep_config;
	bool no_module;
	bool restart;
	bool undo;
};

/* What the steps have found out, in their order */
struct setup {
	const struct setup_options *options;
	const struct lcdseg_chip *chip;
	struct port port;
	bool header;			/* the bus is that of a Raspberry Pi's header */
	unsigned int others;		/* a bit for each of @chip's addresses in other displays */
	unsigned int taken;		/* and for each that setup has unbound from the driver */
	struct settings wiring;		/* the chips that answer, in no particular order */
	unsigned int backplanes;	/* 0 until it is known */
	struct table *table;		/* checked, with the chips in their true order */
};

/* steps.c */
int setup_run(struct setup_options *options);

/* bus.c */
bool bus_choose(struct setup *setup, void (*offer)(void), const char *question);
void bus_start(struct setup *setup, bool is_on);
void bus_choose_three_wires(struct setup *setup);
char *bus_gpio_label(const struct setup *setup);
bool module_load(const char *name, const char *marker_path);

/* i2c.c, spi.c and gpio.c */
void i2c_prepare(struct setup *setup);
void spi_prepare(struct setup *setup);
void gpio_prepare(struct setup *setup);
char *gpio_client(const struct port *port);

/* others.c */
void others_find(struct setup *setup);
void others_keep_off_select(const struct setup *setup);

/* binding.c */
char *binding_driver_dir(enum port_kind kind);
char *binding_client(const struct port *port, unsigned int address);
char *binding_dir(const char *client);
bool binding_bind(const char *client);
bool binding_unbind(const char *client);
bool binding_is_kept_unbound(const char *client);
void binding_take_over(struct setup *setup);
void binding_take_select(struct setup *setup);
void binding_restore_others(const struct setup *setup);
void binding_take_from_overlay(void);
void binding_undo(void);

/* wiring.c */
bool wiring_find(struct setup *setup);
void wiring_parse(const struct setup *setup, struct settings *wiring, const char *place,
		  const char *positions, const char *source);
void wiring_assume(struct setup *setup);
bool wiring_uses(const struct settings *settings, unsigned int address);
unsigned int wiring_address_of(const struct settings *settings, unsigned int index);

/* light.c */
struct lcdseg_display *light_open(const struct setup *setup, const struct settings *settings,
				  unsigned int backplanes);
void light_frame(struct lcdseg_display *display, const u8 *frame);
bool light_everything(const struct setup *setup);
void light_ask_for_commons(struct setup *setup);
void light_backplanes(struct setup *setup);

/* bias.c */
void bias_choose(struct setup *setup);

/* glass_file.c */
struct table *glass_file_load(const char *path);
struct table *glass_file_load_for(const char *path, const struct settings *wiring);
void glass_file_use(struct setup *setup, const char *path, const struct settings *wiring);
unsigned int glass_file_chips_used(const struct table *table);
void glass_file_install(const struct table *table);
void glass_file_set_aside(const char *path);

/* choose.c */
void choose_ahead(struct setup *setup);
void choose_glass(struct setup *setup);

/* order.c */
void order_as_answered(struct setup *setup);
void order_chips(struct setup *setup, const char *path, bool trust_table);

/* sample.c */
char *sample_text(const struct lcdseg_glass *glass, unsigned int line);
bool sample_is_right(const struct setup *setup);

/* claim.c */
int overlay_file_address(const char *name, enum port_kind *kind);
bool overlay_claims_chip(const char *name, const char *parameters, const void *context);

/* boot.c */
void boot_require_mounted(void);
char *boot_config_path(void);
bool boot_loads_overlay(void);
const char *boot_added_bus_line(const char *backup);
char *boot_older_parameters(const struct setup *setup);
bool boot_configure(const struct setup *setup, bool with_overlay);
bool boot_unconfigure(void);

/* compile.c */
char *overlay_compile(const struct setup *setup, size_t *size, bool *installed);

/* number.c */
int number_for_overlay(void);

/* unload.c */
enum unload_result { UNLOAD_DONE, UNLOAD_DEFERRED, UNLOAD_FAILED };
enum unload_result unload_overlay(const char *marker_path);

/* overlay.c */
enum overlay_result { OVERLAY_NONE, OVERLAY_LOADED, OVERLAY_AT_BOOT };
enum unload_result overlay_unload(void);
void overlay_uninstall(const char *keep);
enum overlay_result overlay_install(const struct setup *setup);
char *overlay_display_dir(const struct setup *setup);

/* install.c, repair.c and undo.c */
void install(const struct setup *setup);
void repair_ledger(void);
void undo(void);

#endif
