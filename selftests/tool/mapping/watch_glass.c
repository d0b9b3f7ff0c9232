// SPDX-License-Identifier: GPL-2.0
/*
 * watch_glass TRUTH.csv BACKPLANES COMMAND...
 *
 * In the virtual machine: the person answers a real "lcdsegctl map", and sees only
 * $SIM/glass. Prints the conversation and the number of answers, and passes on the
 * command's status. It looks in the middle of each picture, so time has to be exact.
 */

#include <err.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "person.h"

#define STEP_US	1000000

static bool look(void)
{
	unsigned char frame[640] = { };
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "%s/glass", getenv("SIM"));
	file = fopen(path, "r");
	if (!file)
		err(2, "%s", path);
	for (size_t i = 0; i < sizeof(frame) && fscanf(file, "%hhx", &frame[i]) == 1;)
		i++;
	fclose(file);
	return person_look(frame);
}

int main(int argc, char **argv)
{
	int questions[2], answers[2], status;
	unsigned int count = 0;
	char line[1024];
	FILE *said, *truth;

	if (argc < 4 || pipe(questions) || pipe(answers))
		errx(2, "cannot start");
	if (!fork()) {
		dup2(answers[0], STDIN_FILENO);
		dup2(questions[1], STDOUT_FILENO);
		close(answers[1]);
		execvp(argv[3], argv + 3);
		err(2, "%s", argv[3]);
	}
	close(questions[1]);
	said = fdopen(questions[0], "r");
	truth = fopen(argv[1], "r");
	if (!truth)
		err(2, "%s", argv[1]);
	person_arrive(truth, atoi(argv[2]), WATCHES);

	while (fgets(line, sizeof(line), said)) {
		line[strcspn(line, "\n")] = 0;
		puts(line);
		if (!person_read(line))
			continue;
		usleep(STEP_US / 2);
		while (look())
			usleep(STEP_US);
		dprintf(answers[1], "%s\n", person_answer());
		count++;
	}

	wait(&status);
	printf("%u answers\n", count);
	return WIFEXITED(status) ? WEXITSTATUS(status) : 2;
}
