// SPDX-License-Identifier: GPL-2.0
/* The answers so far, saved so that an interrupted or failed setup can resume */

#include <json-c/json.h>
#include <string.h>

#include "question.h"
#include "system.h"
#include "terminal.h"

const char * const question_options[QUESTIONS] = {
	"chip", "bus", "spi", "gpios", "address", "backplanes", "bias", "options", "glass",
	"subaddresses",
};

static const char *from_options[QUESTIONS];
static json_object *kept;

static const char *answer_kept(enum question question)
{
	return json_object_get_string(json_object_object_get(kept, question_options[question]));
}

static bool is_overruled(enum question question)
{
	const char *earlier = answer_kept(question);

	return earlier && from_options[question] &&
	       strcasecmp(earlier, from_options[question]) != 0;
}

/*
 * The options in @given override saved answers. Returns false if the saved answers were
 * discarded, in which case the wizard's must be too.
 */
bool answers_load(const char * const given[QUESTIONS], bool restart)
{
	bool any = false;

	memcpy(from_options, given, sizeof(from_options));
	kept = ledger_load(own.answers);

	/*
	 * The later answers, and the wizard's, apply only to the display that they were
	 * given for.
	 */
	for (enum question i = QUESTION_CHIP; i <= QUESTION_BACKPLANES; i++)
		restart |= is_overruled(i);
	restart |= given[QUESTION_SPI] && answer_kept(QUESTION_GPIOS);
	if (restart) {
		answers_forget();
		return false;
	}
	if (is_overruled(QUESTION_GLASS))
		answer_keep(QUESTION_SUBADDRESSES, NULL);

	for (enum question i = 0; i < QUESTIONS; i++) {
		if (from_options[i] || !answer_kept(i))
			continue;
		if (!any)
			puts("Setup goes on with your earlier answers; --restart forgets them.");
		printf("  %s: %s\n", question_options[i], printable(answer_kept(i)));
		any = true;
	}
	return true;
}

/* Returns NULL if the question is still open. */
const char *answer_known(enum question question)
{
	return from_options[question] ? from_options[question] : answer_kept(question);
}

bool answer_was_given(enum question question)
{
	return from_options[question];
}

/* An @answer of NULL opens the question again. */
void answer_keep(enum question question, const char *answer)
{
	const char *earlier = answer_kept(question);

	if (answer && earlier ? !strcmp(answer, earlier) : answer == earlier)
		return;
	ledger_assign(kept, question_options[question], answer);
	ledger_save(own.answers, kept, file_write);
}

void answer_keep_number(enum question question, unsigned int number)
{
	autofree char *text = format("%u", number);

	answer_keep(question, text);
}

void answers_forget(void)
{
	json_object_put(kept);
	kept = json_object_new_object();
	file_write(own.answers, NULL, 0);
}
