# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# A glass that stays lit through a suspend or a shutdown, and the picture that it keeps

export CLOCK=instructions

DASHES='02 02'
CHIPS='pcf85134 bu9792 pcf8551 ht16c23 ht1621'

tree() {
	local name

	for name in suspended shutdown; do
		display $name pcf85162 4 0 "retain-state-$name; nxp,example-digits = <2>;
			$(leds 'reg = <4 0>; label = "bell";')" 'sim,lenient;'
		supplied $name
	done
	for name in $CHIPS; do
		display "$name" "$name" 4 0 'retain-state-suspended; retain-state-shutdown;' 'sim,lenient;'
		supplied "$name"
	done
	display neighbour pcf8551 4 0 'vdd-supply = <&pcf8551_vdd>; vlcd-supply = <&pcf8551_vlcd>;' \
		'sim,lenient; sim,supplies = <&pcf8551_vdd &pcf8551_vlcd>;'
}

by_suspending() { suspend_and_resume 0 && sleep 0.5; }
by_shutting_down() { sim shutdown 1; }

# retains BUS WAY: the glass does not change, unless it has missed a change or is unbound
retains() {
	use_display "$1"
	set_attr segments 5a
	sim reset 1
	"$2"
	assert_glass 5a
	assert_count flips 0
	assert_count cuts 0
	assert_count violations 0
	unbind
	assert_chips enabled=0

	use_display "$1"
	may_log 'cannot blank the glass|retrying$'
	inject_fault 0 1000000
	assert_refused segments 01 'Remote I/O error'
	"$2"
	assert_logged 'so the glass is not retained'
	[ "$1" = pcf8551 ] || assert_count cuts 1
	assert_count violations 0
	inject_fault 0 0
}

# Each property is for its own stop, and a disabled display has nothing to retain.
not_retained() {
	use_display shutdown && by_suspending && assert_count cuts 1
	use_display suspended && sim shutdown 1 && assert_supplies 'vdd=0 vlcd=0 clock=1'
	use_display shutdown && set_attr enable 0 && sim shutdown 1
	assert_supplies 'vdd=0 vlcd=0 clock=1'
}

# stays BEFORE AFTER FILE=VALUE...: a shutdown while the glass shows BEFORE leaves AFTER
stays() {
	local before="$1" after="$2" pair
	shift 2

	use_display shutdown
	for pair; do
		case $pair in
		bell/*) pair=${pair#*/} && set_led bell "${pair%=*}" "${pair#*=}" ;;
		*) set_attr "${pair%=*}" "${pair#*=}" ;;
		esac
	done
	within 20 glass_is "$before"
	sim shutdown 1
	sleep 3
	assert_glass "$after"
	assert_glass "$after" alternate
}

# The change waits for the retry, which is a second away.
pending_change() {
	use_display shutdown
	inject_fault 0 1000000
	assert_refused message 11 'Remote I/O error'
	assert_logged retrying
	inject_fault 0 0
	assert_glass ''
	sim shutdown 1
	assert_glass '60 60'
}

# The four strokes of 11 go and come back, long before the next step. The icon stays.
scrolling_in_suspend() {
	use_display suspended
	set_led bell brightness 1
	set_attr scroll_step_ms 60000
	set_attr message 1188
	sim reset 1
	by_suspending
	assert_glass '60 60 80'
	assert_count flips 8
}

# A reading outlasts a short suspend, and has expired when a long one ends.
timeout_in_suspend() {
	use_display suspended
	set_attr number_timeout_ms 60000
	set_attr number 11
	sim reset 1
	by_suspending
	assert_glass '60 60' && assert_count flips 0
	set_attr number 11
	set_attr number_timeout_ms 900
	suspend_and_resume 1
	sync_display
	assert_glass "$DASHES"
}

main() {
	local name way

	no_refreshes
	for way in suspending shutting_down; do
		for name in $CHIPS; do t "$name, $way" retains "$name" by_$way; done
	done
	t 'what is not retained' not_retained
	t 'a pending change is sent' pending_change
	t 'blinking stops lit' stays '' '60 60' message=11 blink_period_ms=2400
	t 'so does a mask' stays 60 '60 60' message=11 'blink_mask=00 ff' blink_mode=mask \
		blink=slow
	t "so does an icon's timer" stays 60 '60 00 80' message=1 bell/trigger=timer
	t 'a heartbeat stops blank' stays '60 00 80' 60 message=1 bell/trigger=heartbeat
	t 'scrolling text goes' stays '60 60 80' '00 00 80' bell/brightness=1 message=111
	t 'and is back at resume' scrolling_in_suspend
	t 'a reading stays' stays '60 60' '60 60' number=11
	t 'unless it has a timeout' stays '60 60' "$DASHES" number_timeout_ms=60000 number=11
	t 'a timeout in a suspend' timeout_in_suspend
	finish
}
