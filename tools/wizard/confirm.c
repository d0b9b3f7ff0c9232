// SPDX-License-Identifier: GPL-2.0
/*
 * The checks at the end. Every element is in one of them whatever was said about it:
 * those without a name have to stay blank, and the others to light where their names say.
 */

#include "display/draw.h"
#include "lcdseg/lib/font.h"
#include "lib/error.h"
#include "session.h"

/* The backplanes that were dropped are switched on too. */
static bool rest_is_blank(struct session *session)
{
	autofree char *missing = missing_strokes(session->table);
	struct table *table = session->table;
	u8 *frame = pictures_add(session);
	enum reply seen;

	set_backplanes(table, session->driven_backplanes);
	for (unsigned int i = 0; i < table->elements; i++)
		if (table->name[i].kind != NAME_USED)
			lcdseg_element_set(frame, i);

	puts("\nCheck 1 of 4 looks for what was overlooked. All that has no name is switched on\n"
	     "now, so the glass should be blank. Look closely, also for small dots.");
	if (missing)
		printf("Look above all for the strokes that have not turned up: %s.\n", missing);
	seen = prompt_yes_no(session, "Is anything lit", false);
	if (seen == REPLY_YES) {
		puts("Then something was overlooked. A few more questions find it.");
		search_again(session);
	}
	return seen == REPLY_NO;
}

static bool pictures_are_right(struct session *session, const char *title, enum suspects which)
{
	struct range range = { .count = session->num_pictures };
	enum reply reply;

	if (!range.count)
		return true;
	puts(title);
	reply = slideshow_ask(session, &range);
	if (reply == REPLY_NO)
		locate_slip(session, range, which);
	return reply == REPLY_YES;
}

static bool strokes_are_right(struct session *session)
{
	slideshow_add_parts(session, 1, settings_digits(&session->table->settings), ALL_STROKES);
	return pictures_are_right(session, "\nCheck 2 of 4 looks for misplaced strokes.",
				  SUSPECT_ALL);
}

static bool is_mark_or_symbol(const struct name *name)
{
	return name->kind == NAME_USED && !is_stroke(name);
}

/* Adds a picture for each mark of @digit, with the digit lit; or for digit 0, for each symbol. */
static void add_marks(struct session *session, unsigned int digit)
{
	const struct table *table = session->table;

	for (unsigned int i = 0; i < table->elements; i++) {
		const struct name *name = &table->name[i];
		u8 *frame;

		if (!is_mark_or_symbol(name) || digit != (name->roles ? name->role->digit : 0))
			continue;
		frame = pictures_add(session);
		lcdseg_element_set(frame, i);
		light_parts(table, digit, digit, ALL_STROKES, frame);
	}
}

/* On a blank glass it is hard to tell which digit a point belongs to. */
static bool marks_are_right(struct session *session)
{
	for (unsigned int digit = 1; digit <= settings_digits(&session->table->settings); digit++)
		add_marks(session, digit);
	add_marks(session, 0);
	return pictures_are_right(session,
				  "\nCheck 3 of 4 looks for misplaced points, signs and symbols.",
				  SUSPECT_NO_STROKES);
}

/* Returns @wanted if @digit can show it, or else another numeral, or a space. */
static char choose_numeral(struct lcdseg_font *font, const struct lcdseg_digit *digit,
			   unsigned int wanted)
{
	for (unsigned int i = 0; i < 10; i++) {
		char c = DIGITS[(wanted + i) % 10];

		if (lcdseg_digit_can_show(digit, lcdseg_font_strokes(font, digit->num_strokes, c)))
			return c;
	}
	return ' ';
}

/* Draws numerals that count up from @first, and says how the line should read. */
static void draw_line(const struct lcdseg_glass *glass, unsigned int line, unsigned int first,
		      u8 *frame)
{
	const struct lcdseg_line *wiring = &glass->lines[line];
	struct lcdseg_font font = lcdseg_default_font;
	char text[MAX_DIGITS + 1] = "";

	for (unsigned int i = 0; i < wiring->num_digits; i++) {
		const struct lcdseg_digit *digit = &wiring->digits[i];

		text[i] = choose_numeral(&font, digit, first + i);
		lcdseg_digit_draw(digit, lcdseg_font_strokes(&font, digit->num_strokes, text[i]),
				  frame);
	}
	printf("Line %u should read \"%s\".\n", line, text);
}

static bool text_is_right(struct session *session)
{
	const struct table *table = session->finished;
	u8 *frame = pictures_add(session);
	unsigned int first = 1;
	enum reply reply;

	puts("\nCheck 4 of 4 shows numbers, with every point, sign and symbol. An o is a dot.");
	for (unsigned int line = 0; line < table->glass.num_lines; line++) {
		draw_line(&table->glass, line, first, frame);
		first += table->glass.lines[line].num_digits;
	}
	/* What has no name is switched on too, which gives the first check a second chance. */
	for (unsigned int i = 0; i < table->elements; i++)
		if (!is_stroke(&table->name[i]))
			lcdseg_element_set(frame, i);
	draw_glass(&table->glass, table->icon_names, frame);

	if (table->digits)
		puts("If the digits are divided into lines in another way, type lines.");
	reply = prompt_yes_no(session, "Does the glass show that, and nothing else", false);
	if (reply == REPLY_NO)
		locate_slip(session, (struct range){ .count = 1 }, SUSPECT_ALL);
	return reply == REPLY_YES;
}

/* Whether @name is a part of @digit; or, for digit 0, an icon */
static bool belongs_to(const struct name *name, unsigned int digit)
{
	for (const struct role *role = name->role; role < roles_end(name); role++)
		if (role->digit == digit)
			return true;
	return !digit && *name->icon;
}

/* The user has confirmed every name, but the table is still not valid. */
static void ask_what_to_repeat(struct session *session, const char *problem)
{
	struct table *table = session->table;
	unsigned int digit;
	const char *text;

	printf("\nThe answers do not add up: %s.\n"
	       "Press Enter to go through the checks again. Or type a digit's number to name its\n"
	       "parts anew, or 0 for the symbols. If the number of digits is wrong, type lines.\n",
	       problem);
	pictures_add(session);
	do {
		text = prompt_text(session, "What do you want to repeat");
		if (!text)
			return;
	} while (*text && !parse_number(text, MAX_DIGITS, &digit));

	note_slip(session);
	if (!*text)
		return;
	for (struct name *name = table->name; name < table->name + table->elements; name++)
		if (belongs_to(name, digit))
			*name = (struct name){ };
	session->now.irregular[digit] = true;
}

/* Goes on to the next check that has something to ask. */
void ask_check(struct session *session)
{
	static bool (* const checks[CHECKS])(struct session *) = {
		rest_is_blank, strokes_are_right, marks_are_right, text_is_right,
	};
	struct progress *now = &session->now;
	struct table *copy = copy_table(session->table);

	session->finished = finish_table(copy) ? NULL : copy;
	while (!session->num_pictures) {
		if (checks[now->checks_passed] == text_is_right && !session->finished)
			ask_what_to_repeat(session, lcdseg_last_error());
		else if (checks[now->checks_passed](session))
			now->checks_passed++;
	}
	session->finished = NULL;
	table_destroy(copy);
}
