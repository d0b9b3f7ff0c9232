# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The driver leaves a failing bus alone, and does nothing for what cannot be seen

export CLOCK=instructions

tree() {
	local glass

	glass="nxp,example-digits = <2>; $(leds 'reg = <20 0>; label = "a";')"
	display plain pcf85134 4 0 "$glass"
	display banked pcf85134 2 0 "$glass"
	display cascade pcf85134 4 '0 1 2 8' "$glass"
}

# Text scrolls, a timer blinks, a trigger runs, and the refresh comes often.
keep_busy() {
	set_attr scroll_step_ms 30
	set_attr message 0123456789
	set_attr blink_period_ms 100
	set_attr refresh_ms 70
	set_led a trigger timer
	set_led a delay_on 20
	set_led a delay_off 20
}

# failing BUS TRANSFERS: one attempt takes so many transfers
failing() {
	use_display "$1"
	keep_busy
	inject_fault 0 1000000
	within 1 attr_is status error
	assert_logged retrying
	assert_period 1000
	sim reset 1
	sleep 10
	get_count transfers
	ok [ "$n" -le $((10 * $2)) ]

	# A writer that waits cuts the delay short.
	set_led a trigger none
	inject_fault 0 0
	set_attr blink off
	assert_attr status ok
	unbind
}

# switches: puts in $n how often the processor has changed tasks
switches() {
	local name

	while read -r name n && [ "$name" != ctxt ]; do :; done </proc/stat
}

# The machine's own housekeeping wakes it a few times a second.
asleep() {
	local before

	switches
	before=$n
	assert_idle 20000
	switches
	ok [ $((n - before)) -lt 300 ] || fail "$((n - before)) changes of task in 20 s"
}

disabled() {
	use_display "$1"
	keep_busy
	set_attr enable 0
	assert_chips enabled=0
	assert_idle 2000
	set_led a trigger none
	asleep

	sim reset 1
	set_attr message 77
	set_attr bank 1
	set_attr blink off
	set_attr message 11
	sync_display
	assert_count transfers 0

	set_attr refresh_ms 0
	sim lose_power 0
	sim reset 1
	set_attr enable 1
	assert_glass "$2"
	assert_count undefined 0
}

timers_return() {
	use_display plain
	set_attr message 0123456789
	set_attr enable 0
	set_attr enable 1
	assert_period 500
	set_attr message 1
	set_attr enable 0
	set_attr refresh_ms 300
	set_attr enable 1
	assert_period 300
	unbind
}

# hidden BUS FRAME: the frame is the start of the message
hidden() {
	use_display "$1"
	set_attr scroll_step_ms 30
	set_attr write_bank hidden
	set_attr message 1123456789
	asleep
	set_attr scroll_step_ms 400
	set_attr bank 1
	assert_glass "$2"
	assert_period 400
	set_attr bank 0
	assert_idle 5000
}

# With the chips blinking between the banks, both are in sight.
both_banks() {
	use_display banked
	set_attr write_bank hidden
	set_attr message 0123456789
	set_attr blink_mode banks
	assert_idle 5000
	set_attr blink slow
	assert_period 500
	set_attr blink off
	assert_idle 5000
}

timers() { is "$(grep -c lcdseg /proc/timer_list)" "$1"; }

one_timer() {
	use_display plain
	set_attr number 1
	set_attr blink fast
	timers 0
	set_attr number_timeout_ms 1000
	set_attr blink_period_ms 100
	timers 1
	set_attr blink off
	sleep 2
	timers 0
	set_attr message 1234
	timers 1
	set_attr enable 0
	timers 0
}

main() {
	no_refreshes
	t 'one timer does all, and runs only while something is timed' one_timer
	t 'a failing bus gets one attempt a second' failing plain 1
	t 'the same in a cascade on two addresses' failing cascade 3
	t 'a disabled display is quiet and then heals, 1:4' disabled plain '60 60'
	t 'a disabled display is quiet and then heals, 1:2' disabled banked '44 44'
	t 'scrolling and the refresh return with enable' timers_return
	t 'a hidden message waits, 1:4' hidden plain '60 60'
	t 'a hidden message waits, 1:2' hidden banked '44 44'
	t 'a message in a bank that blinks does scroll' both_banks
	finish
}
