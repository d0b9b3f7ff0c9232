# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154,SC2034 # the libraries set and use variables
#
# The HT1621 on GPIOs: its pins, and the soak with every pulse timed

export CLOCK=instructions

tree() {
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
	use_display three
	ok rmmod lcdseg
	ok [ ! -e "$DRIVER" ]
	may_log 'over 125 us|cannot get wr-gpios|spi-gpio may be'
	ok insmod /modules/lcdseg.ko
	assert_frames_arrive three
}

soak() {
	use_display three
	export LED="/sys/class/leds/${LCD##*/}:alarm"
	may_log 'the GPIO controller cannot send .*, retrying$'
	ok against_model soak $((${SOAK:-2500} / 5))
}

main() {
	no_refreshes
	t 'a TM1621 with 2 backplanes and 1/2 bias' assert_frames_arrive two backplanes=2 bias=2
	t 'an HT1622 is refused, with the reason' refused eight 'pulses may last over 125 us'
	t 'a missing pin is named' refused no_wr 'cannot get wr-gpios'
	t 'the simulator sees a pulse that is too short for its chip' short_pulse
	t 'a display on spi-gpio gets a warning' on_spi_gpio
	t 'soak' soak
	t 'the module is unloaded and loaded' reloading
	finish
}
