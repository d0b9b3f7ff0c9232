# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Signals always end a command, which first puts the glass in order.

export CLOCK=instructions

TABLE=/glasses/instrument-4-6.csv

tree() {
	bus instrument pcf8576 4 0
	overlay "$BUILD/dts/lcdseg-instrument-4-6.dtbo" instrument
	cp "$TOP/dts$TABLE" "$FILES/instrument.csv"
}

# start ARGUMENT...: runs it as $pid, with SIGHUP ignored and an input that never ends,
# and waits until it has changed the glass
start() {
	local before

	read -r before <"$SIM/glass"
	rm -f /tmp/input && mkfifo /tmp/input
	(trap '' HUP && exec lcdsegctl "$@") <>/tmp/input >/tmp/said 2>&1 &
	pid=$!
	within 20 not glass_is "$before"
}

ignored_hangup() {
	use_display instrument
	set_attr message 17
	start "$@"
	kill -HUP $pid
	sleep 2
	ok not has_ended $pid
	stop $pid
	is $? 143
	assert_lit $TABLE '1:B,C 2:A,B,C'
}

# hung_bus PICTURE ARGUMENT...: the driver shows that picture once the bus is back
hung_bus() {
	local picture="$1"
	shift

	use_display instrument
	set_attr line1/message 7
	start "$@"
	sim hold 1
	within 20 grep -q 1 "$SIM/held"
	kill $pid
	within 6 has_ended $pid
	sim hold 0
	wait $pid 2>/dev/null
	is $? 143
	sync_display
	assert_lit $TABLE "$picture"
	assert_attr write_bank shown
}

is_suspended() { grep -q ') T' "/proc/$1/stat"; }

suspended_blink() {
	use_display instrument
	set_attr message 1
	start blink 4000
	assert_glass ''
	kill -TSTP $pid
	within 1 is_suspended $pid
	assert_lit $TABLE 1:B,C
	kill -CONT $pid
	within 20 glass_is ''
	stop $pid
}

close_on_exec() {
	local info

	use_display instrument
	start test on --step 60000
	ok [ -e "/proc/$pid/fdinfo/4" ]
	for info in "/proc/$pid/fdinfo"/*; do
		[ "${info##*/}" -le 2 ] ||
			ok [ $(($(sed -n 's/^flags:\t//p' "$info") & 02000000)) != 0 ]
	done
	stop $pid
}

endless_input() {
	use_display instrument
	yes 1 | lcdsegctl number - &
	within 20 not glass_is ''
	stop $!
	is $? 143
}

tests() {
	t_both 'test goes on after an ignored SIGHUP' ignored_hangup test on --step 60000
	t_both 'so does map' ignored_hangup map /tmp/glass.csv
	t_both 'descriptors are close-on-exec' close_on_exec
	t_both 'input that never runs dry does not hold a signal up' endless_input
	if with_module; then
		t 'one SIGTERM ends clock on a hung bus' hung_bus 5:A,B,C clock --format %S
		t 'and test' hung_bus 5:A,B,C test walk --step 200
	else
		t 'Ctrl-Z leaves a blinking glass lit' suspended_blink
	fi
}

main() {
	with_and_without_module tests
	finish
}
