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
	use plain
	fault 0 1000000
	refuses segments 01 'Remote I/O error'
	logged retrying
	sim hold 1
	fault 0 0
	within 5 grep -qx 1 "$SIM/held"
	led bell brightness 1
	sleep_ms 100
	sim hold 0
	within 5 showing '01 00 80'
}

# run_late TIMER: as if it had expired just before its last restart
run_late() {
	ok echo "$CLIENT" >"/sys/module/late_work/parameters/$1"
	settle
}

late_blink() {
	use plain
	put segments ff
	put blink_period_ms 2000
	run_late blink
	shows ff
	within 2 showing ''
}

late_scroll() {
	local first

	use plain
	put message 12
	read -r first <"$SIM/glass"
	put scroll_step_ms 1000
	put message 1234
	run_late scroll
	shows "$first"
	within 2 not showing "$first"
}

main() {
	t 'a change during the retry that succeeds reaches the glass' change_in_retry
	t 'a restarted blink keeps its lit half, though the old timer had expired' late_blink
	t 'a new message keeps its first step, though the old timer had expired' late_scroll
	finish
}
