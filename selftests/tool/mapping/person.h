/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Someone in front of the wizard, who reads its words, sees the glass and answers
 * honestly. They know what each element is, and share no code with the tool.
 */
#ifndef PERSON_H
#define PERSON_H

#include <stdbool.h>
#include <stdio.h>

/* What they do when pictures pass by: watch all, step through, or say yes to the first */
enum habit { WATCHES, STEPS, HASTY };

/* @truth is a plain pin table. Frames will have @backplanes, or if that is 0 the glass's own. */
void person_arrive(FILE *truth, unsigned int backplanes, enum habit habit);

/* Takes a line without its end. Returns whether it is a question. */
bool person_read(const char *line);

/* Takes each picture from the question on. Returns whether another is needed. */
bool person_look(const unsigned char *frame);

const char *person_answer(void);

#endif
