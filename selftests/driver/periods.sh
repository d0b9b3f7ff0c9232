# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The driver's timers keep their periods: scrolling, refresh and retry

export CLOCK=instructions

tree() {
	bus instrument pcf8576 4 0
	overlay "$BUILD/dts/lcdseg-instrument-4-6.dtbo" instrument
	display plain pcf85134 4 0
}

# scrolling LINE: the directory of its files
scrolling() {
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

refreshing() {
	use_display plain
	unbind && bind
	assert_attr refresh_ms 10000
	assert_period 10000
	set_attr refresh_ms 300
	assert_period 300
	set_attr refresh_ms 0
	assert_idle 60000
}

main() {
	no_refreshes
	t 'scrolling on the first line' scrolling .
	t 'scrolling on the second line' scrolling line1
	t 'each line has its own step' own_steps
	t 'text scrolls while its bank is chosen again' scrolls_despite bank 0
	t 'text scrolls while the blink mask is written' scrolls_despite blink_mask ff
	t 'a new font leaves scrolling text where it is' font_keeps_the_place
	t 'refresh' refreshing
	finish
}
