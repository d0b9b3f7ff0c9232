// SPDX-License-Identifier: LGPL-2.1-or-later
/* The sentence that tells of a thread's last failure */

#include "error.h"

static _Thread_local char last_error[2048];

const char *lcdseg_last_error(void)
{
	return last_error;
}

int set_error(int error, const char *fmt, ...)
{
	autofree char *text = NULL;
	va_list values;

	va_start(values, fmt);
	text = format_list(fmt, values);
	va_end(values);

	snprintf(last_error, sizeof(last_error), "%s", text);
	make_printable(last_error);
	errno = error;
	return -1;
}
