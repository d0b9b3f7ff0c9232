# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Text that is too long for its line: its steps, their pace, and when it stands still

export CLOCK=instructions

tree() { glasses; }

steps() {
	use_display tesla
	set_attr scroll_step_ms 0
	set_attr message 1.2345
	assert_glass '00 61 da f2 66'
	assert_idle 500
	set_attr scroll_step_ms 300
	within 20 glass_is '00 da f2 66 b6'
	within 20 glass_is '00 f2 66 b6 60'
	within 20 glass_is '00 61 da f2 66'
	set_attr scroll_step_ms 1
	set_attr message 1.234
	assert_idle 500
	assert_glass '00 61 da f2 66'
	set_attr message 12345
	within 10 count_reached transfers 5
	unbind
	assert_idle 500
}

# pace LINE: the directory of its files
pace() {
	use_display instrument
	set_attr "$1/message" 0123456789
	assert_period 500
	for step in 50 2000; do
		set_attr "$1/scroll_step_ms" $step
		assert_period $step
	done
	set_attr "$1/scroll_step_ms" 0
	assert_idle 60000
}

own_steps() {
	use_display instrument
	set_attr scroll_step_ms 100
	set_attr line1/scroll_step_ms 700
	set_attr line1/message 0123456789
	assert_period 700
	set_attr line1/message 1
	set_attr message 0123456789
	assert_period 100
}

# scrolls_despite FILE VALUE: writing that again and again does not hold the text still
scrolls_despite() {
	use_display instrument
	set_attr message 0123456789
	sim reset 1
	for _ in $(seq 30); do
		set_attr "$1" "$2"
		sleep_ms 100
	done
	ok count_reached transfers 5
}

font_keeps_the_place() {
	local before

	use_display instrument
	set_attr message 0123456789
	sleep_ms 1200
	read -r before <"$SIM/glass"
	cat "$LCD/map_seg7" >/tmp/font
	ok cp /tmp/font "$LCD/map_seg7"
	assert_glass "$before"
}

raw_writes() {
	use_display instrument
	set_attr scroll_step_ms 20
	set_attr message 12345
	set_attr line1/message 1
	set_attr element '8 2 1'
	assert_attr message 12345
	set_attr element '0 0 1'
	assert_attr message ''
	assert_attr line1/message 1
	assert_idle 500
	set_attr clear 1
	assert_attr line1/message ''
}

main() {
	no_refreshes
	t 'text comes round, and stands still if it fits' steps
	t 'the pace of the first line' pace .
	t 'the pace of the second line' pace line1
	t 'each line has its own step' own_steps
	t 'text scrolls while its bank is chosen again' scrolls_despite bank 0
	t 'text scrolls while the blink mask is written' scrolls_despite blink_mask ff
	t 'a new font leaves scrolling text where it is' font_keeps_the_place
	t 'a raw write ends only the message it touches' raw_writes
	finish
}
