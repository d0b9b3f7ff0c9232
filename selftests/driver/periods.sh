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
	use instrument
	put "$1/message" 0123456789
	paced 500
	for step in 50 2000; do
		put "$1/scroll_step_ms" $step
		paced $step
	done
	put "$1/scroll_step_ms" 0
	quiet 60000
}

own_steps() {
	use instrument
	put scroll_step_ms 100
	put line1/scroll_step_ms 700
	put line1/message 0123456789
	paced 700
	put line1/message 1
	put message 0123456789
	paced 100
}

# scrolls_despite FILE VALUE: writing that again and again does not hold the text still
scrolls_despite() {
	use instrument
	put message 0123456789
	sim reset 1
	for _ in $(seq 30); do
		put "$1" "$2"
		sleep_ms 100
	done
	ok reached transfers 5
}

font_keeps_the_place() {
	local before

	use instrument
	put message 0123456789
	sleep_ms 1200
	read -r before <"$SIM/glass"
	cat "$LCD/map_seg7" >/tmp/font
	ok cp /tmp/font "$LCD/map_seg7"
	shows "$before"
}

# something_to_blink BUS MODE
something_to_blink() {
	use "$1"
	put segments ff
	put blink_mask 0f
	put blink_mode "$2"
}

# blinking BUS MODE: each period has two halves
blinking() {
	something_to_blink "$@"
	for period in 100 1000 60000; do
		put blink_period_ms $period
		paced $((period / 2))
	done
	put blink off
	quiet 120000
}

# A PCF85134's clock, divided by 768, 1536 and 3072, which the timer stands in for
chip_rates() {
	something_to_blink plain "$1"
	for rate in fast:390 medium:780 slow:1559; do
		put blink "${rate%:*}"
		paced $((${rate#*:} / 2))
	done
}

repeated_setting() {
	something_to_blink plain mask
	put blink_period_ms 1000
	sim reset 1
	for _ in $(seq 30); do
		put blink_period_ms 1000
		sleep_ms 100
	done
	ok reached transfers 5
}

refreshing() {
	use plain
	unbind && bind
	paced 10000
	put refresh_ms 300
	paced 300
	put refresh_ms 0
	quiet 60000
}

default_refresh() {
	use cascade
	unbind && bind
	reads refresh_ms 10000
	put segments 5a
	sim lose_power 0
	sleep 12
	shows 5a
}

retrying() {
	use plain
	fault 0 1000000
	refuses segments 01 'Remote I/O error'
	logged retrying
	paced 1000
	fault 0 0
	sleep_ms 1200
	reads status ok
	shows 01
	quiet 60000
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
