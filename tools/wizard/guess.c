// SPDX-License-Identifier: GPL-2.0
/*
 * Digits are mostly wired like their neighbours. An element that has just been named,
 * the anchor, is compared with the same part of the digit beside it, the model. The
 * model's other parts are expected to have moved as far, and each to go on along the
 * line by a stride of its own. Points are guessed apart from strokes, since they are
 * often absent or out of order.
 */

#include "session.h"

/* With fewer elements, naming each is quicker than checking a guess. */
#define MIN_NEWS	3

/* Where the same @parts are on digits @first to @last, reckoned from the digit @origin */
struct guess {
	unsigned int first, last, origin;
	uint32_t parts;
	int element[PARTS];	/* of each part of @origin */
	int stride[PARTS];	/* from each part to the same part of the digit on its right */
};

static unsigned int guess_digits(const struct guess *guess)
{
	return guess->last - guess->first + 1;
}

static int guess_element(const struct guess *guess, unsigned int digit, enum part part)
{
	return guess->element[part] + ((int)digit - (int)guess->origin) * guess->stride[part];
}

/* Returns the element that is this part and nothing else, or -1. */
static int find_plain(const struct table *table, unsigned int digit, enum part part)
{
	int element = table_find(table, digit, part);

	if (element < 0 || table->name[element].roles > 1 || *table->name[element].icon)
		return -1;
	return element;
}

static bool is_free(const struct table *table, int element)
{
	return element >= 0 && (unsigned int)element < table->elements &&
	       is_unknown(table, element);
}

/* Returns how many elements of @digit the guess adds, or -1 if the known names contradict it. */
static int count_new_elements(const struct guess *guess, const struct table *table,
			      unsigned int digit)
{
	int news = 0;

	for (enum part part = 0; part < PARTS; part++) {
		int element = guess_element(guess, digit, part);

		if (!(guess->parts & PART_BIT(part)))
			continue;
		if (is_free(table, element) && table_find(table, digit, part) < 0)
			news++;
		else if (element < 0 || find_plain(table, digit, part) != element)
			return -1;
	}
	return news;
}

/*
 * Fills in the anchor's own digit. The model is on the side opposite to @direction,
 * which is 1 or -1.
 */
static bool copy_model(struct guess *guess, const struct table *table, int anchor, int direction)
{
	const struct role *role = table->name[anchor].role;
	uint32_t wanted = role->part == PART_POINT ? PART_BIT(PART_POINT) : ALL_STROKES;
	unsigned int model = role->digit - direction;
	int model_anchor = find_plain(table, model, role->part);
	int shift = anchor - model_anchor;

	if (model_anchor < 0)
		return false;
	*guess = (struct guess){ .first = role->digit, .last = role->digit, .origin = role->digit };
	wanted &= ~table_find_parts(table, role->digit) | PART_BIT(role->part);

	for (enum part part = 0; part < PARTS; part++) {
		int element = wanted & PART_BIT(part) ? find_plain(table, model, part) : -1;
		int earlier;

		if (element < 0)
			continue;
		/* Elements are asked about in order, so this one would have come up by now. */
		if (element + shift < anchor && !is_free(table, element + shift))
			return false;
		if (part != role->part && !is_free(table, element + shift))
			continue;

		earlier = find_plain(table, model - direction, part);
		guess->parts |= PART_BIT(part);
		guess->element[part] = element + shift;
		guess->stride[part] = direction * (earlier < 0 ? shift : element - earlier);
	}
	return true;
}

static bool can_have(const struct progress *now, unsigned int digit, uint32_t parts)
{
	return !now->half[digit] || !(parts & ALL_STROKES & ~HALF_DIGIT);
}

/*
 * Extends the guess to further digits of the line. Returns how many elements the guess
 * then adds.
 */
static int extend(struct guess *guess, const struct table *table, int direction,
		  const struct progress *now)
{
	const struct settings *settings = &table->settings;
	struct span line = settings_line_of(settings, settings_digits(settings), guess->origin);
	unsigned int *edge = direction > 0 ? &guess->last : &guess->first;
	unsigned int end = direction > 0 ? line.first + line.count - 1 : line.first;
	int news = count_new_elements(guess, table, guess->origin);

	/* The last digit of a line seldom has a point. */
	if (guess->parts == PART_BIT(PART_POINT) && direction > 0 && end > guess->origin)
		end--;

	while (*edge != end && guess_digits(guess) != now->guess_limit &&
	       can_have(now, *edge + direction, guess->parts)) {
		int more = count_new_elements(guess, table, *edge + direction);

		if (more <= 0)
			break;
		news += more;
		*edge += direction;
	}
	return news;
}

/* Returns false unless @anchor leads to a guess that is worth a question. */
static bool guess_make(struct guess *guess, const struct table *table, unsigned int anchor,
		       const struct progress *now)
{
	const struct name *name = &table->name[anchor];

	/* A guess describes the glass as it is seen, and uses lcdseg's stroke letters. */
	if (table->settings.right_to_left || table->settings.rotated ||
	    table->settings.letters.count)
		return false;
	if (name->roles != 1 || *name->icon || name->role->part > PART_POINT)
		return false;

	for (int direction = 1; direction >= -1; direction -= 2)
		if (copy_model(guess, table, (int)anchor, direction) &&
		    can_have(now, guess->origin, guess->parts) &&
		    extend(guess, table, direction, now) >= MIN_NEWS)
			return true;
	return false;
}

static void guess_accept(const struct guess *guess, struct table *table)
{
	for (unsigned int digit = guess->first; digit <= guess->last; digit++)
		for (enum part part = 0; part < PARTS; part++)
			if (guess->parts & PART_BIT(part))
				name_of_role(&table->name[guess_element(guess, digit, part)], digit,
					     part);
}

/* The guess goes into the table for its pictures, and comes out again unless they are right. */
static enum reply try_guess(struct session *session, const struct guess *guess)
{
	struct table *table = session->table;
	u8 unknown[LCDSEG_MAX_FRAME] = { };
	struct range all = { };
	enum reply reply;

	light_unknown(table, table->elements, unknown);
	guess_accept(guess, table);
	slideshow_add_parts(session, guess->first, guess->last, guess->parts);
	all.count = session->num_pictures;

	if (session->now.guess_failed)
		puts("\nHere is a guess for fewer digits.");
	else
		puts("\nDigits are often wired alike, so here is a guess. Watch the glass.");
	reply = slideshow_ask(session, &all);
	for (unsigned int i = 0; reply != REPLY_YES && i < table->elements; i++)
		if (lcdseg_element_is_on(unknown, i))
			table->name[i] = (struct name){ };
	return reply;
}

/* After a wrong guess the next takes half as many digits, down to one. */
bool ask_guess(struct session *session)
{
	struct progress *now = &session->now;
	struct guess guess;
	enum reply reply;

	/* The last spare answer is kept for searching across a gap, which refunds more. */
	if (now->anchor < 0 || spare_answers(session) < 2 ||
	    !guess_make(&guess, session->table, now->anchor, now) ||
	    now->irregular[guess.origin]) {
		now->anchor = -1;
		return false;
	}

	reply = try_guess(session, &guess);
	if (reply == REPLY_COMMAND)
		return true;

	if (reply == REPLY_YES) {
		for (unsigned int digit = guess.first; digit <= guess.last; digit++)
			now->guessed[digit] |= guess.parts;
		if (!now->guess_failed)
			now->guess_limit = 0;
		now->anchor = -1;
	} else if (guess_digits(&guess) > 1) {
		now->guess_limit = guess_digits(&guess) / 2;
		now->guess_failed = true;
	} else {
		now->irregular[guess.origin] = true;
	}
	return true;
}
