# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# A suspend that meets timers, a failing supply or a failing bus

tree() {
	display switched pca85132 2 0 'nxp,example-digits = <2>;'
	powered switched
}

timers_running() {
	use_display switched
	set_attr scroll_step_ms 100
	set_attr message 1111
	set_attr blink_period_ms 200
	suspend_and_resume 1
	assert_count cuts 1
	within 5 glass_is '44 44'
	within 5 glass_is ''
	within 5 glass_is '44 44'
	set_attr blink off
	set_attr message 188
	suspend_and_resume 1
	within 10 glass_is 'fe fe'
	within 10 glass_is 'fe 44'
}

failed_resume() {
	use_display switched
	set_attr message 1
	sim refuse 2
	suspend_and_resume 1
	within 5 attr_is status error
	assert_logged 'cannot switch on'
	may_log 'Failed to enable vlcd|failed to enable: -EIO'
	sim refuse 0
	within 5 glass_is 44
}

failing_in_suspend() {
	use_display switched
	inject_fault 0 1000000
	assert_refused message 1 'Remote I/O error'
	assert_logged retrying
	suspend_and_resume 1
	inject_fault 0 0
	within 5 glass_is 44
}

main() {
	t 'suspend while scrolling and blinking' timers_running
	t 'a supply that fails at resume' failed_resume
	t 'retries go on after a suspend' failing_in_suspend
	finish
}
