# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
# suite: slow
#
# A bus that fails once or for long, on each family of chips

export CLOCK=instructions

# One for each form of transfer
LONE='bu9792 pcf8551 ht16c21 ht16c22'

tree() {
	local mode name

	for mode in 1 3 4; do
		display "cascade_$mode" pcf85134 $mode '1 0 8'
		display "c_bit$mode" pcf85162 $mode '1 0 8'
	done
	display cascade_2 pca85132 2 '1 0 8'
	display repeats pcf85134 4 '1 0 2' '' 'sim,retries = <3>;'
	display drops pcf8576 3 0 '' 'sim,drops-overrun;'
	display refuses pcf85176 3 0 '' 'sim,drops-overrun; sim,nack-errno = <111>;'
	display i2c_gpio pcf8576 3 0 '' 'sim,drops-overrun; sim,mangling;'

	display switched pca85132 2 0 "$(leds 'reg = <8 0>; label = "bell";')"
	powered switched
	for name in $LONE ht1621; do display "$name" "$name" 4 0 && supplied "$name"; done
	display eight ht16c21 8 0
	gpio_display gpios ht1621 3 '' 'sim,drops-overrun;'
}

every_byte() {
	use_display "$1"
	ok fault_sweep every_byte 121
	ok fault_sweep every_byte 11
	ok fault_sweep every_byte 110
	sim fault_stores 1
	ok fault_sweep every_byte 6
	sim fault_stores 0
}

# lasting BUS MESSAGE: it is logged once, and power is lost meanwhile
lasting() {
	local healthy blink chip value

	use_display "$1"
	read -r healthy <"$LCD/status"
	set_attr segments '12 34'
	set_attr blink slow
	blink=$(grep -om 1 'blink=.' "$SIM/state")
	inject_fault 2 1000000
	for value in 1 2 3 4 5 6 7 8 9; do
		assert_refused segments "5$value 43 21" 'Remote I/O error'
	done
	assert_refused bank 0 'Remote I/O error'
	assert_attr status error
	assert_logged "$2"
	# A kernel without SYMBOLIC_ERRNAME prints the number.
	is "$(dmesg | grep -cE "$CLIENT: .*\((-EREMOTEIO|-121)\), retrying")" 1

	for chip in $(seq "$(grep -c ^chip= "$SIM/state")"); do sim lose_power $((chip - 1)); done
	sim reset 1
	inject_fault 0 0
	within 5 attr_is status "$healthy"
	within 5 glass_is '59 43 21'
	assert_chips "$blink"
	assert_count undefined 0

	# A refresh that only reads must notice too.
	set_attr blink off
	inject_fault 0 1000000
	one_refresh
	assert_attr status error
	assert_logged "$2"
	inject_fault 0 0
	within 5 attr_is status "$healthy"
}

# An LED does not wait for the chips, so nothing but the end of the retry can queue its update.
change_in_retry() {
	use_display switched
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
	use_display i2c_gpio
	set_attr element '39 2 1'
	set_attr refresh_ms 30
	within 10 count_reached transfers 10
	set_attr refresh_ms 0
	ok not grep -q '!' "$SIM/log"
	assert_glass '00 00 00 00 00 00 00 00 00 00 00 00 00 00 01'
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

# dying_bus BUS MESSAGE [BYTES]: no chip is said to answer until so many have gone through
dying_bus() {
	use_display "$1"
	may_log 'cannot blank the glass|has subaddress 0'
	ok fault_sweep probe_on_dying_bus
	assert_logged "$2"
	[ -n "$SPI" ] || assert_logged 'no chip answers at address'
	[ -z "${3-}" ] || is "$(dmesg | grep -c 'no chip answers')" "$3"
}

main() {
	local name no_ack='no acknowledge from address' no_spi='the SPI controller cannot send'

	no_refreshes
	for name in $(seq -f cascade_%g 4) c_bit1 c_bit3 c_bit4 repeats $LONE eight gpios; do
		t "one fault at every byte: $name" every_byte "$name"
	done
	for name in cascade_1 cascade_2 c_bit3 cascade_4 $LONE; do
		t "a lasting fault: $name" lasting "$name" "$no_ack"
	done
	t 'a lasting fault: SPI' lasting ht1621 "$no_spi"
	t 'a lasting fault: GPIOs' lasting gpios 'the GPIO controller cannot send'
	t 'a change during the retry that succeeds reaches the glass' change_in_retry
	for name in drops refuses i2c_gpio; do
		t "a dead bus under the last element of 1:3: $name" last_element $name
	done
	t 'an adapter that can ignore the missing acknowledge is told to' no_missing_acknowledge
	t 'blanking goes on past a dead address' half_dead
	t 'the bus dies at every byte of the probe: NXP' dying_bus switched "$no_ack 0x38" 3
	for name in $LONE; do t "the same: $name" dying_bus "$name" "$no_ack"; done
	t 'the same: SPI' dying_bus ht1621 "$no_spi"
	finish
}
