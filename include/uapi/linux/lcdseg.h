/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * Interface of /dev/lcdsegN, a segment LCD behind controllers on I2C, SPI or GPIOs.
 *
 * A frame has one bit per element, most significant bit first, at bit index
 * column * backplanes + backplane.
 *
 * Every struct has one layout for 32- and 64-bit callers. Reserved fields must
 * be 0 on the way in and are 0 on the way out.
 */
#ifndef _UAPI_LINUX_LCDSEG_H
#define _UAPI_LINUX_LCDSEG_H

#include <linux/ioctl.h>
#include <linux/types.h>

/* The frames that a display keeps: banks 0 and 1, and the blink mask */
#define LCDSEG_PLANE_BANK0		0
#define LCDSEG_PLANE_BANK1		1
#define LCDSEG_PLANE_BLINK_MASK		2
/* Whichever bank is shown, or hidden, at the moment of the call */
#define LCDSEG_PLANE_SHOWN		16
#define LCDSEG_PLANE_HIDDEN		17
/* Only in a screen: the bank that write_bank selects */
#define LCDSEG_PLANE_WRITTEN		18
/* Only for LCDSEG_IOC_SET_PATTERN and LCDSEG_IOC_GET_FRAME: the test pattern */
#define LCDSEG_PLANE_PATTERN		32

#define LCDSEG_BLINK_OFF		0
#define LCDSEG_BLINK_FAST		1
#define LCDSEG_BLINK_MEDIUM		2
#define LCDSEG_BLINK_SLOW		3
#define LCDSEG_BLINK_CUSTOM		4
/* Only in a screen: the present rate, or LCDSEG_BLINK_MEDIUM if that is off */
#define LCDSEG_BLINK_ON			5

#define LCDSEG_BLINK_MODE_DISPLAY	0
#define LCDSEG_BLINK_MODE_BANKS		1
#define LCDSEG_BLINK_MODE_MASK		2

#define LCDSEG_BLINK_PERIOD_MIN_MS	100
#define LCDSEG_BLINK_PERIOD_MAX_MS	60000

#define LCDSEG_STATE_ENABLED		(1 << 0)
#define LCDSEG_STATE_WRITE_HIDDEN	(1 << 1)
#define LCDSEG_STATE_ERROR		(1 << 2)
/* The chip never answers, so without an error it is known only that all was sent. */
#define LCDSEG_STATE_UNCONFIRMED	(1 << 3)
/* The glass shows a test pattern in place of its picture. */
#define LCDSEG_STATE_PATTERN		(1 << 4)

#define LCDSEG_MAX_STROKES		16
#define LCDSEG_NO_ELEMENT		0xffff

/* The marks after a digit, and the signs before the first digit of a line */
#define LCDSEG_MARK_POINT		0
#define LCDSEG_MARK_COMMA		1
#define LCDSEG_MARK_COLON		2
#define LCDSEG_MARK_DEGREE		3
#define LCDSEG_MARK_MINUS		4
#define LCDSEG_MARK_PLUS		5

#define LCDSEG_MAX_MARK_ELEMENTS	4

/**
 * struct lcdseg_info - geometry and state of a display
 * @columns: columns of all its chips together
 * @backplanes: 1 (static) to 4, or 8
 * @frame_size: bytes in a frame
 * @lines: lines of digits that the firmware describes
 * @state: LCDSEG_STATE_* flags
 * @bank: the bank that is shown
 * @blink_rate: LCDSEG_BLINK_OFF to LCDSEG_BLINK_CUSTOM
 * @blink_mode: LCDSEG_BLINK_MODE_*
 * @blink_period_ms: nominal period of a blink, or 0
 * @frame_frequency_hz: nominal frame frequency
 * @reserved: 0
 */
struct lcdseg_info {
	__u32 columns;
	__u32 backplanes;
	__u32 frame_size;
	__u32 lines;
	__u32 state;
	__u32 bank;
	__u32 blink_rate;
	__u32 blink_mode;
	__u32 blink_period_ms;
	__u32 frame_frequency_hz;
	__u32 reserved[6];
};

/**
 * struct lcdseg_frame - the first bytes of a plane
 * @plane: LCDSEG_PLANE_*
 * @size: bytes at @bits and at @mask, at most the frame size
 * @bits: address of the elements' values
 * @mask: for LCDSEG_IOC_UPDATE, address of a 1 for each element to change;
 *	otherwise 0
 * @reserved: 0
 */
struct lcdseg_frame {
	__u32 plane;
	__u32 size;
	__aligned_u64 bits;
	__aligned_u64 mask;
	__u32 reserved[2];
};

/**
 * struct lcdseg_blink - how to blink
 * @rate: LCDSEG_BLINK_OFF to LCDSEG_BLINK_CUSTOM
 * @mode: LCDSEG_BLINK_MODE_*
 * @period_ms: the period with LCDSEG_BLINK_CUSTOM; otherwise 0, or the nominal
 *	period of @rate as LCDSEG_IOC_GET_INFO gives it
 * @reserved: 0
 */
struct lcdseg_blink {
	__u32 rate;
	__u32 mode;
	__u32 period_ms;
	__u32 reserved;
};

/**
 * struct lcdseg_digit_info - the wiring of one digit, as bit indices in a frame
 * @line: in: the line of digits, from 0
 * @index: in: the digit, from 0 on the left; past the last gives ENOENT
 * @num_strokes: 7, 14 or 16
 * @strokes: in the order of the "segments" device tree property. Several may be
 *	the same element, and one that is absent is LCDSEG_NO_ELEMENT.
 * @point: the first element of the decimal point, or LCDSEG_NO_ELEMENT
 * @comma: the first element of the comma, or LCDSEG_NO_ELEMENT
 * @colon: the first element of the colon, or LCDSEG_NO_ELEMENT
 * @reserved: 0
 */
struct lcdseg_digit_info {
	__u32 line;
	__u32 index;
	__u16 num_strokes;
	__u16 strokes[LCDSEG_MAX_STROKES];
	__u16 point;
	__u16 comma;
	__u16 colon;
	__u32 reserved[2];
};

/**
 * struct lcdseg_mark_info - the wiring of one mark, as bit indices in a frame
 * @line: in: the line of digits, from 0
 * @index: in: the digit, from 0 on the left; past the last gives ENOENT
 * @mark: in: LCDSEG_MARK_*
 * @num_elements: how many the mark has; 0 if the digit lacks it
 * @elements: those elements, and then LCDSEG_NO_ELEMENT
 * @reserved: 0
 */
struct lcdseg_mark_info {
	__u32 line;
	__u32 index;
	__u32 mark;
	__u32 num_elements;
	__u16 elements[LCDSEG_MAX_MARK_ELEMENTS];
	__u32 reserved[2];
};

#define LCDSEG_CHANGE_TEXT		1
#define LCDSEG_CHANGE_NUMBER		2
#define LCDSEG_CHANGE_UPDATE		3
#define LCDSEG_CHANGE_ICONS		4
#define LCDSEG_CHANGE_BLINK		5

#define LCDSEG_MAX_CHANGES		128

/**
 * struct lcdseg_change - one entry of a screen
 * @type: LCDSEG_CHANGE_*
 * @target: the line of a text or a number, or the LCDSEG_PLANE_* of an update;
 *	otherwise 0
 * @size: bytes at @data, and at @mask
 * @reserved: 0
 * @data: address of a string without its NUL, of the first bytes of a frame, or of a
 *	struct lcdseg_blink that has a period only with LCDSEG_BLINK_CUSTOM. In an
 *	update, 0 stands for zeros.
 * @mask: for an update and for icons, address of a 1 for each element to change;
 *	otherwise 0. In an update, 0 stands for ones.
 *
 * Icons are an update of LCDSEG_PLANE_WRITTEN that may name only the elements of
 * icons. It ends no message, and a reading leaves what it lights alone.
 */
struct lcdseg_change {
	__u32 type;
	__u32 target;
	__u32 size;
	__u32 reserved;
	__aligned_u64 data;
	__aligned_u64 mask;
};

/**
 * struct lcdseg_screen - changes that reach the glass in one update, or not at all
 * @changes: address of an array of struct lcdseg_change, which apply in order
 * @count: its length, at most LCDSEG_MAX_CHANGES
 * @refused: out: if an entry has made the call fail, its index; otherwise unchanged
 * @reserved: 0
 */
struct lcdseg_screen {
	__aligned_u64 changes;
	__u32 count;
	__u32 refused;
	__u32 reserved[4];
};

#define LCDSEG_IOC_MAGIC	0xbb

#define LCDSEG_IOC_GET_INFO	_IOR(LCDSEG_IOC_MAGIC, 0x40, struct lcdseg_info)
#define LCDSEG_IOC_GET_FRAME	_IOW(LCDSEG_IOC_MAGIC, 0x41, struct lcdseg_frame)
#define LCDSEG_IOC_GET_DIGIT	_IOWR(LCDSEG_IOC_MAGIC, 0x42, struct lcdseg_digit_info)
#define LCDSEG_IOC_GET_MARK	_IOWR(LCDSEG_IOC_MAGIC, 0x46, struct lcdseg_mark_info)
/* These need a descriptor that is open for writing, and heed O_NONBLOCK */
#define LCDSEG_IOC_UPDATE	_IOW(LCDSEG_IOC_MAGIC, 0x43, struct lcdseg_frame)
#define LCDSEG_IOC_SET_BANK	_IOW(LCDSEG_IOC_MAGIC, 0x44, __u32)
#define LCDSEG_IOC_SET_BLINK	_IOW(LCDSEG_IOC_MAGIC, 0x45, struct lcdseg_blink)
#define LCDSEG_IOC_SET_ENABLE	_IOW(LCDSEG_IOC_MAGIC, 0x47, __u32)
#define LCDSEG_IOC_COMMIT	_IOWR(LCDSEG_IOC_MAGIC, 0x48, struct lcdseg_screen)
/* The pattern lasts until one of size 0, or until the descriptor is closed. */
#define LCDSEG_IOC_SET_PATTERN	_IOW(LCDSEG_IOC_MAGIC, 0x49, struct lcdseg_frame)
#define LCDSEG_IOC_RESET	_IO(LCDSEG_IOC_MAGIC, 0x4a)

#endif /* _UAPI_LINUX_LCDSEG_H */
