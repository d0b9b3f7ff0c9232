// SPDX-License-Identifier: GPL-2.0
/* Asks whether a series of pictures is right. They change by timer, or on Enter. */

#include <string.h>

#include "display/draw.h"
#include "session.h"

static void add_picture(struct session *session, unsigned int first, unsigned int last,
			uint32_t parts)
{
	u8 frame[LCDSEG_MAX_FRAME] = { };

	if (light_parts(session->table, first, last, parts, frame))
		memcpy(pictures_add(session), frame, sizeof(frame));
}

/*
 * Each element is in one picture with the same part of the other digits, and in one
 * with the other parts of its digit. No two share both, so any element that is out
 * of place spoils a picture.
 */
void slideshow_add_parts(struct session *session, unsigned int first, unsigned int last,
			 uint32_t parts)
{
	for (enum part part = 0; part < PARTS; part++)
		if (parts & PART_BIT(part))
			add_picture(session, first, last, PART_BIT(part));
	for (unsigned int digit = first; first < last && digit <= last; digit++)
		add_picture(session, digit, digit, parts);
}

static enum reply ask_all(struct session *session, const struct range *range)
{
	printf("The glass goes through %u pictures, and starts again after a blank moment:\n",
	       range->count);
	for (unsigned int i = 0; i < range->count; i++) {
		printf("%4u. ", i + 1);
		print_caption(session->table, session->pictures[range->first + i]);
	}
	puts("To step through them at your own pace, press Enter.");
	session->slideshow = *range;
	return prompt_yes_no(session, "Does each picture show just that", true);
}

/* Enter accepts every picture but the last, so that holding it cannot accept all. */
static enum reply ask_one(struct session *session, const struct range *range, unsigned int index)
{
	const u8 *picture = session->pictures[range->first + index];
	const struct table *finished = session->finished;

	if (range->count > 1)
		printf("Picture %u of %u. ", index + 1, range->count);
	fputs("This should be lit: ", stdout);
	print_caption(session->table, picture);
	if (finished)
		draw_glass(&finished->glass, finished->icon_names, picture);

	session->slideshow = (struct range){ range->first + index, 1 };
	return prompt_yes_no(session, "Is just that lit", index + 1 < range->count);
}

/* Asks whether all are right. If the user stops at a wrong picture, *@range becomes that one. */
enum reply slideshow_ask(struct session *session, struct range *range)
{
	enum reply reply = range->count > 1 ? ask_all(session, range) : REPLY_ENTER;
	unsigned int next = reply == REPLY_YES ? session->seen : 0;

	if (reply == REPLY_YES && next < range->count)
		puts("Not all of them have been shown yet, so here are the rest.");
	if (reply == REPLY_ENTER && range->count > 1)
		puts("Press Enter for the next picture, or type n at one that is wrong.");

	while ((reply == REPLY_YES || reply == REPLY_ENTER) && next < range->count) {
		session->midway |= range->count > 1;
		reply = ask_one(session, range, next++);
		if (reply == REPLY_NO)
			*range = session->slideshow;
	}
	session->slideshow = (struct range){ };
	return reply;
}
