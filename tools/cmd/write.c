// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "command.h"
#include "display/choice.h"
#include "terminal.h"

#define BETWEEN_BYTES	" ,\t\r\n"

struct stream {
	struct lcdseg_display *display;
	const char *name;
	uint64_t period_ns, due_ns;

	/* Binary input that is read but not yet shown. A frame in any form of hex fits. */
	char pending[8 * LCDSEG_MAX_FRAME + 1];
	size_t num_pending;
};

static long long parse_period(const char *hertz)
{
	char *end;
	double rate = strtod(hertz, &end);

	if (*end || !(rate >= 0.001 && rate <= 10000))
		usage_error("rate '%s' is not from 0.001 to 10000", hertz);
	return (long long)(NS_PER_S / rate);
}

/* Frames that arrive late move the schedule, and are not made up for. */
static void await_due_time(struct stream *stream)
{
	uint64_t now = now_ns();

	if (stream->due_ns < now)
		stream->due_ns = now;
	else
		loop_sleep_until(stream->due_ns);
	stream->due_ns += stream->period_ns;
}

static void show_frame(struct stream *stream, const void *bytes, size_t size)
{
	bool first = !stream->due_ns;

	await_due_time(stream);
	loop_yield();
	if (first)
		warn_if_unseen(stream->display, true);
	must(lcdseg_display_set_frame(stream->display, bytes, NULL, size));
}

static void write_hex(struct stream *stream)
{
	unsigned int frame_size = stream->display->frame_size;
	u8 frame[LCDSEG_MAX_FRAME];
	unsigned int line = 1;
	size_t length;

	for (char *text; (text = next_line(standard_input, stream->name, &length)); line++) {
		int size;

		if (strspn(text, " \t\r\n") == length)
			continue;
		size = lcdseg_parse_frame(text, frame, frame_size);
		if (size < 0 || strlen(text) != length)
			die("%s: line %u is not 1 to %u bytes in hex", stream->name,
			    line, frame_size);
		show_frame(stream, frame, size);
	}
}

/* Waits for one frame or the end, and takes whatever else has come with it. */
static void read_binary(struct stream *stream)
{
	ssize_t length = 1;

	while (length && stream->num_pending < stream->display->frame_size) {
		length = loop_read(stream->pending + stream->num_pending,
				   sizeof(stream->pending) - 1 - stream->num_pending);
		if (length < 0)
			die("%s: %m", stream->name);
		stream->num_pending += length;
	}
	stream->pending[stream->num_pending] = 0;
}

/*
 * Tells a hex dump from binary frames whose bytes happen to be printable.
 * @text is the start of the input: @length bytes of any kind, and then a NUL.
 *
 * A dump reads as hex throughout, and has a separator besides: "abcdef" alone
 * is as likely six bytes as three.
 */
static bool is_hex_dump(const char *text, size_t length)
{
	autofree char *copy = NULL;
	autofree u8 *bytes = NULL;
	size_t whole = length;

	if (strspn(text, "0123456789abcdefABCDEFxX" BETWEEN_BYTES) != length)
		return false;

	/* More may follow, so the last word may be cut short and is left out. */
	while (whole && !strchr(BETWEEN_BYTES, text[whole - 1]))
		whole--;

	copy = format("%.*s", (int)whole, text);
	bytes = zalloc(whole);

	/* "12 " could be the start of a frame; a dump goes on, or ends its line. */
	return lcdseg_parse_frame(copy, bytes, whole) > 0 &&
	       (length > strlen("12 3") || text[length - 1] == '\n');
}

static void check_not_hex(const struct stream *stream)
{
	if (given("binary") || !is_hex_dump(stream->pending, stream->num_pending))
		return;

	/* Any bytes can be a frame, and one that "read" saved has to load again. */
	if (stream->num_pending == stream->display->frame_size)
		warnx("note: %s is taken as one binary frame; if it is hex, add -x", stream->name);
	else
		die("%s is a hex dump; add -x, or --binary for these very bytes", stream->name);
}

static _Noreturn void ragged(const struct stream *stream)
{
	die("%s: ends within a frame; those of %s have %u bytes", stream->name,
	    stream->display->name, stream->display->frame_size);
}

/* A short input is the start of one frame; a longer one has to be whole frames. */
static void write_binary(struct stream *stream)
{
	size_t size = stream->display->frame_size;
	struct stat file;

	read_binary(stream);
	check_not_hex(stream);
	if (stream->num_pending < size) {
		if (stream->num_pending)
			show_frame(stream, stream->pending, stream->num_pending);
		return;
	}

	if (!fstat(STDIN_FILENO, &file) && S_ISREG(file.st_mode) && file.st_size % size)
		ragged(stream);
	while (stream->num_pending >= size) {
		show_frame(stream, stream->pending, size);
		stream->num_pending -= size;
		memmove(stream->pending, stream->pending + size, stream->num_pending);
		read_binary(stream);
	}
	if (stream->num_pending)
		ragged(stream);
}

static int run(const struct arguments *args)
{
	struct stream stream = { .name = "standard input" };

	if (given("hex") && given("binary"))
		usage_error("--hex does not go with --binary");
	if (given("rate"))
		stream.period_ns = parse_period(given("rate"));
	if (args->count && strcmp(args->word[0], "-") != 0) {
		int fd = open(args->word[0], O_RDONLY | O_CLOEXEC);

		stream.name = args->word[0];
		if (fd < 0 || dup2(fd, STDIN_FILENO) < 0)
			die("%s: %m", stream.name);
	}

	stream.display = must_find(args->display);
	if (given("hex"))
		write_hex(&stream);
	else
		write_binary(&stream);
	return EXIT_SUCCESS;
}

const struct command write_command = {
	.name = "write",
	.summary = "show a frame, or a stream of them",
	.usage = "[FILE]",
	.help = "A frame has a bit for each element. Without FILE, standard input is read.\n"
		"Input that looks like a hex dump needs --hex or --binary.\n"
		"Examples:\n  echo 60 a7 e3 | lcdsegctl write --hex\n"
		"  lcdsegctl write --rate 10 animation.bin",
	.options = (const struct argp_option[]){
		{ "hex", 'x', NULL, 0, "read hex text, with a frame on each line", 0 },
		{ "binary", 'b', NULL, 0, "read bytes, even if they look like hex", 0 },
		{ "rate", 'r', "HZ", 0, "frames in a second; default: as they come", 0 },
		{ }
	},
	.max_words = 1,
	.run = run,
};
