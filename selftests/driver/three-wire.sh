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
	assert_frames_arrive "$1" enabled=1 "backplanes=$3" "frame_hz=$4" "bias=$5"
	assert_attr chip "$2"
	assert_attr columns 32
	assert_attr backplanes "$3"
	assert_attr frame_frequency "$4"
	ok [ ! -e "$LCD/contrast" ]
	unbind
	assert_chips enabled=0 oscillator=0
}

spare_bits() { assert_frames_arrive "$1" && every_byte "$1"; }

# The last is what ergo-dus/pdc6x1_ht1621 sends for 123456.
bytes() {
	use_display ht1621
	set_attr element '5 1 1' && assert_sent '00: a2 a0'
	set_attr element '5 1 1' && assert_sent
	set_attr element '11 0 1' && assert_sent '00: a5 c0'
	set_attr segments '5f 5b 63 7a 3e 60' && assert_sent '00: a0 2f ad b1 bd 1f 30 00'
}

unconfirmed() {
	use_display ht1621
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
	use_display ht1621
	set_attr enable 0
	assert_chips enabled=0 oscillator=0
	set_attr segments 01
	assert_idle 15000
	set_attr enable 1
	assert_glass 01
}

only_mode_3() {
	grep 'Failed to setup device' "$MESSAGES.early" >>"$MESSAGES.named"
	may_log 'Failed to setup device'
	assert_frames_arrive mode3
	unbind
	to_spidev
	GLASS=/glasses/pdc-6x1.csv ctl 0 text 123456
	assert_glass '5f 5b 63 7a 3e 60'
	sim lenient 1
}

both_selects() {
	local zeros

	use_display pair
	set_attr segments 11
	ok echo 22 >"$(echo "/sys/bus/spi/devices/spi$ADAPTER.1"/lcdseg/*)/segments"
	zeros=$(seq 15 | sed 's/.*/00/' | xargs)
	assert_glass "11 $zeros 22"
}

# This is the alias by which udev loads the module for the device.
autoloading() {
	local name

	strings /modules/lcdseg.ko | sed -n 's/^alias=//p' >/tmp/aliases
	for name in ht1621 ht1622 tm1621 vk1621 cs1621 tm1622; do
		select_bus $name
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
		t "$name: blinking by timer" family $name timer
		t "$name: suspend" suspending $name
		t "$name: the refresh heals" heals $name
	done
	t 'settings heal' settings ht1621 0x0001 0x0101 0x0201 0x0302 0x0401 0x0501
	t 'one element is two bytes, and a line is those of a public driver' bytes
	t 'status does not tell whether a chip is there' unconfirmed
	t 'a disabled chip is powered down' power_down
	t 'a failing controller, and power lost meanwhile' lasting ht1621 'the SPI controller cannot send'
	t 'the controller dies at every byte of the probe' dying_bus ht1621 'the SPI controller cannot send'
	t 'mode 3, and a clock that is too fast for 3 V' assert_frames_arrive fast
	t 'mode 3 in the device tree, on a controller that sets the polarity late' assert_frames_arrive pi5
	t 'a controller that has only mode 3' only_mode_3
	t 'no clock rate in the device tree' assert_frames_arrive any_speed
	t 'a controller with short transfers' assert_frames_arrive short
	t 'one that does not declare its limit' assert_frames_arrive undeclared
	t 'two displays on one controller' both_selects
	t 'the module has an alias for each chip' autoloading
	finish
}
