# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# A change that meets a work item under way.

export CLOCK=instructions

tree() {
	display plain pcf85134 4 0 "nxp,example-digits = <2>; $(leds 'reg = <4 0>; label = "bell";')"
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

main() {
	t 'a change during the retry that succeeds reaches the glass' change_in_retry
	finish
}
