// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <linux/minmax.h>
#include <math.h>
#include <string.h>

#include "command.h"
#include "display/choice.h"
#include "sensor/sensor.h"
#include "terminal.h"

/* Keys that are no characters give no short options. */
enum { KEY_EVERY = 0x100, KEY_SCALE, KEY_UNIT };

/* A DHT11 often fails once, so a reading lasts this many periods. */
#define PERIODS_VALID	3

static struct {
	unsigned int line;
	int decimals;		/* or -1 for as many as fit */
	int period_ms;
	double scale;		/* or 0 */
	const char *unit;	/* or NULL */
} config;

static struct lcdseg_display *display;
static unsigned int earlier_timeout_ms;

static void read_options(void)
{
	const char *scale = given("scale"), *unit = given("unit");
	char *end;

	config.decimals = given_number("decimals", 0, LCDSEG_MAX_DECIMALS);
	config.unit = unit && *unit ? unit_argument(unit) : unit;
	config.period_ms = seconds_argument("period", given("every") ?: "2",
					    INT_MAX / PERIODS_VALID);
	if (!config.period_ms)
		usage_error("the period cannot be 0");
	config.scale = strtod(scale ?: "", &end);
	if (scale && (*end || !isnormal(config.scale)))
		usage_error("scale '%s' is not a factor, such as 0.001", printable(scale));
}

static bool is_file(const char *name)
{
	return *name == '/' || after(name, "./") || after(name, "../");
}

/* Another unit on the same value would be false, unless the user has scaled the value for it. */
static double convert(double value, const char *own_unit)
{
	const char *unit = config.unit ?: "";
	const char *letter = after(unit, "°") ?: unit;

	value *= config.scale ?: 1;
	if (!strcmp(own_unit, CELSIUS) && strlen(letter) == 1 && strchr("CFK", *letter))
		return *letter == 'F' ? value * 1.8 + 32 : *letter == 'K' ? value + 273.15 : value;
	if (*unit && *own_unit && !config.scale && strcasecmp(unit, own_unit) != 0 &&
	    !(*own_unit == '%' && *unit == '%'))
		usage_error("the sensor's unit is %s, so %s needs a --scale", own_unit, unit);
	return value;
}

/* Nine digits are more than any sensor has, and leave out the noise of the arithmetic. */
static char *reading_text(double value, const char *own_unit)
{
	return format("%.9g %s", convert(value, own_unit), config.unit ?: own_unit);
}

static void report_absence(const char *name, unsigned int matches)
{
	if (matches > 1)
		warnx("'%s' fits %u sensors; name one of them:", printable(name), matches);
	else
		warnx("there is no sensor '%s'%s; this machine has%s", printable(name),
		      given("once") ? "" : " yet", num_sensors ? ":" : " none");
	sensors_print(stderr, matches ? name : NULL);
}

/*
 * Returns the reading as a new string, or NULL. The sensor is looked up anew each time, since
 * another may have got its number. That it is missing is said once, until it has come back.
 */
static char *read_sensor(const char *name, bool is_first)
{
	const struct sensor *found;
	unsigned int matches;
	static bool told;
	double value;

	if (is_file(name))
		return sensor_read_file(name, &value) ? reading_text(value, "") : NULL;

	sensors_scan();
	matches = sensors_find(name, &found);
	if (matches != 1 && !told)
		report_absence(name, matches);
	told = matches != 1;
	if (matches > 1 && is_first)
		quit(EXIT_FAILURE);
	return matches == 1 && found->read(found, &value) ? reading_text(value, found->unit) : NULL;
}

static bool show(const char *text)
{
	return reading_show(display, config.line, text, config.decimals, NULL);
}

static void leave_dashes(void)
{
	if (lcdseg_display_set_number(display, config.line, "nan"))
		warnx("%s", last_error());
	if (lcdseg_display_set_timeout(display, config.line, earlier_timeout_ms))
		warnx("%s", last_error());
}

/* A failure shows through the timeout, and is reported when that has passed. */
static _Noreturn void keep_showing(const char *name, char *text)
{
	uint64_t due_ns = now_ns();
	unsigned int failures = 0;

	earlier_timeout_ms = must_get_line(display, config.line).timeout_ms;
	loop_set_cleanup(leave_dashes);
	feed_check(lcdseg_display_set_timeout(display, config.line,
					      PERIODS_VALID * config.period_ms));
	show(text);
	for (;;) {
		failures = text ? 0 : failures + 1;
		if (failures == PERIODS_VALID)
			warnx("%s gives no value", printable(name));
		free(text);

		due_ns = max(due_ns + config.period_ms * (uint64_t)NS_PER_MS, now_ns());
		loop_sleep_until(due_ns);
		/* A value would be old after a wait for test or map. */
		must(display_await_glass(display));
		text = read_sensor(name, false);
		if (text)
			show(text);
	}
}

static int list_sensors(void)
{
	sensors_scan();
	if (!num_sensors)
		die("this machine has no sensor of hwmon or IIO");
	sensors_print(stdout, NULL);
	return EXIT_SUCCESS;
}

static int run(const struct arguments *args)
{
	autofree char *text = NULL;

	read_options();
	if (!args->count)
		return list_sensors();

	display = must_find_line(args, &config.line);
	if (!given("once"))
		keep_showing(args->word[0], read_sensor(args->word[0], true));

	/* The value of an earlier run must not pass for a new one. */
	text = read_sensor(args->word[0], true);
	if (!show(text))
		return EXIT_FAILURE;
	if (!text)
		die("%s gives no value", printable(args->word[0]));
	return EXIT_SUCCESS;
}

const struct command sensor_command = {
	.name = "sensor",
	.summary = "show a sensor until stopped, or list the sensors",
	.usage = "[NAME|FILE]",
	.help = "A name is a chip, and after a slash its input if it has several. The path of a\n"
		"file that holds a number starts with / or ./ instead. A sensor that gives no\n"
		"value for three periods shows as dashes, and so does the end of the command.\n"
		"Examples:\n  lcdsegctl sensor cpu_thermal\n"
		"  lcdsegctl sensor --line 1 --every 5 dht11/humidity\n"
		"  sudo systemctl enable --now lcdseg-sensor@cpu_thermal",
	.options = (const struct argp_option[]){
		OPTION_LINE,
		{ "every", KEY_EVERY, "SECONDS", 0, "the period, which is 2 otherwise", 0 },
		{ "once", 'o', NULL, 0, "show the value now, and end", 0 },
		OPTION_DECIMALS,
		{ "scale", KEY_SCALE, "FACTOR", 0, "multiply the value by this", 0 },
		{ "unit", KEY_UNIT, "UNIT", 0, "another unit, or none for ''; °F converts", 0 },
		{ }
	},
	.max_words = 1,
	.run = run,
};
