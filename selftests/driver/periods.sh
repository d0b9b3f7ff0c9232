# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The driver's timers keep their periods: scrolling, blinking, refresh and retry

export CLOCK=instructions

tree() {
	bus instrument pcf8576 4 0
	overlay "$BUILD/dts/lcdseg-instrument-4-6.dtbo" instrument
	display plain pcf85134 4 0
	display banked pcf85134 2 0
	display cascade pcf85162 4 '1 0 8'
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

# something_to_blink BUS MODE
something_to_blink() {
	use_display "$1"
	set_attr segments ff
	set_attr blink_mask 0f
	set_attr blink_mode "$2"
}

# blinking BUS MODE: each period has two halves
blinking() {
	something_to_blink "$@"
	for period in 100 1000 60000; do
		set_attr blink_period_ms $period
		assert_period $((period / 2))
	done
	set_attr blink off
	assert_idle 120000
}

# A PCF85134's clock, divided by 768, 1536 and 3072, which the timer stands in for
chip_rates() {
	something_to_blink plain "$1"
	for rate in fast:390 medium:780 slow:1559; do
		set_attr blink "${rate%:*}"
		assert_period $((${rate#*:} / 2))
	done
}

repeated_setting() {
	something_to_blink plain mask
	set_attr blink_period_ms 1000
	sim reset 1
	for _ in $(seq 30); do
		set_attr blink_period_ms 1000
		sleep_ms 100
	done
	ok count_reached transfers 5
}

refreshing() {
	use_display plain
	unbind && bind
	assert_period 10000
	set_attr refresh_ms 300
	assert_period 300
	set_attr refresh_ms 0
	assert_idle 60000
}

default_refresh() {
	use_display cascade
	unbind && bind
	assert_attr refresh_ms 10000
	set_attr segments 5a
	sim lose_power 0
	sleep 12
	assert_glass 5a
}

retrying() {
	use_display plain
	inject_fault 0 1000000
	assert_refused segments 01 'Remote I/O error'
	assert_logged retrying
	assert_period 1000
	inject_fault 0 0
	sleep_ms 1200
	assert_attr status ok
	assert_glass 01
	assert_idle 60000
}

main() {
	local mode

	no_refreshes
	t 'scrolling on the first line' scrolling .
	t 'scrolling on the second line' scrolling line1
	t 'each line has its own step' own_steps
	t 'text scrolls while its bank is chosen again' scrolls_despite bank 0
	t 'text scrolls while the blink mask is written' scrolls_despite blink_mask ff
	t 'a new font leaves scrolling text where it is' font_keeps_the_place
	for mode in display banks mask; do
		t "blinking by timer: $mode, 1:4" blinking plain $mode
		t "blinking by timer: $mode, 1:2" blinking banked $mode
	done
	for mode in banks mask; do t "the chip's rates by timer: $mode" chip_rates $mode; done
	t 'repeating a setting does not hold a blink still' repeated_setting
	t 'refresh' refreshing
	t 'refresh is on by default' default_refresh
	t 'a failing bus is tried once a second' retrying
	finish
}
