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

# Lights everything until the process $patterns is stopped.
start_test() {
	lcdsegctl test on --step 60000 >/dev/null &
	patterns=$!
	within 20 glass_is "$ALL_ON"
}

# second_waits FRAME ARGUMENT...: this run starts by showing FRAME, once the first is over
second_waits() {
	local frame="$1" second
	shift

	use_display instrument
	set_attr message 17
	start_test

	rm -f /tmp/second /tmp/answers
	mkfifo /tmp/answers
	lcdsegctl "$@" <>/tmp/answers >/tmp/second 2>&1 &
	second=$!
	within 20 grep -qs 'waiting for another run' /tmp/second
	assert_glass "$ALL_ON"

	stop "$patterns"
	within 20 grep -q 'all off\|How many' /tmp/second
	assert_glass "$frame"
	stop $second
	assert_lit $TABLE '1:B,C 2:A,B,C'
	assert_attr message 17
}

# The format has no conversion, so the text changes only when something takes it away.
start_clock() {
	lcdsegctl clock --format 1 &
	clock=$!
	within 20 glass_is 06
}

clock_stopped() {
	use_display instrument
	set_attr line1/message 7
	set_led :celsius brightness 1
	lcdsegctl clock --format 1 &
	within 20 attr_is message 1
	stop $!
	assert_lit $TABLE '5:A,B,C celsius'
}

clock_and_text() {
	use_display instrument
	start_clock
	run 0 lcdsegctl clear
	within 20 glass_is 06
	set_attr message 7
	sleep 2
	stop "$clock"
	assert_lit $TABLE 1:A,B,C
}

clock_and_test() {
	use_display instrument
	start_clock
	start_test
	sleep 2
	assert_glass "$ALL_ON"

	kill "$clock"
	stop "$patterns"
	wait "$clock" 2>/dev/null
	assert_glass ''
}

# during_test ARGUMENT...: this run waits for the test to end, and then shows a 7
during_test() {
	local second

	use_display instrument
	set_attr message 1
	start_test
	background /tmp/second lcdsegctl "$@"
	second=$!
	within 20 grep -qs 'waiting for another run' /tmp/second
	assert_glass "$ALL_ON"
	stop "$patterns"
	run 0 wait $second
	assert_attr message 7
}

sysfs_during_test() {
	use_display instrument
	start_test
	set_attr message 7
	set_led :battery brightness 1
	set_attr blink fast
	sync_display
	assert_glass "$ALL_ON"
	assert_chips blink=0
	stop "$patterns" KILL
	sync_display
	assert_lit $TABLE '1:A,B,C battery#1'
	assert_attr blink fast
}

hidden_messages() {
	use_display instrument
	set_attr write_bank hidden
	set_attr message 17
	run 0 lcdsegctl number --line 1 1°C
	set_attr write_bank shown
	ctl 0 test on --step 1
	set_attr bank 1
	assert_attr message 17
	assert_attr line1/message 1
	assert_lit $TABLE '1:B,C 2:A,B,C 10:B,C celsius'
	ctl 0 number --line 1 7
	assert_lit $TABLE '1:B,C 2:A,B,C 10:A,B,C'

	# A text that looks like a reading must not become one, and time out.
	set_attr write_bank hidden
	set_attr message 1111
	ctl 0 test on --step 1
	run 1 lcdsegctl number --timeout 0.001 - </dev/null
	sleep 1
	assert_attr message 1111
}

repeated_line() {
	local feed

	use_display instrument
	while sleep 0.2; do echo 1111111188888888; done | lcdsegctl text --step 300 - 2>/dev/null &
	feed=$!
	within 20 glass_is 'f7 f7 f7 f7'
	stop $feed
}

tests() {
	t_both 'two tests at once' second_waits '' test off --step 60000
	t_both 'map during a test' second_waits '' map /tmp/glass.csv
	t_both 'text during a test' during_test text 7
	t_both 'number during a test' during_test number 7
	! with_module || t 'sysfs and the LEDs during a test that is killed' sysfs_during_test
	t_both "the hidden bank's messages outlast a test" hidden_messages
	t_both 'a line that text - gets again scrolls on' repeated_line
	t_both 'a stopped clock blanks its line alone' clock_stopped
	t_both "the clock returns after a clear, but leaves another's text be" clock_and_text
	t_both 'the clock rests during a test' clock_and_test
}

main() {
	with_and_without_module tests
	finish
}
