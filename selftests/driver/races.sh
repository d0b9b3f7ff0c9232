# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# A change that meets a work item under way. Each test forces the order that it means.

export CLOCK=instructions

tree() {
	display plain pcf85134 4 0 "nxp,example-digits = <2>; $(leds 'reg = <4 0>; label = "bell";')"
	ALSO=selftests/driver/late-work "$TOP/selftests/vm/modules" "$KERNEL"
	cp "$BUILD/$KERNEL/selftests/driver/late-work/late-work.ko" "$FILES/modules"
}

# An LED does not wait for the chips, so nothing but the end of the retry can queue its update.
change_in_retry() {
	use_display plain
	inject_fault 0 1000000
	assert_refused segments 01 'Remote I/O error'
	assert_logged retrying
	sim hold 1
	inject_fault 0 0
	within 5 grep -qx 1 "$SIM/held"
	set_led bell brightness 1
	sleep_ms 100
	sim hold 0
	within 5 glass_is '01 00 80'
}

# run_late TIMER: as if it had expired just before its last restart
run_late() {
	ok echo "$CLIENT" >"/sys/module/late_work/parameters/$1"
	sync_display
}

late_blink() {
	use_display plain
	set_attr segments ff
	set_attr blink_period_ms 2000
	run_late blink
	assert_glass ff
	within 2 glass_is ''
}

late_scroll() {
	local first

	use_display plain
	set_attr message 12
	read -r first <"$SIM/glass"
	set_attr scroll_step_ms 1000
	set_attr message 1234
	run_late scroll
	assert_glass "$first"
	within 2 not glass_is "$first"
}

main() {
	t 'a change during the retry that succeeds reaches the glass' change_in_retry
	t 'a restarted blink keeps its lit half, though the old timer had expired' late_blink
	t 'a new message keeps its first step, though the old timer had expired' late_scroll
	finish
}
