/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TERMINAL_H
#define TERMINAL_H

#include <stdbool.h>
#include <stdio.h>

#define EXIT_USAGE	2

const char *printable(const char *text);
char *shell_word(const char *text);
void print_note(const char *text);
bool input_has_more(void);
char *try_next_line(FILE *file, size_t *length, const char **problem);
char *next_line(FILE *file, const char *name, size_t *length);
char *next_answer(void);
int parse_yes_no(const char *answer);

#endif
