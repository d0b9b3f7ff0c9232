/* SPDX-License-Identifier: LGPL-2.1-or-later */
/*
 * The supported chips, one to a row. The file that includes this one defines
 * LCDSEG_CHIP(name, compatible, other members of struct lcdseg_chip) first, and
 * LCDSEG_ONLY_I2C or LCDSEG_ONLY_SPI to get the chips of one bus.
 *
 * Chips that software cannot tell apart share their parameters through a macro, and all
 * but one of them name that one as their fallback.
 *
 * Each back end lists its data sheets. Documentation/faults.md lists what is assumed.
 */

#define BACKPLANES(least, most)	.min_backplanes = (least), .max_backplanes = (most)
#define FRAME_RATES(...)	.frame_rates = (const u16[]){ __VA_ARGS__, 0 }

#ifndef LCDSEG_ONLY_SPI
#ifdef CONFIG_LCDSEG_NXP
/*
 * Where no data sheet gives the range of an external clock, it is assumed to be that of
 * about 30 to 200 frames a second. The PCF85134 and PCF8534A need it high and low for
 * 130 us each (table 20 of both), and so may their relatives.
 */
#define SLOW_CLOCK(hz)								\
	.clock_hz = (hz), .min_clock_hz = 700, .max_clock_hz = 5000, .warn_clock_hz = 3846
/* 64 Hz times 2880: PCF8576 table 2 */
#define FAST_CLOCK	.clock_hz = 184320, .min_clock_hz = 84000, .max_clock_hz = 600000

/* Power-on delay: PCF85134 section 6.1 */
#define NXP_FAMILY								\
	.family = &lcdseg_nxp, BACKPLANES(1, 4), .addresses = 2,		\
	.options = BIT(LCDSEG_HALF_BIAS), .power_on_us = 1000

/* Address: table 16. Clocks: table 20, as for the PCF8534A below. */
#define LIKE_PCF85134								\
	NXP_FAMILY, .columns = 60, .address = 0x38, .subaddresses = 8,		\
	.clock_hz = 1970, .min_clock_hz = 800, .max_clock_hz = 3600,		\
	.traits = NXP_CONTROL_BYTE

/* Clock and frame rates: table 12. The address is assumed. */
#define LIKE_PCA85132								\
	NXP_FAMILY, .columns = 160, .address = 0x38, .subaddresses = 4,		\
	SLOW_CLOCK(1800), FRAME_RATES(60, 65, 70, 75, 80, 85, 90),		\
	.ack_pin = true, .traits = NXP_CONTROL_BYTE | NXP_SPLIT_POINTER | NXP_GATES_CLOCK

/* The address is from public drivers. The clock is assumed, as is the PCF85176's. */
#define LIKE_PCF85162								\
	NXP_FAMILY, .columns = 32, .address = 0x38, .subaddresses = 8,		\
	SLOW_CLOCK(1970)

#define LIKE_PCF85176								\
	NXP_FAMILY, .columns = 40, .address = 0x38, .subaddresses = 8,		\
	SLOW_CLOCK(1850)

#define LIKE_PCF8576								\
	NXP_FAMILY, .columns = 40, .address = 0x38, .subaddresses = 8,		\
	FAST_CLOCK, .traits = NXP_FAST_CLOCK

/* Assumed to be a PCF8576 with fewer columns and another address */
#define LIKE_PCF8566								\
	NXP_FAMILY, .columns = 24, .address = 0x3e, .subaddresses = 8,		\
	FAST_CLOCK, .traits = NXP_FAST_CLOCK

LCDSEG_CHIP("pcf85134", "nxp,pcf85134", LIKE_PCF85134)
LCDSEG_CHIP("pca85134", "nxp,pca85134", LIKE_PCF85134, .fallback = "nxp,pcf85134")
LCDSEG_CHIP("pcf8534", "nxp,pcf8534", LIKE_PCF85134, .fallback = "nxp,pcf85134")
LCDSEG_CHIP("pcf8534a", "nxp,pcf8534a", NXP_FAMILY, .columns = 60, .address = 0x38,
	    .subaddresses = 8, .clock_hz = 1536, .min_clock_hz = 797, .max_clock_hz = 3046,
	    .traits = NXP_CONTROL_BYTE)
LCDSEG_CHIP("pca85132", "nxp,pca85132", LIKE_PCA85132)
LCDSEG_CHIP("pcf85132", "nxp,pcf85132", LIKE_PCA85132, .fallback = "nxp,pca85132")
LCDSEG_CHIP("pcf85162", "nxp,pcf85162", LIKE_PCF85162)
LCDSEG_CHIP("pca85162", "nxp,pca85162", LIKE_PCF85162, .fallback = "nxp,pcf85162")
LCDSEG_CHIP("pcf8562", "nxp,pcf8562", LIKE_PCF85162, .fallback = "nxp,pcf85162")
LCDSEG_CHIP("pcf85176", "nxp,pcf85176", LIKE_PCF85176)
LCDSEG_CHIP("pca85176", "nxp,pca85176", LIKE_PCF85176, .fallback = "nxp,pcf85176")
LCDSEG_CHIP("pca85176t", "nxp,pca85176t", NXP_FAMILY, .columns = 40, .address = 0x38,
	    .subaddresses = 8, SLOW_CLOCK(2640))
LCDSEG_CHIP("pcf8576d", "nxp,pcf8576d", LIKE_PCF85176, .fallback = "nxp,pcf85176")
LCDSEG_CHIP("pcf8576", "nxp,pcf8576", LIKE_PCF8576)
LCDSEG_CHIP("pcf8576c", "nxp,pcf8576c", LIKE_PCF8576, .fallback = "nxp,pcf8576")
LCDSEG_CHIP("pca8576c", "nxp,pca8576c", LIKE_PCF8576, .fallback = "nxp,pcf8576")
LCDSEG_CHIP("bl55077", "belling,bl55077", LIKE_PCF8576, .fallback = "nxp,pcf8576")
LCDSEG_CHIP("pcf8566", "nxp,pcf8566", LIKE_PCF8566)
LCDSEG_CHIP("bl55066", "belling,bl55066", LIKE_PCF8566, .fallback = "nxp,pcf8566")
#endif

#ifdef CONFIG_LCDSEG_NXP_REGISTERS
/* The power-on delay is assumed. */
#define NXP_REGISTERS_FAMILY							\
	.family = &lcdseg_nxp_registers, BACKPLANES(1, 4), .address = 0x38,	\
	.subaddresses = 1, .power_on_us = 1000,					\
	.options = BIT(LCDSEG_HALF_BIAS) | BIT(LCDSEG_FRAME_INVERSION) | BIT(LCDSEG_BOOST)

#define LIKE_PCF8551								\
	NXP_REGISTERS_FAMILY, .columns = 36, .addresses = 1,			\
	FRAME_RATES(32, 64, 96, 128)

LCDSEG_CHIP("pcf8551", "nxp,pcf8551", LIKE_PCF8551)
LCDSEG_CHIP("pca8551", "nxp,pca8551", LIKE_PCF8551, .fallback = "nxp,pcf8551")
LCDSEG_CHIP("pcf8553", "nxp,pcf8553", NXP_REGISTERS_FAMILY, .columns = 40, .addresses = 4,
	    FRAME_RATES(32, 64, 96, 128))
LCDSEG_CHIP("pca8553", "nxp,pca8553", NXP_REGISTERS_FAMILY, .columns = 40, .addresses = 4,
	    FRAME_RATES(32, 64, 96, 128, 160, 192, 224, 256))
LCDSEG_CHIP("pca8561", "nxp,pca8561", NXP_REGISTERS_FAMILY, .columns = 18, .addresses = 4,
	    FRAME_RATES(32, 64, 96, 128))
#endif

#ifdef CONFIG_LCDSEG_ROHM
/*
 * Power-on delay: BU9796 "Start sequence". Clock range: "Electrical Characteristics". Frame
 * rates: DISCTL, whose table gives 50 Hz for the last where the formulas under ICSET give 53.
 */
#define ROHM_FAMILY								\
	.family = &lcdseg_rohm, BACKPLANES(4, 4), .address = 0x3e,		\
	.addresses = 1, .subaddresses = 1, .power_on_us = 100,			\
	.min_clock_hz = 15000, .max_clock_hz = 300000,				\
	FRAME_RATES(80, 71, 64, 53),						\
	.options = BIT(LCDSEG_HALF_BIAS) | BIT(LCDSEG_FRAME_INVERSION) |	\
		   BIT(LCDSEG_BOOST) | BIT(LCDSEG_LOW_POWER)

LCDSEG_CHIP("bu9796", "rohm,bu9796", ROHM_FAMILY, .columns = 20, .traits = ROHM_WRAPS)
LCDSEG_CHIP("bu9792", "rohm,bu9792", ROHM_FAMILY, .columns = 36)
LCDSEG_CHIP("bu9797", "rohm,bu9797", ROHM_FAMILY, .columns = 36, .fallback = "rohm,bu9792")
LCDSEG_CHIP("aip31620e", "wxicore,aip31620e", ROHM_FAMILY, .columns = 36, .fallback = "rohm,bu9792")
#endif

#ifdef CONFIG_LCDSEG_HOLTEK
/*
 * The power-on delay is assumed to be the HT16C24A's. The time that VDD has to stay off is
 * from the HT16C21's data sheet, Rev. 1.00, p. 7, and is assumed for the others.
 */
#define HOLTEK_FAMILY								\
	.family = &lcdseg_holtek, .addresses = 1,				\
	.subaddresses = 1, .power_on_us = 1000, .max_contrast = 15,		\
	.power_off_us = 20000, FRAME_RATES(80, 160)

#define SHARED_VLCD	(BIT(LCDSEG_VLCD_PIN) | BIT(LCDSEG_VLCD_RESISTOR))

#define LIKE_HT16C21								\
	HOLTEK_FAMILY, BACKPLANES(4, 8), .columns = 20, .address = 0x38,	\
	.options = BIT(LCDSEG_QUARTER_BIAS) | SHARED_VLCD, .traits = HOLTEK_WRAPS

#define LIKE_HT16C23								\
	HOLTEK_FAMILY, BACKPLANES(4, 8), .columns = 56, .address = 0x3e,	\
	.options = BIT(LCDSEG_QUARTER_BIAS) | BIT(LCDSEG_VLCD_PIN)

LCDSEG_CHIP("ht16c21", "holtek,ht16c21", LIKE_HT16C21)
LCDSEG_CHIP("vk2c21", "vinka,vk2c21", LIKE_HT16C21, .fallback = "holtek,ht16c21")
LCDSEG_CHIP("ht16c22", "holtek,ht16c22", HOLTEK_FAMILY, BACKPLANES(4, 4), .columns = 44,
	    .address = 0x3f, .options = BIT(LCDSEG_HALF_BIAS) | SHARED_VLCD,
	    .traits = HOLTEK_ONE_BYTE)
LCDSEG_CHIP("ht16c23", "holtek,ht16c23", LIKE_HT16C23)
LCDSEG_CHIP("vk2c23", "vinka,vk2c23", LIKE_HT16C23, .fallback = "holtek,ht16c23")
#endif
#endif /* LCDSEG_ONLY_SPI */

#if defined(CONFIG_LCDSEG_HT1621) && !defined(LCDSEG_ONLY_I2C)
/* Delays: tRSTD and tOFF in the HT1622's "A.C. Characteristics"; assumed for the HT1621 */
#define HT1621_FAMILY								\
	.family = &lcdseg_ht1621, .bus = LCDSEG_BUS_SPI, .subaddresses = 1,	\
	.power_on_us = 1000, .power_off_us = 20000

#define LIKE_HT1621								\
	HT1621_FAMILY, BACKPLANES(2, 4), .columns = 32,				\
	.options = BIT(LCDSEG_HALF_BIAS)

#define LIKE_HT1622	HT1621_FAMILY, BACKPLANES(8, 8), .columns = 32

LCDSEG_CHIP("ht1621", "holtek,ht1621", LIKE_HT1621)
LCDSEG_CHIP("tm1621", "titanmec,tm1621", LIKE_HT1621, .fallback = "holtek,ht1621")
LCDSEG_CHIP("vk1621", "vinka,vk1621", LIKE_HT1621, .fallback = "holtek,ht1621")
LCDSEG_CHIP("cs1621", "semico,cs1621", LIKE_HT1621, .fallback = "holtek,ht1621")
LCDSEG_CHIP("ht1622", "holtek,ht1622", LIKE_HT1622)
LCDSEG_CHIP("tm1622", "titanmec,tm1622", LIKE_HT1622, .fallback = "holtek,ht1622")
#endif
