/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LOOP_H
#define LOOP_H

#include <signal.h>

#include "lib/util.h"

struct lcdseg_display;

/* What the program reads in place of stdin, so that it waits in the loop */
extern FILE *standard_input;
void loop_open_input(void);

void get_ending_signals(sigset_t *signals);
void loop_set_display(struct lcdseg_display *display);
void loop_set_cleanup(void (*cleanup)(void));
void loop_set_idle(void (*idle)(void));
void loop_stop_waiting(void);
bool loop_is_ending(void);

/* At a signal, these end the program instead of returning, unless they are called by a cleanup. */
bool loop_wait(int fd, short events, int timeout_ms);
void loop_sleep(int ms);
void loop_yield(void);
void loop_sleep_until(uint64_t due_ns);
ssize_t loop_read(void *bytes, size_t size);

int loop_block(struct lcdseg_display *display, int (*call)(const void *argument),
	       const void *argument);

/* The program ends only through these, which put the display in order first. */
_Noreturn void quit(int status);
PRINTF(1, 2) _Noreturn void die(const char *fmt, ...);

const char *last_error(void);

/* These return @result, or end the program with the library's error if it is negative or NULL. */
int must(int result);
void *must_exist(void *result);

#endif
