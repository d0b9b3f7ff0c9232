# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154,SC2034 # the libraries set and use variables
#
# The HT1621 on GPIOs: the tests of three-wire.sh and the soak, with every pulse timed

export CLOCK=instructions

tree() {
	cp "$TOP/selftests/driver/families.sh" "$TOP/selftests/driver/three-wire.sh" "$FILES"
	gpio_display ht1621 ht1621 4 "$(digits digits 'segments = <0 0 0 1 0 2 0 3 1 0 1 1 1 2>;')
		$(leds 'reg = <2 0>; label = "bell";')" 'sim,keeps-partial-nibble;'
	supplied ht1621
	gpio_display three ht1621 3 "$(digits digits 'segments = <0 0 0 1 0 2 1 0 1 1 1 2 2 0>;')
		$(leds 'reg = <3 0>; label = "alarm";')" 'sim,drops-overrun;'
	gpio_display two ht1621 2 'compatible = "titanmec,tm1621"; holtek,half-bias;'
	gpio_display eight ht1622 8
	gpio_display no_wr ht1621 4 '/delete-property/ wr-gpios;'
	gpio_display slow ht1621 4 '' 'sim,lenient; sim,pulse-ns = <100000>;'
	gpio_bus unpaced ht1621 4 'sim,lenient;'
	echo '/ { spi-gpio {
		compatible = "spi-gpio"; #address-cells = <1>; #size-cells = <0>; num-chipselects = <1>;
		cs-gpios = <&unpaced 27 1>; sck-gpios = <&unpaced 18 0>; mosi-gpios = <&unpaced 17 0>;
		lcd@0 { compatible = "holtek,ht1621"; reg = <0>; };
	}; };'
}

# refused BUS REASON
refused() {
	select_bus "$1"
	ok not bind
	assert_logged "$2"
	assert_count bytes 0
}

short_pulse() {
	use_display slow
	set_attr segments 01
	is "$(cat "$SIM/violation")" 'a pulse of WR is too short'
}

on_spi_gpio() {
	[ -e /sys/bus/platform/drivers/spi_gpio ] || { skip 'this kernel has no spi-gpio' && return; }
	CLIENT=$(basename /sys/devices/platform/spi-gpio/spi_master/*/spi?.0)
	assert_logged 'spi-gpio may be too fast'
	assert_logged 'give it cs-gpios, wr-gpios and data-gpios'
}

reloading() {
	use_display ht1621
	ok rmmod lcdseg
	ok [ ! -e "$DRIVER" ]
	may_log 'over 125 us|cannot get wr-gpios|spi-gpio may be'
	ok insmod /modules/lcdseg.ko
	assert_frames_arrive ht1621
}

soak() {
	use_display three
	export LED="/sys/class/leds/${LCD##*/}:alarm"
	may_log 'the GPIO controller cannot send .*, retrying$'
	ok against_model soak $((${SOAK:-2500} / 5))
}

gpio_tests() {
	no_refreshes
	t 'an HT1621' part ht1621 ht1621 4 64 3
	t 'a TM1621 with 2 backplanes and 1/2 bias' part two tm1621 2 128 2
	t 'an HT1622 is refused, with the reason' refused eight 'pulses may last over 125 us'
	t 'a missing pin is named' refused no_wr 'cannot get wr-gpios'
	t 'one fault at every byte' every_byte three
	t 'blinking by timer' family ht1621 timer
	t 'suspend' suspending ht1621
	t 'the refresh heals' heals ht1621
	t 'the bytes are those on SPI' bytes
	t 'status does not tell whether a chip is there' unconfirmed
	t 'a disabled chip is powered down' power_down
	t 'a controller that fails' lasting ht1621 'the GPIO controller cannot send'
	t 'the simulator sees a pulse that is too short for its chip' short_pulse
	t 'a display on spi-gpio gets a warning' on_spi_gpio
	t 'soak' soak
	t 'the module is unloaded and loaded' reloading
	finish
}

main() {
	# shellcheck source=/dev/null
	. /families.sh && . /three-wire.sh
	gpio_tests
}
