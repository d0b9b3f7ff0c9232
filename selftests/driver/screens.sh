# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# LCDSEG_IOC_COMMIT: a screen reaches the glass whole, or not at all

export CPUS=2

tree() {
	shipped instrument pcf8576 4 instrument-4-6
}

try() { use_display instrument && ok "$@"; }

two_programs() {
	use_display instrument
	set_attr line1/scroll_step_ms 10
	set_attr line1/message 0123456789
	set_led :maintenance trigger timer
	set_led :maintenance delay_on 5
	set_led :maintenance delay_off 5
	ok screens two_programs 100
	assert_attr line1/message 0123456789
}

main() {
	local program

	for program in screens /32/screens; do
		t "$program: one update, with the bus bytes of its frame" try $program one_update
		t "$program: a bad entry is named, and nothing changes" try $program refusals
	done
	t 'two programs, a scrolling line and a trigger' two_programs
	t 'O_NONBLOCK, and an unbind while a screen waits' try screens held_bus
	t 'random screens' try screens random_screens 3000
	finish
}
