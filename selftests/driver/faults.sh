# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
# suite: slow
#
# A bad bus, lost power, suspend, and probes that fail half way

export CLOCK=instructions

tree() {
	local mode name

	cp "$TOP/selftests/driver/families.sh" "$FILES"
	for mode in 1 3 4; do
		display "cascade_$mode" pcf85134 $mode '1 0 8'
		display "c_bit$mode" pcf85162 $mode '1 0 8'
	done
	display cascade_2 pca85132 2 '1 0 8'
	display repeats pcf85134 4 '1 0 2' '' 'sim,retries = <3>;'
	display drops pcf8576 3 0 '' 'sim,drops-overrun;'
	display refuses pcf85176 3 0 '' 'sim,drops-overrun; sim,nack-errno = <111>;'
	display gpio pcf8576 3 0 '' 'sim,drops-overrun; sim,mangling;'

	for name in switched waits; do
		display $name pca85132 2 0 "nxp,example-digits = <2>; $(leds 'reg = <9 0>;')"
	done
	powered switched
	bus supplier pcf85162 4 ''
	echo '/ { late: late { }; }; &supplier { sim,supplies = <&late>; };
		&waits_lcd { vdd-supply = <&late>; };'
}

# A missing acknowledge for the byte that overruns is no fault, and a dead bus is.
last_element() {
	use_display "$1"
	inject_fault 0 1000000
	assert_refused element '39 2 1' 'Remote I/O error'
	assert_logged 'no acknowledge from address 0x38'
	inject_fault 0 0
	within 5 attr_is status ok
	assert_glass '00 00 00 00 00 00 00 00 00 00 00 00 00 00 01'
}

# i2c-gpio would log each transfer that the simulator marks as failed.
no_missing_acknowledge() {
	use_display gpio
	set_attr element '39 2 1'
	set_attr refresh_ms 30
	within 10 count_reached transfers 10
	set_attr refresh_ms 0
	ok not grep -q '!' "$SIM/log"
	assert_glass '00 00 00 00 00 00 00 00 00 00 00 00 00 00 01'
}

flip_in_refresh() {
	use_display cascade_1 && ok fault_sweep flip_in_refresh 1 && ok fault_sweep flip_in_refresh 0
}

# The second address is blanked first, and fails; on a retry it would answer.
half_dead() {
	use_display cascade_4
	set_attr segments 01
	inject_fault 0 1
	unbind
	has "$(cat "$SIM/log")" '39: !
38: 00 c0
'
	assert_chips enabled=0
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

refused_power() {
	use_display switched
	unbind
	for input in 1 2 4; do
		sim refuse $input
		ok not bind
		assert_supplies 'vdd=0 vlcd=0 clock=0'
	done
	sim refuse 0
	assert_logged 'cannot switch on'
	may_log 'Failed to enable (vdd|vlcd)|failed to enable: -EIO'
}

deferred() {
	use_display waits
	unbind
	unplug supplier
	echo "$CLIENT" >/sys/bus/i2c/drivers_probe
	has "$(cat /sys/kernel/debug/devices_deferred)" "$CLIENT"
	plug supplier
	within 10 [ -e "$LCD/message" ]
	set_attr message 1
	assert_glass 44
}

main() {
	local name

	# shellcheck source=/dev/null
	. /families.sh
	no_refreshes
	for name in cascade_1 cascade_3 cascade_4 c_bit1 c_bit3 c_bit4 cascade_2 repeats; do
		t "one fault at every byte: $name" every_byte $name
	done
	for name in cascade_1 cascade_3 cascade_4 cascade_2; do
		t "a lasting fault, and power lost meanwhile: $name" lasting $name 'no acknowledge from address'
		t "refresh: $name" heals $name
	done
	for name in drops refuses gpio; do
		t "a dead bus under the last element of 1:3: $name" last_element $name
	done
	t 'an adapter that can ignore the missing acknowledge is told to' no_missing_acknowledge
	t 'a flip that meets a refresh' flip_in_refresh
	t 'blanking goes on past a dead address' half_dead
	t 'suspend while scrolling and blinking' timers_running
	t 'a supply that fails at resume' failed_resume
	t 'retries go on after a suspend' failing_in_suspend
	t 'probe: a supply or the clock fails' refused_power
	t 'probe: the bus dies at every byte' dying_bus switched 'no acknowledge from address' 3
	t 'probe: deferred' deferred
	finish
}
