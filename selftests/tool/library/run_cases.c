// SPDX-License-Identifier: GPL-2.0
/* Runs the cases on standard input against the default display, and prints those that fail. */

#include <errno.h>
#include <lcdseg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static struct lcdseg_display *lcd;
static char got[1024];

static size_t from_hex(const char *hex, unsigned char *bytes)
{
	size_t size = 0;
	int length;

	while (sscanf(hex, "%2hhx%n", &bytes[size], &length) == 1) {
		hex += length;
		size++;
	}
	return size;
}

/* Leaves out the zeros at the end, and returns where the text ends. */
static char *to_hex(const unsigned char *bytes, size_t size, char *hex)
{
	while (size && !bytes[size - 1])
		size--;
	*hex = '\0';
	for (size_t i = 0; i < size; i++)
		hex += sprintf(hex, "%02x", bytes[i]);
	return hex;
}

static int settings(void)
{
	struct lcdseg_settings *it = lcdseg_display_get_settings(lcd);
	char *end = got + sprintf(got, "%d %d %u %s %u ", it->enabled, it->write_hidden, it->bank,
				  it->blink, it->blink_period_ms);

	end = to_hex(it->blink_elements, lcdseg_display_describe(lcd)->frame_size, end);
	end += sprintf(end, " %s", strcmp(it->status, "unconfirmed") ? it->status : "ok");
	for (unsigned int i = 0; i < it->num_lines; i++)
		end += sprintf(end, " %s:%u:%u", it->lines[i].align_right ? "right" : "left",
			       it->lines[i].scroll_step_ms, it->lines[i].timeout_ms);
	free(it);
	return 0;
}

static int look(void)
{
	size_t size = lcdseg_display_describe(lcd)->frame_size;
	unsigned char frame[64];
	char text[256];

	if (getenv("SIM")) {
		FILE *glass;

		snprintf(text, sizeof(text), "%s/glass", getenv("SIM"));
		glass = fopen(text, "r");
		size = from_hex(fgets(text, sizeof(text), glass), frame);
		fclose(glass);
	} else if (lcdseg_display_get_frame(lcd, frame, size)) {
		return -1;
	}

	to_hex(frame, size, got);
	return 0;
}

static int await(const char *wanted)
{
	for (int i = 0; i < 1000; i++) {
		if (lcdseg_display_sleep(lcd, 20) || look())
			return -1;
		if (!strcmp(got, wanted)) {
			*got = '\0';
			break;
		}
	}
	return 0;
}

static int describe(void)
{
	const struct lcdseg_description *it = lcdseg_display_describe(lcd);
	char *end = got;

	for (unsigned int i = 0; i < it->num_lines; i++)
		end += sprintf(end, "%s%u", i ? "," : "", it->digits[i]);
	for (unsigned int i = 0; i < it->num_icons; i++)
		end += sprintf(end, " %s:%d", it->icons[i],
			       lcdseg_display_icon_steps(lcd, it->icons[i]));
	return 0;
}

static int give_number(int number)
{
	sprintf(got, "%d", number);
	return number;
}

static int give_text(char *text)
{
	snprintf(got, sizeof(got), "%s", text ?: "");
	free(text);
	return text ? 0 : -1;
}

#define IS(name)	(!strcmp(call, name))

static int run(const char *call, const char *a, const char *b)
{
	unsigned char bits[64], mask[64];
	int x = atoi(a), y = atoi(b);

	if (IS("cancel"))
		lcdseg_display_cancel(lcd);
	if (IS("write"))
		return lcdseg_display_set_frame(lcd, bits, from_hex(b, mask) ? mask : NULL,
						from_hex(a, bits));
	return IS("cancel") ? 0 :
	       IS("glass") || IS("chips") ? look() :
	       IS("await") || IS("chips_await") ? await(a) :
	       IS("describe") ? describe() :
	       IS("message") ? give_text(lcdseg_display_get_message(lcd, x)) :
	       IS("level") ? give_number(lcdseg_display_get_icon(lcd, a)) :
	       IS("bank") ? give_number(lcdseg_display_get_bank(lcd)) :
	       IS("number") ? lcdseg_display_set_number(lcd, x, b) :
	       IS("decimals") ? lcdseg_display_set_reading(lcd, 0, b, x, NULL) :
	       IS("value") ? lcdseg_display_set_value(lcd, 0, atof(b), x, NULL) :
	       IS("set") ? lcdseg_display_set(lcd, a, b) :
	       IS("settings") ? settings() :
	       IS("reset") ? lcdseg_display_reset(lcd) :
	       IS("text") ? lcdseg_display_set_text(lcd, x, b) :
	       IS("icon") ? lcdseg_display_set_icon(lcd, a, y) :
	       IS("needle") ? lcdseg_display_set_needle(lcd, a, y) :
	       IS("blink") ? lcdseg_display_set_blink(lcd, a, y) :
	       IS("clear") ? lcdseg_display_clear(lcd) :
	       IS("begin") ? lcdseg_display_begin(lcd) :
	       IS("commit") ? lcdseg_display_commit(lcd) :
	       IS("align") ? lcdseg_display_set_align(lcd, x, *b == 'r') :
	       IS("scroll_step") ? lcdseg_display_set_scroll_step(lcd, x, y) :
	       IS("timeout") ? lcdseg_display_set_timeout(lcd, x, y) :
	       IS("enable") ? lcdseg_display_set_enabled(lcd, x) :
	       IS("contrast") ? lcdseg_display_set_contrast(lcd, x) :
	       IS("show_bank") ? lcdseg_display_set_bank(lcd, x) :
	       IS("write_hidden") ? lcdseg_display_set_write_hidden(lcd, x) :
	       give_text(strdup("no such call"));
}

int main(void)
{
	int number = 0, passed = 0;
	char line[256];

	lcd = lcdseg_display_open(NULL);
	if (!lcd)
		puts(lcdseg_last_error());

	while (lcd && fgets(line, sizeof(line), stdin)) {
		char *rest = line, *call = strsep(&rest, "|"), *a = strsep(&rest, "|");
		char *b = strsep(&rest, "|"), *wanted = strsep(&rest, "\n");
		bool failed, refused;

		number++;
		if (*call == '#' || !wanted || (!strncmp(call, "chips", 5) && !getenv("SIM")))
			continue;
		*got = '\0';
		failed = run(call, a, b) < 0;
		refused = failed && errno == EINVAL;
		if (failed)
			snprintf(got, sizeof(got), "!%s", lcdseg_last_error());
		if (*wanted == '!' ? refused && strstr(got, wanted + 1) : !strcmp(got, wanted))
			passed++;
		else
			printf("line %d gives '%s'\n", number, got);
	}
	lcdseg_display_close(lcd);
	printf("%d passed\n", passed);
	return 0;
}
