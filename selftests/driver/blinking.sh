# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Blinking by the chips and by the timer: its modes, masks, rates and periods

export CLOCK=instructions

tree() {
	for mode in 1 2 3 4; do display "mode$mode" pcf85134 $mode '0 8'; done
	display plain pcf85134 4 0
	display banked pcf85134 2 0
	for chip in bu9792 pcf8551 ht16c21 ht16c22 ht1621; do display $chip $chip 4 0; done
	display ht1622 ht1622 8 0
	gpio_display gpios ht1621 4
}

# alternates FRAME OTHER BY: the two take turns, by the chips or by the timer
alternates() {
	if [ "$3" = chips ]; then
		assert_glass "$1"
		assert_glass "$2" alternate
		sim reset 1
		sleep 0.5
		assert_count bytes 0
	else
		assert_chips blink=0
		within 10 glass_is "$2"
		within 10 glass_is "$1"
		within 10 glass_is "$2"
	fi
}

blinking() {
	local by=timer

	[ "$1" -gt 2 ] || by=chips
	use_display "mode$1"
	set_attr segments 'ff 81'
	set_attr write_bank hidden
	set_attr segments 18
	set_attr blink_mask '0f 01'

	set_attr blink fast
	assert_chips blink=1 blink_banks=0
	alternates 'ff 81' '' chips
	set_attr blink_mode banks
	alternates 'ff 81' 18 $by
	set_attr blink_mode mask
	assert_attr blink_mode mask
	alternates 'ff 81' 'f0 80' $by

	set_attr blink_period_ms 300
	assert_attr blink custom
	alternates 'ff 81' 'f0 80' timer
	set_attr blink_mode banks
	alternates 'ff 81' 18 timer
	set_attr blink_mode display
	alternates 'ff 81' '' timer

	set_attr blink_period_ms 0
	assert_attr blink off
	alternates 'ff 81' 'ff 81' chips
	set_attr bank 1
	assert_glass 18
}

# The masked copy borrows the chips' other bank, which must not show meanwhile.
borrowed_bank() {
	use_display mode1
	set_attr segments f0
	set_attr write_bank hidden
	set_attr segments 0f
	set_attr blink_mask 80
	set_attr blink_mode mask
	sim reset 1
	set_attr blink slow
	set_attr blink off
	assert_count flips 2
	set_attr blink slow
	inject_fault 0 1
	set_attr blink off
	assert_count faults 1
	assert_count flips 4
}

rates() {
	use_display mode4
	set_attr blink 1
	assert_attr blink fast
	assert_attr blink_period_ms 390
	set_attr blink 2
	assert_attr blink medium
	assert_attr blink_period_ms 780
	assert_chips blink=2
	set_attr blink_period_ms 1559
	assert_attr blink slow
	assert_chips blink=3
	set_attr blink_period_ms 700
	set_attr blink off
	set_attr blink custom
	assert_attr blink_period_ms 700
	set_attr blink 0
	assert_attr blink_period_ms 0
	assert_chips blink=0
}

# something_to_blink BUS MODE
something_to_blink() {
	use_display "$1"
	set_attr segments ff
	set_attr blink_mask 0f
	set_attr blink_mode "$2"
}

# timer_periods BUS MODE: each period has two halves
timer_periods() {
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

# family BUS BY: the other families have three periods, which the chips or the timer keep
family() {
	local row

	use_display "$1"
	set_attr segments f3
	for row in slow:2000 medium:1000 fast:500; do
		set_attr blink "${row%:*}"
		assert_attr blink_period_ms "${row#*:}"
		if [ "$2" = chips ]; then
			assert_chips "blink_ms=${row#*:}"
		else
			assert_period $((${row#*:} / 2))
			get_count transfers && assert_count bytes $((2 * n))
			within 2 glass_is '' && assert_chips oscillator=1
		fi
	done
	alternates f3 '' "$2"

	set_attr blink_mask 03
	set_attr blink_mode mask
	alternates f3 f0 timer
	set_attr blink_mode display
	set_attr blink_period_ms 300
	alternates f3 '' timer
	set_attr blink off
	assert_idle 2000
}

main() {
	local mode name

	no_refreshes
	for mode in 1 2 3 4; do t "blinking, $mode backplanes" blinking $mode; done
	t 'a masked blink never shows the hidden bank' borrowed_bank
	t 'blink rates' rates
	for mode in display banks mask; do
		t "blinking by timer: $mode, 1:4" timer_periods plain $mode
		t "blinking by timer: $mode, 1:2" timer_periods banked $mode
	done
	for mode in banks mask; do t "the chip's rates by timer: $mode" chip_rates $mode; done
	t 'repeating a setting does not hold a blink still' repeated_setting
	for name in bu9792 pcf8551 ht16c21 ht16c22; do t "$name blinks" family $name chips; done
	for name in ht1621 ht1622 gpios; do t "$name blinks by timer" family $name timer; done
	finish
}
