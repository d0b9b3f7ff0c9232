# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# What everyday use of the instrument glass costs: the bus bytes of a clock, and
# the instructions and the time for one digit beside those of a program without the driver

export CLOCK=instructions

tree() {
	shipped instrument pcf8576 4 instrument-4-6
}

# clock_row TITLE: an hour of lcdsegctl's clock, on the display as it is set up
clock_row() {
	date -s 12:00:00 >/dev/null
	lcdsegctl -d "$DEV" clock --line 1 &
	sleep 1.5
	sim reset 1
	sleep 3600
	count_reached transfers 3600 || exit
	get_count bytes
	stop $!
	awk -v title="$1" -v bytes="$n" 'BEGIN { printf "| %s | %.1f |\n", title, bytes / 3600 }'
}

# update_row TITLE WAY
update_row() {
	use_display instrument
	run 0 update_cost by "$2" || exit
	# At 400 kHz a clock takes 2.5 microseconds. A byte has nine, and start and stop one each.
	echo "$out" | awk -v title="$1" \
		'{ printf "| %s | %d | %s | %.0f |\n", title, $1, $2, $4 + 2.5 * (9 * $2 + 2) }'
}

# screen_row TITLE WAY
screen_row() {
	use_display instrument
	run 0 update_cost by "$2" || exit
	echo "$out" | awk -v title="$1" '{ printf "| %s | %d | %s | %s |\n", title, $1, $2, $3 }'
}

main() {
	echo '| A clock with seconds | Bus bytes a second |'
	echo '|---|--:|'
	select_bus instrument
	clock_row "as shipped, with a refresh every $(cat "$LCD/refresh_ms") ms"
	set_attr refresh_ms 0
	clock_row 'with the refresh off'

	echo
	echo '| One blocking update of a digit | Instructions | Bus bytes | To the last bit, µs |'
	echo '|---|--:|--:|--:|'
	update_row 'a plain program: the whole frame to /dev/i2c-N' plain
	update_row 'text to message' message
	update_row 'a reading to number' number
	update_row 'a reading by LCDSEG_IOC_COMMIT' ioctl
	update_row 'a reading through the library' library
	update_row 'the whole frame to /dev/lcdsegN' whole_frame
	update_row "the digit's bytes to /dev/lcdsegN" digit_alone

	echo
	echo '| Two readings, a bar and a cursor | Instructions | Bus bytes | Transfers |'
	echo '|---|--:|--:|--:|'
	screen_row 'as one screen' screen
	screen_row 'one by one' one_by_one
	screen_row 'the same picture as a whole frame' screen_as_frame
}
