/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_QUESTION_H
#define SETUP_QUESTION_H

#include "lib/util.h"

/* The questions whose answers last until setup has finished, in the order of asking */
enum question {
	QUESTION_CHIP,
	QUESTION_BUS, QUESTION_SPI, QUESTION_GPIOS,	/* in the order of enum port_kind */
	QUESTION_ADDRESS, QUESTION_BACKPLANES,
	QUESTION_BIAS, QUESTION_OPTIONS, QUESTION_GLASS, QUESTION_SUBADDRESSES,
	QUESTIONS
};

/* Returns NULL for a good answer, and otherwise a new string that says what is wrong. */
typedef char *(*answer_check)(const char *answer, void *context);

/* answers.c */
extern const char * const question_options[QUESTIONS];
bool answers_load(const char * const given[QUESTIONS], bool restart);
const char *answer_known(enum question question);
bool answer_was_given(enum question question);
void answer_keep(enum question question, const char *answer);
void answer_keep_number(enum question question, unsigned int number);
void answers_forget(void);

/* question.c; all of these end the program if they get no answer */
void questions_start(bool yes_to_all);
bool questions_are_possible(void);
void question_require(const char *question, const char *option);
char *question_line(const char *question, const char *option);
PRINTF(2, 3) bool question_yes(const char *option, const char *fmt, ...);
bool question_permit(const char *question);
void question_ask(enum question question, const char *text, answer_check check, void *context);

#endif
