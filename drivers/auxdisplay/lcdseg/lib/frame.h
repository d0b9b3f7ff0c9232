/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* A frame has a bit for each element, at column * backplanes + backplane, highest first. */
#ifndef LCDSEG_FRAME_H
#define LCDSEG_FRAME_H

#include <linux/bits.h>
#include <linux/types.h>

/* A drive mode has at most the usual number of backplanes, or else twice that. */
#define LCDSEG_USUAL_BACKPLANES	4
#define LCDSEG_MAX_BACKPLANES	8

/* Eight PCA85132 in 1:4 */
#define LCDSEG_MAX_ELEMENTS	5120
#define LCDSEG_MAX_FRAME	(LCDSEG_MAX_ELEMENTS / 8)

static inline unsigned int lcdseg_frame_size(unsigned int columns, unsigned int backplanes)
{
	return (columns * backplanes + 7) / 8;
}

/* The columns that eight successive elements reach into */
static inline unsigned int lcdseg_columns_per_byte(unsigned int backplanes)
{
	return (8 + backplanes - 1) / backplanes;
}

static inline u8 lcdseg_element_bit(unsigned int element)
{
	return 0x80 >> (element % 8);
}

static inline bool lcdseg_element_is_on(const u8 *frame, unsigned int element)
{
	return frame[element / 8] & lcdseg_element_bit(element);
}

static inline void lcdseg_element_set(u8 *frame, unsigned int element)
{
	frame[element / 8] |= lcdseg_element_bit(element);
}

static inline void lcdseg_element_clear(u8 *frame, unsigned int element)
{
	frame[element / 8] &= ~lcdseg_element_bit(element);
}

/* Returns @count elements, which are 1 to 8, with @first as the highest bit. */
static inline u8 lcdseg_frame_bits(const u8 *frame, unsigned int first, unsigned int count)
{
	unsigned int bits = frame[first / 8] << 8;

	if (first % 8 + count > 8)
		bits |= frame[first / 8 + 1];

	return (bits >> (16 - first % 8 - count)) & GENMASK(count - 1, 0);
}

int lcdseg_parse_frame(const char *text, u8 *frame, unsigned int size);

#endif
