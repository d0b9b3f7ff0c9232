# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The HT1621 and HT1622 on SPI. What is the same as on I2C comes from families.sh.

export CLOCK=instructions

# What a chip may do with an unfinished nibble, and after its last address
WAYS='drops_wraps drops_ends keeps_wraps keeps_ends'
CLONES='titanmec,tm1621:4 vinka,vk1621:4 semico,cs1621:4 titanmec,tm1622:8'

way() {
	case $1 in keeps_*) echo 'sim,keeps-partial-nibble;' ;; esac
	case $1 in *_ends) echo 'sim,drops-overrun;' ;; esac
}

tree() {
	local way row name

	cp "$TOP/selftests/driver/families.sh" "$FILES"
	display ht1621 ht1621 4 0 "$(digits digits 'segments = <0 0 0 1 0 2 0 3 1 0 1 1 1 2>;')
		$(leds 'reg = <2 0>; label = "bell";')"
	display ht1622 ht1622 8 1 "$(digits digits 'segments = <0 0 0 1 0 2 0 3 0 4 0 5 0 6>;')
		$(leds 'reg = <1 0>; label = "bell";')"
	for name in ht1621 ht1622; do supplied $name; done
	for way in $WAYS; do
		display "ht1621_$way" ht1621 4 0 '' "$(way "$way")"
		display "ht1622_$way" ht1622 8 0 '' "$(way "$way")"
	done
	for row in $CLONES; do
		name=${row%:*}
		display "${name#*,}" "${name#*,}" "${row#*:}" 0 \
			"compatible = \"$name\"; /delete-property/ holtek,backplanes;"
	done
	display two ht1621 2 0 'holtek,half-bias;' "$(way keeps_wraps)"
	display three ht1621 3 0 '' "$(way keeps_wraps)"
	display fast ht1622 8 0 'spi-max-frequency = <300000>; spi-cpol; spi-cpha;'
	display pi5 ht1621 4 0 'spi-cpol; spi-cpha;' 'sim,late-polarity;'
	display mode3 ht1621 4 0 'spi-cpol; spi-cpha;' \
		'sim,only-mode-3; spidev@1 { status = "disabled"; };'
	display any_speed ht1622 8 0 '/delete-property/ spi-max-frequency;'
	display short ht1622 8 0 '' "sim,max-write-len = <3>; $(way keeps_wraps)"
	display undeclared ht1622 8 0 '' 'sim,refuses-over = <4 22>;'
	display pair ht1621 4 0 '' 'sim,chips = <0 0 1 0>;'
	echo '&pair { spidev@1 { compatible = "holtek,ht1621"; }; };'
}

# part BUS CHIP BACKPLANES HZ BIAS
part() {
	board "$1" enabled=1 "backplanes=$3" "frame_hz=$4" "bias=$5"
	reads chip "$2"
	reads columns 32
	reads backplanes "$3"
	reads frame_frequency "$4"
	ok [ ! -e "$LCD/contrast" ]
	unbind
	chips enabled=0 oscillator=0
}

spare_bits() { arrive "$1" && every_byte "$1"; }

# The last is what ergo-dus/pdc6x1_ht1621 sends for 123456.
bytes() {
	use ht1621
	put element '5 1 1' && sent '00: a2 a0'
	put element '5 1 1' && sent
	put element '11 0 1' && sent '00: a5 c0'
	put segments '5f 5b 63 7a 3e 60' && sent '00: a0 2f ad b1 bd 1f 30 00'
}

unconfirmed() {
	use ht1621
	reads status unconfirmed
	sim silent 1
	put segments 01
	reads status unconfirmed
	shows ''
	sim silent 0
	one_refresh
	shows 01
}

power_down() {
	use ht1621
	put enable 0
	chips enabled=0 oscillator=0
	put segments 01
	quiet 15000
	put enable 1
	shows 01
}

timed_blinking() {
	local row

	use "$1"
	put segments f3
	for row in slow:2000 medium:1000 fast:500; do
		put blink "${row%:*}"
		reads blink_period_ms "${row#*:}"
		paced $((${row#*:} / 2))
	done
	count transfers && counted bytes $((2 * n))
	within 1 showing '' && chips oscillator=1 && within 1 showing f3

	put blink_mask 03
	put blink_mode mask
	within 1 showing f0 && within 1 showing f3
	put write_bank hidden
	put segments 55
	put blink_mode banks
	within 1 showing 55 && within 1 showing f3
	put blink off
	quiet 2000
}

refreshing() {
	use "$1"
	put segments '12 34'
	one_refresh
	counted flips 0
	sim corrupt_ram 9
	one_refresh
	shows '12 34'
	counted flips 1
	sim lose_power 0
	one_refresh
	shows '12 34'
	counted undefined 0
}

failing_controller() {
	use ht1621
	put segments '12 34'
	fault 0 1000000 5
	refuses segments 56 'Input/output error'
	reads status error
	logged 'the SPI controller cannot send'
	# A kernel without SYMBOLIC_ERRNAME prints the number.
	ok grep -qE 'cannot send \((-EIO|-5)\), retrying' /tmp/messages.client
	sim lose_power 0
	sim reset 1
	fault 0 0
	within 5 holds status unconfirmed
	shows '56 34'
	counted undefined 0
}

dying_controller() {
	use ht1621
	may_log 'cannot blank the glass'
	ok fault_sweep probe_on_dying_bus
	logged 'the SPI controller cannot send'
}

only_mode_3() {
	grep 'Failed to setup device' "$MESSAGES.early" >>"$MESSAGES.named"
	may_log 'Failed to setup device'
	arrive mode3
	unbind
	to_spidev
	mkdir -p /run
	GLASS=/glasses/pdc-6x1.csv ctl 0 text 123456
	shows '5f 5b 63 7a 3e 60'
	sim lenient 1
}

both_selects() {
	local zeros

	use pair
	put segments 11
	ok echo 22 >"$(echo "/sys/bus/spi/devices/spi$ADAPTER.1"/lcdseg/*)/segments"
	zeros=$(seq 15 | sed 's/.*/00/' | xargs)
	shows "11 $zeros 22"
}

# This is the alias by which udev loads the module for the device.
autoloading() {
	local name

	strings /modules/lcdseg.ko | sed -n 's/^alias=//p' >/tmp/aliases
	for name in ht1621 ht1622 tm1621 vk1621 cs1621 tm1622; do
		look $name
		ok grep -qxFf "/sys/bus/spi/devices/$CLIENT/modalias" /tmp/aliases
	done
	ok not grep -E '^(i2c:ht162|spi:pcf)' /tmp/aliases
}

main() {
	local name way

	# shellcheck source=/dev/null
	. /families.sh
	no_refreshes
	for name in ht1621 tm1621 vk1621 cs1621; do t $name part $name $name 4 64 3; done
	for name in ht1622 tm1622; do t $name part $name $name 8 64 4; done
	t '2 backplanes, 1/2 bias' part two ht1621 2 128 2
	t '3 backplanes' part three ht1621 3 85 3
	for name in ht1621 ht1622; do
		for way in $WAYS; do
			t "$name, $way: frames, and one fault at every byte" spare_bits "${name}_$way"
		done
		t "$name: every element" walk ${name}_keeps_wraps
		t "$name: text, icons, banks and enabling" content $name
		t "$name: blinking by timer" timed_blinking $name
		t "$name: suspend" suspending $name
		t "$name: the refresh heals" refreshing $name
	done
	t 'settings heal' settings ht1621 0x0001 0x0101 0x0201 0x0302 0x0401 0x0501
	t 'one element is two bytes, and a line is those of a public driver' bytes
	t 'status does not tell whether a chip is there' unconfirmed
	t 'a disabled chip is powered down' power_down
	t 'a failing controller, and power lost meanwhile' failing_controller
	t 'the controller dies at every byte of the probe' dying_controller
	t 'mode 3, and a clock that is too fast for 3 V' arrive fast
	t 'mode 3 in the device tree, on a controller that sets the polarity late' arrive pi5
	t 'a controller that has only mode 3' only_mode_3
	t 'no clock rate in the device tree' arrive any_speed
	t 'a controller with short transfers' arrive short
	t 'one that does not declare its limit' arrive undeclared
	t 'two displays on one controller' both_selects
	t 'the module has an alias for each chip' autoloading
	finish
}
