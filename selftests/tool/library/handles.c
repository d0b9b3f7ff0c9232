// SPDX-License-Identifier: GPL-2.0
/* handles CASE [COUNT]: the life of the library's handles, on the default instrument-4-6 */

#include <assert.h>
#include <dirent.h>
#include <errno.h>
#include <lcdseg.h>
#include <malloc.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static long count;

/* Each thread has a line, an icon, and a last error of its own. */
static void *use_own_line(void *argument)
{
	struct lcdseg_display *lcd = lcdseg_display_open(NULL);
	unsigned int line = !!argument;
	const char *icon = line ? "signal" : "battery";
	char value[32], *message;

	assert(lcd && lcdseg_display_set_icon(lcd, icon, 9) && errno == EINVAL);
	for (long i = 1; i <= count; i++) {
		snprintf(value, sizeof(value), "%ld", i);
		assert(!lcdseg_display_begin(lcd) && !lcdseg_display_set_number(lcd, line, value));
		assert(!lcdseg_display_set_icon(lcd, icon, i % 4) && !lcdseg_display_commit(lcd));
		message = lcdseg_display_get_message(lcd, line);
		assert(!strcmp(message, value) && lcdseg_display_get_icon(lcd, icon) == i % 4);
		assert(strstr(lcdseg_last_error(), icon));
		free(message);
	}
	lcdseg_display_close(lcd);
	return NULL;
}

static void threads(void)
{
	pthread_t other;

	assert(!pthread_create(&other, NULL, use_own_line, &count));
	use_own_line(NULL);
	assert(!pthread_join(other, NULL));
}

static int count_descriptors(void)
{
	DIR *dir = opendir("/proc/self/fd");
	int total = 0;

	while (readdir(dir))
		total++;
	closedir(dir);
	return total;
}

static void open_use_and_close(void)
{
	struct lcdseg_display *lcd = lcdseg_display_open(NULL);

	assert(lcd && lcdseg_display_describe(lcd) && !lcdseg_display_set_number(lcd, 1, "7"));
	assert(!lcdseg_display_begin(lcd) && !lcdseg_display_set_icon(lcd, "battery", 1));
	assert(lcdseg_display_set_text(lcd, 2, "") && !lcdseg_display_open("virtual:/dev/null"));
	lcdseg_display_close(lcd);
}

/* The suites turn the allocator's cache off. Any leak takes 32 bytes or more each time. */
static void leaks(void)
{
	int descriptors = count_descriptors();
	size_t before;

	for (int i = 0; i < 20; i++)
		open_use_and_close();
	before = mallinfo2().uordblks + mallinfo2().hblkhd;
	for (long i = 0; i < count; i++)
		open_use_and_close();
	assert(mallinfo2().uordblks + mallinfo2().hblkhd < before + 16 * count);
	assert(count_descriptors() == descriptors);
}

/* The command in $REMOVE takes the display away, and may bring another under its name. */
static void removal(void)
{
	struct lcdseg_display *lcd = lcdseg_display_open(NULL);

	assert(lcd && !lcdseg_display_set_number(lcd, 0, "1") && !system(getenv("REMOVE")));
	assert(lcdseg_display_set_number(lcd, 0, "2") && errno == ENODEV);
	assert(lcdseg_display_set_number(lcd, 1, "2") && errno == ENODEV);
	assert(lcdseg_display_set_icon(lcd, "battery", 1) && errno == ENODEV);
	assert(!lcdseg_display_begin(lcd) && !lcdseg_display_clear(lcd));
	assert(lcdseg_display_commit(lcd) && errno == ENODEV);
	assert(strstr(lcdseg_last_error(), "has gone"));
	lcdseg_display_close(lcd);
}

/* The display is bound and unbound meanwhile. Any handle has all of its parts, or has gone. */
static void rebinds(void)
{
	for (long opened = 0; opened < count;) {
		struct lcdseg_display *lcd = lcdseg_display_open(NULL);
		const struct lcdseg_description *it = lcd ? lcdseg_display_describe(lcd) : NULL;

		assert(!it || (it->num_lines == 2 && it->num_icons == 4));
		if (it && !lcdseg_display_set_icon(lcd, "signal", 1) &&
		    !lcdseg_display_set_number(lcd, 1, "1"))
			opened++;
		else
			assert(errno == ENODEV);
		lcdseg_display_close(lcd);
	}
}

/* Icons that cannot be listed must not pass for none, then or later. */
static void no_descriptors(void)
{
	struct lcdseg_display *lcd = lcdseg_display_open(NULL);
	struct rlimit limit;

	assert(lcd && !getrlimit(RLIMIT_NOFILE, &limit));
	assert(!setrlimit(RLIMIT_NOFILE, &(struct rlimit){ 0, limit.rlim_max }));
	assert(lcdseg_display_icon_steps(lcd, "battery") < 0 && errno == EMFILE);
	assert(!setrlimit(RLIMIT_NOFILE, &limit));
	assert(lcdseg_display_icon_steps(lcd, "battery") == 5);
	lcdseg_display_close(lcd);
}

/* The parent blinks, forks two children, and is killed. One closes the handle, one lives on. */
static void forks(void)
{
	struct lcdseg_display *lcd = lcdseg_display_open(NULL);

	assert(lcd && !lcdseg_display_set_blink(lcd, "all", 200));
	if (!fork()) {
		lcdseg_display_close(lcd);
		exit(0);
	}
	wait(NULL);
	assert(!system("lcdsegctl blink | grep -q custom"));
	if (fork())
		raise(SIGKILL);
	sleep(count);
}

static void expect_alarm(int number)
{
	assert(number == SIGALRM);
}

/* Another program holds the display, and a signal comes after a second. */
static void interrupted(void)
{
	struct lcdseg_display *lcd = lcdseg_display_open(NULL);

	sigaction(SIGALRM, &(struct sigaction){ .sa_handler = expect_alarm }, NULL);
	alarm(1);
	assert(lcd && lcdseg_display_set_number(lcd, 0, "7") && errno == EINTR);
	lcdseg_display_close(lcd);
}

int main(int argc, char **argv)
{
	static const struct {
		const char *name;
		void (*run)(void);
	} cases[] = {
		{ "threads", threads }, { "leaks", leaks }, { "removal", removal },
		{ "rebinds", rebinds }, { "forks", forks }, { "interrupted", interrupted },
		{ "no_descriptors", no_descriptors },
	};
	size_t i = 0;

	count = argc > 2 ? atol(argv[2]) : 0;
	while (strcmp(cases[i].name, argv[1]))
		i++;
	cases[i].run();
	return 0;
}
