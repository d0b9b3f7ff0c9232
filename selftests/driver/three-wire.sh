# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# What is particular to the HT1621 and HT1622, on SPI and on GPIOs

export CLOCK=instructions

# What a chip may do with an unfinished nibble, and after its last address
WAYS='drops_wraps drops_ends keeps_wraps keeps_ends'

way() {
	case $1 in keeps_*) echo 'sim,keeps-partial-nibble;' ;; esac
	case $1 in *_ends) echo 'sim,drops-overrun;' ;; esac
}

tree() {
	local way

	for way in $WAYS; do
		display "ht1621_$way" ht1621 4 0 '' "$(way "$way")"
		display "ht1622_$way" ht1622 8 1 '' "$(way "$way")"
	done
	for way in 2 3; do display "ht1621_$way" ht1621 $way 0 '' "$(way keeps_wraps)"; done
	display spi ht1621 4 0
	gpio_display gpios ht1621 4 '' "$(way keeps_wraps)"
}

spare_bits() {
	assert_frames_arrive "$1"
	set_attr clear 1
	ok frames walk
	ok fault_sweep every_byte 121
	sim fault_stores 1
	ok fault_sweep every_byte 6
}

# The last is what ergo-dus/pdc6x1_ht1621 sends for 123456.
bytes() {
	use_display "$1"
	set_attr element '5 1 1' && assert_sent '00: a2 a0'
	set_attr element '5 1 1' && assert_sent
	set_attr element '11 0 1' && assert_sent '00: a5 c0'
	set_attr segments '5f 5b 63 7a 3e 60' && assert_sent '00: a0 2f ad b1 bd 1f 30 00'
}

unconfirmed() {
	use_display "$1"
	assert_attr status unconfirmed
	sim silent 1
	set_attr segments 01
	assert_attr status unconfirmed
	assert_glass ''
	sim silent 0
	one_refresh
	assert_glass 01
}

power_down() {
	use_display "$1"
	set_attr enable 0
	assert_chips enabled=0 oscillator=0
	set_attr segments 01
	assert_idle 15000
	set_attr enable 1
	assert_glass 01
	unbind
	assert_chips enabled=0 oscillator=0
}

main() {
	local name

	no_refreshes
	for name in $WAYS; do
		t "spare bits, with and without a fault: ht1621, $name" spare_bits "ht1621_$name"
		t "the same: ht1622, $name" spare_bits "ht1622_$name"
	done
	for name in 2 3; do t "ht1621, $name backplanes" assert_frames_arrive ht1621_$name; done
	for name in spi gpios; do
		t "$name: one element is two bytes, and a line is a public driver's" bytes $name
		t "$name: status does not tell whether a chip is there" unconfirmed $name
		t "$name: a disabled chip is powered down" power_down $name
	done
	finish
}
