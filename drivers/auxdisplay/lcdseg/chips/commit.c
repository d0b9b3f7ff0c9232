// SPDX-License-Identifier: LGPL-2.1-or-later
/* Writes an image to the chips of any family, and recovers from bus errors */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/minmax.h>

#include "commit.h"

static bool lcdseg_reaches_silent_chip(const struct lcdseg_link *link,
				       const struct lcdseg_line *line)
{
	unsigned int elements = link->glass->columns * link->glass->backplanes;
	u8 frame[LCDSEG_MAX_FRAME] = { };

	lcdseg_line_cover(line, frame);
	lcdseg_symbols_draw(line, ~0U, frame);
	for (unsigned int i = 0; i < elements; i++)
		if (lcdseg_element_is_on(frame, i) &&
		    (link->silent & BIT(i / (elements / link->cascade.num_chips))))
			return true;

	return false;
}

/* A silent chip goes on showing its old digits, which must not join new ones to a number. */
static void lcdseg_dash_broken_lines(struct lcdseg_link *link, const struct lcdseg_image *image)
{
	for (unsigned int i = 0; link->glass && i < link->glass->num_lines; i++) {
		const struct lcdseg_line *line = &link->glass->lines[i];

		if (!lcdseg_reaches_silent_chip(link, line))
			continue;
		lcdseg_line_dash(line, image->ram[0]);
		lcdseg_line_dash(line, image->ram[1]);
	}
}

static int lcdseg_commit_once(struct lcdseg_link *link, const struct lcdseg_image *image)
{
	int err;

	if (link->silent)
		lcdseg_dash_broken_lines(link, image);
	err = link->cascade.chip->family->commit(link, image);
	if (err)
		lcdseg_link_invalidate(link, LCDSEG_STALE);
	else
		link->validity = LCDSEG_VALID;

	/* A boot loader may have lit the glass, so even a probe that sends nothing counts. */
	if (image->lit || link->silent)
		link->may_be_lit = true;
	else if (!err && image->standby)
		link->may_be_lit = false;

	return err;
}

/*
 * USB bridges refuse long writes without declaring a limit, each with an error of
 * its own. So if nothing as long as the failed transfer has ever gone through,
 * halve the length until the commit works or it can be no shorter.
 */
static int lcdseg_commit_shorter(struct lcdseg_link *link, const struct lcdseg_image *image,
				 int err)
{
	unsigned int max_len = link->max_len;
	struct lcdseg_abilities abilities;

	link->cascade.chip->family->describe(&link->cascade, 0, &abilities);

	while (err && link->last.len > max(link->longest, abilities.min_write)) {
		link->max_len = max(link->last.len / 2, abilities.min_write);
		err = lcdseg_commit_once(link, image);
	}

	/* Keep the shorter limit only if a transfer of that length succeeded. */
	if (err && link->longest < link->max_len)
		link->max_len = max_len;

	return err;
}

/* Every chip on an address acknowledges commands, but only the selected one data. */
static void lcdseg_diagnose(struct lcdseg_link *link, int err)
{
	const struct lcdseg_transfer *last = &link->last;

	link->fault = (struct lcdseg_fault) { .error = err, .transfer = *last };

	if (!lcdseg_is_nack(err))
		link->fault.kind = LCDSEG_FAULT_BUS;
	else if (!(link->acked_addresses & BIT(last->address)))
		link->fault.kind = LCDSEG_FAULT_NO_CHIP;
	else if (last->index != LCDSEG_ALL_CHIPS && !(link->acked_chips & BIT(last->index)))
		link->fault.kind = LCDSEG_FAULT_NO_SUBADDRESS;
	else
		link->fault.kind = LCDSEG_FAULT_NO_ACK;
}

/* Returns the chips of a cascade that have stopped answering, or 0 if none or all have. */
static u16 lcdseg_find_some_silent(struct lcdseg_link *link)
{
	u16 all = lcdseg_cascade_all_chips(&link->cascade);
	u16 silent;

	/* A display that has never worked is wired or described wrongly. */
	if (link->cascade.num_chips == 1 || link->acked_chips != all)
		return 0;

	silent = link->cascade.chip->family->find_silent(link, all);

	return silent == all ? 0 : silent;
}

/* Keeps the rest of a cascade going, if only some of its chips have stopped answering. */
static void lcdseg_skip_silent(struct lcdseg_link *link, const struct lcdseg_image *image)
{
	link->silent = lcdseg_find_some_silent(link);
	if (link->silent && lcdseg_commit_once(link, image)) {
		link->silent = 0;
		lcdseg_link_invalidate(link, LCDSEG_INVALID);
	}
}

/*
 * Any chip on an address acknowledges the command that blanks the glass, and no
 * refresh follows it. So a chip that would miss it has to be found beforehand.
 */
static void lcdseg_check_before_disabling(struct lcdseg_link *link)
{
	u16 silent = lcdseg_find_some_silent(link);

	/* One failure may be noise. */
	if (silent)
		link->silent = link->cascade.chip->family->find_silent(link, silent);
	if (link->silent)
		lcdseg_diagnose(link, -ENXIO);
}

/**
 * lcdseg_commit_present() - write an image, skipping the chips that are known to be silent
 * @link: the link, which the caller must own exclusively
 * @image: what the chips should hold. A line with an element on a silent chip becomes dashes.
 *
 * Context: Does bus I/O, and may sleep.
 * Return: as lcdseg_commit(). While a chip is silent, that is the error that it first
 *	caused.
 */
int lcdseg_commit_present(struct lcdseg_link *link, const struct lcdseg_image *image)
{
	bool was_down = link->fault.error && !link->silent;
	int err;

	if (image->standby && !link->fault.error)
		lcdseg_check_before_disabling(link);

	/* One failure may be noise, so repeat with a stale shadow, which does not flicker. */
	err = lcdseg_commit_once(link, image);
	if (err && !was_down)
		err = lcdseg_commit_once(link, image);
	if (err)
		err = lcdseg_commit_shorter(link, image, err);

	if (!err) {
		if (!link->silent)
			link->fault.error = 0;
		return link->fault.error;
	}

	/* Repeated failures may mean a power loss, so invalidate the shadow. */
	lcdseg_diagnose(link, err);
	lcdseg_link_invalidate(link, LCDSEG_INVALID);
	link->silent = 0;
	if (lcdseg_is_nack(err))
		lcdseg_skip_silent(link, image);

	return err;
}

/**
 * lcdseg_commit() - write an image to all chips, probing the silent ones again first
 * @link: the link, which the caller must own exclusively
 * @image: what the chips should hold. A line with an element on a silent chip becomes dashes.
 *
 * Context: Does bus I/O, and may sleep.
 * Return: 0 if every chip has @image, or a negative error code with details in the link's
 *	fault.
 */
int lcdseg_commit(struct lcdseg_link *link, const struct lcdseg_image *image)
{
	if (link->silent) {
		u16 silent = link->cascade.chip->family->find_silent(link, link->silent);

		/* A chip that is back may have lost power, and has missed updates. */
		if (silent != link->silent)
			lcdseg_link_invalidate(link, LCDSEG_INVALID);
		link->silent = silent;
	}

	return lcdseg_commit_present(link, image);
}

/* Blanks the glass before power-off, and invalidates the shadow. Returns 0 or a bus error. */
int lcdseg_blank(struct lcdseg_link *link)
{
	const struct lcdseg_family *family = link->cascade.chip->family;
	int err;

	link->silent = 0;
	lcdseg_link_invalidate(link, LCDSEG_INVALID);
	err = family->blank(link);
	if (err)
		err = family->blank(link);
	if (!err)
		link->may_be_lit = false;

	return err;
}
