// SPDX-License-Identifier: GPL-2.0
/* After a failed check, finds the misnamed element by bisection */

#include "session.h"

/* Leaves one picture in *@wrong. Returns false after a command. */
static bool find_picture(struct session *session, struct range *wrong)
{
	while (wrong->count > 1) {
		struct range half = { wrong->first, wrong->count / 2 };
		enum reply reply;

		putchar('\n');
		reply = slideshow_ask(session, &half);
		if (reply == REPLY_COMMAND)
			return false;
		if (reply == REPLY_YES)
			half = (struct range){ half.first + half.count, wrong->count - half.count };
		*wrong = half;
	}
	return true;
}

/* Returns the wrong one of the @count @suspects, or -1 after a command. */
static int find_element(struct session *session, const uint16_t *suspects, unsigned int count)
{
	while (count > 1) {
		struct range only = { .count = 1 };
		unsigned int half = count / 2;
		enum reply reply;
		u8 *frame;

		pictures_clear(session);
		frame = pictures_add(session);
		for (unsigned int i = 0; i < half; i++)
			lcdseg_element_set(frame, suspects[i]);
		putchar('\n');
		reply = slideshow_ask(session, &only);
		if (reply == REPLY_COMMAND)
			return -1;
		suspects += reply == REPLY_YES ? half : 0;
		count = reply == REPLY_YES ? count - half : half;
	}
	return *suspects;
}

/* Asks anew about the element that spoils one of the pictures in @wrong. */
void locate_slip(struct session *session, struct range wrong, enum suspects which)
{
	const struct table *table = session->table;
	uint16_t suspects[LCDSEG_MAX_ELEMENTS] = { };
	unsigned int count = 0;
	int element;

	puts("Then some name is wrong. A few more questions find out which.");
	session->midway = true;
	if (!find_picture(session, &wrong))
		return;

	for (unsigned int i = 0; i < table->elements; i++)
		if (lcdseg_element_is_on(session->pictures[wrong.first], i) &&
		    (which == SUSPECT_ALL || !is_stroke(&table->name[i])))
			suspects[count++] = i;
	element = find_element(session, suspects, count);
	if (element >= 0)
		ask_element_again(session, element);
}
