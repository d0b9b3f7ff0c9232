/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One LCD controller of any family, as its sources describe it. Nothing here may come
 * from the driver: agreement proves something only if the two are independent. The
 * models also build in user space, so they call nothing of the kernel.
 */
#ifndef SIM_MODEL_H
#define SIM_MODEL_H

#include <linux/types.h>

#define SIM_MAX_COLUMNS	160
#define SIM_SETTINGS	6

enum sim_decoder {
	SIM_LIKE_PCF85162,
	SIM_LIKE_PCF85134,
	SIM_LIKE_PCA85132,
};

struct sim_family;

struct sim_part {
	const char *name;
	const struct sim_family *family;
	unsigned int columns;
	bool overrun_documented;

	/* What only one family has */
	struct {
		enum sim_decoder decoder;
		unsigned int subaddress_pins;
		unsigned int clock_hz;
		unsigned int clocks_per_frame;
	} nxp;
	struct {
		unsigned int nibbles;		/* of a column */
		unsigned int min_hz, max_hz;
		unsigned int setup_ns, hold_ns;	/* of the chip select */
	} three_wire;
	unsigned int frame_rates;	/* NXP's register chips: how many there are */
	unsigned int other_bias;	/* Holtek: the one that is not 1/3 */
	unsigned int shared_commons;	/* Holtek: columns that are backplanes in 1:8 */
	bool has_read_bit;		/* ROHM: it acknowledges a read */
	bool own_vlcd;			/* Holtek: no column shares the pin */
};

enum sim_expect {
	SIM_CONTROL,
	SIM_ONE_COMMAND,
	SIM_ONE_DATA,
	SIM_COMMANDS,
	SIM_DATA,
};

struct sim_nxp {
	enum sim_expect expect;
	unsigned int counter, input_bank, output_bank, frequency;
	unsigned int pointer_loaded;	/* which halves, for the run to come */
	unsigned int data_bytes;	/* in this transfer */
	bool blink_banks, counter_known;
};

enum sim_field {
	SIM_FIELD_NONE,
	SIM_FIELD_ID,
	SIM_FIELD_COMMAND,
	SIM_FIELD_ADDRESS,
	SIM_FIELD_NIBBLE,
};

/* The part of a frame that is coming in, and its bits so far */
struct sim_three_wire {
	enum sim_field field;
	unsigned int bits, count;
};

struct sim_chip {
	/* The board */
	const struct sim_part *part;
	unsigned int address, subaddress;
	unsigned int glass_backplanes;
	unsigned int clock_hz;		/* of an external clock, if there is one */
	bool drops_overrun, keeps_partial_nibble, has_power_on_reset;
	bool joined_backplanes, contention_is_blank;
	bool has_vlcd_pin, has_vlcd_resistor;

	/* The silicon. In ram[], bit N is row N. */
	u8 ram[SIM_MAX_COLUMNS];
	u8 settings[SIM_SETTINGS];	/* as they were sent, in the family's numbering */
	unsigned int backplanes, pointer, blink;
	bool enabled, half_bias;
	union {
		struct sim_nxp nxp;
		struct sim_three_wire three_wire;
		struct {
			bool data_follows, addressed;
		} rohm;
		struct {
			bool just_reset;
		} nxp_registers;
		struct {
			u8 command;
		} holtek;
	};

	/* The observer */
	u8 written[SIM_MAX_COLUMNS];	/* rows that the host can know */
	u16 seen[SIM_MAX_COLUMNS];	/* a byte for each half of a blink */
	unsigned int received;		/* bytes of this write, before the one at hand */
	bool may_read;			/* the last write set the pointer, and no more */
	bool aimless;			/* this read has had no such write */
	bool needs_reset;
	bool overran;			/* in this transfer */
	bool lost_power;		/* where the host could not tell */
	unsigned int flips;		/* changes to how an element looks */
	unsigned int undefined;		/* columns seen with power-on content */
	const char *violation;		/* for the caller to collect */
};

typedef void sim_print_fn(void *file, const char *name, unsigned int value);

const struct sim_part *sim_find_part(const char *name);
unsigned int sim_chip_rows(const struct sim_chip *chip);
unsigned int sim_chip_columns(const struct sim_chip *chip);
void sim_chip_power_on(struct sim_chip *chip);
void sim_chip_start(struct sim_chip *chip);
bool sim_chip_receive(struct sim_chip *chip, u8 byte);
void sim_chip_stop(struct sim_chip *chip, bool whole);
bool sim_chip_start_read(struct sim_chip *chip);
u8 sim_chip_transmit(struct sim_chip *chip);
void sim_chip_corrupt_ram(struct sim_chip *chip, unsigned int column, unsigned int row);
bool sim_chip_corrupt_setting(struct sim_chip *chip, unsigned int setting, u8 bits);
unsigned int sim_chip_shows(const struct sim_chip *chip, unsigned int column, bool alternate);
void sim_chip_report(const struct sim_chip *chip, sim_print_fn *print, void *file);

#endif
