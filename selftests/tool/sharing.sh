# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Runs of lcdsegctl that go on for long, while something else uses the display

export CLOCK=instructions

TABLE=/glasses/instrument-4-6.csv
ALL_ON='ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff'

tree() {
	bus instrument pcf8576 4 0
	overlay "$BUILD/dts/lcdseg-instrument-4-6.dtbo" instrument
	cp "$TOP/dts$TABLE" "$FILES/instrument.csv"
}

# second_waits FRAME ARGUMENT...: this run starts by showing FRAME, once the first is over
second_waits() {
	local frame="$1" first second
	shift

	use instrument
	put message 17
	lcdsegctl test on --step 60000 >/dev/null &
	first=$!
	within 20 showing "$ALL_ON"

	rm -f /tmp/second /tmp/answers
	mkfifo /tmp/answers
	lcdsegctl "$@" <>/tmp/answers >/tmp/second 2>&1 &
	second=$!
	within 20 grep -qs 'waiting for another run' /tmp/second
	shows "$ALL_ON"

	stop $first
	within 20 grep -q 'all off\|How many digits' /tmp/second
	shows "$frame"
	stop $second
	spells $TABLE '1:B,C 2:A,B,C'
	reads message 17
}

# The format has no conversion, so the text changes only when something takes it away.
start_clock() {
	lcdsegctl clock --format 1 &
	clock=$!
	within 20 showing 06
}

clock_after_clear() {
	use instrument
	start_clock
	run 0 lcdsegctl clear
	within 20 showing 06
	stop "$clock"
}

clock_stopped() {
	use instrument
	put line1/message 7
	led :celsius brightness 1
	lcdsegctl clock --format 1 &
	within 20 holds message 1
	stop $!
	spells $TABLE '5:A,B,C celsius'
}

clock_and_text() {
	use instrument
	start_clock
	put message 7
	sleep 2
	stop "$clock"
	spells $TABLE 1:A,B,C
}

clock_and_test() {
	local patterns

	use instrument
	start_clock
	lcdsegctl test on --step 60000 >/dev/null &
	patterns=$!
	within 20 showing "$ALL_ON"
	sleep 2
	shows "$ALL_ON"

	kill "$clock"
	stop $patterns
	wait "$clock" 2>/dev/null
	shows ''
}

# during_test ARGUMENT...: this run waits for the test to end, and then shows a 7
during_test() {
	local patterns second

	use instrument
	put message 1
	lcdsegctl test on --step 60000 >/dev/null &
	patterns=$!
	within 20 showing "$ALL_ON"
	background /tmp/second lcdsegctl "$@"
	second=$!
	within 20 grep -qs 'waiting for another run' /tmp/second
	shows "$ALL_ON"
	stop $patterns
	run 0 wait $second
	reads message 7
}

sysfs_during_test() {
	local patterns

	use instrument
	lcdsegctl test on --step 60000 >/dev/null &
	patterns=$!
	within 20 showing "$ALL_ON"
	within 20 holds write_bank hidden
	put message 7
	shows "$ALL_ON"
	stop $patterns
	spells $TABLE 1:A,B,C
	reads write_bank shown
}

hidden_messages() {
	use instrument
	put write_bank hidden
	put message 17
	run 0 lcdsegctl number --line 1 1°C
	put write_bank shown
	ctl 0 test on --step 1
	put bank 1
	reads message 17
	reads line1/message 1
	spells $TABLE '1:B,C 2:A,B,C 10:B,C celsius'
	ctl 0 number --line 1 7
	spells $TABLE '1:B,C 2:A,B,C 10:A,B,C'
}

repeated_line() {
	local feed

	use instrument
	while sleep 0.2; do echo 1111111188888888; done | lcdsegctl text --step 300 - 2>/dev/null &
	feed=$!
	within 20 showing 'f7 f7 f7 f7'
	stop $feed
}

tests() {
	each 'two tests at once' second_waits '' test off --step 60000
	each 'map during a test' second_waits "$ALL_ON" map /tmp/glass.csv
	each 'text during a test' during_test text 7
	each 'number during a test' during_test number 7
	! with_module || t 'a write to sysfs during a test' sysfs_during_test
	each "the hidden bank's messages outlast a test" hidden_messages
	each 'a line that text - gets again scrolls on' repeated_line
	each 'the clock returns after a clear' clock_after_clear
	each 'a stopped clock blanks its line alone' clock_stopped
	each "the clock leaves another's text be" clock_and_text
	each 'the clock rests during a test' clock_and_test
}

main() {
	both_ways tests
	finish
}
