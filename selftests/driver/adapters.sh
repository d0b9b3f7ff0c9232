# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# I2C adapters and SPI controllers with their limits. The suite refresh has those that read.

# adapters FUNCTION: calls it with name, chip, backplanes, positions, properties, bus properties
adapters() {
	local mode mode_3='spi-cpol; spi-cpha;'

	for mode in 1 2 3 4; do
		$1 "smbus_$mode" pca85132 $mode '0 1' '' 'sim,smbus-only;'
		$1 "short_$mode" pca85132 $mode '0 1' '' 'sim,max-write-len = <10>;'
		# The limits and errors of a CP2112, and of one driver for the CH341
		$1 "cp2112_$mode" pca85132 $mode '0 1' '' \
			'sim,refuses-over = <61 22>; sim,nack-errno = <110>; sim,drops-overrun;'
		$1 "ch341_$mode" pca85132 $mode 0 '' 'sim,refuses-over = <26 5>;'
	done
	$1 smbus_c_bit pcf8576 1 0 '' 'sim,smbus-only;'
	$1 smbus_8 ht16c23 8 0 'holtek,quarter-bias;' 'sim,smbus-all;'
	$1 no_acknowledges pca85132 3 '0 1' 'nxp,no-ack;' 'sim,no-sdaack; sim,mangling;'

	$1 spi_too_fast_for_3v ht1622 8 0 "spi-max-frequency = <300000>; $mode_3"
	$1 spi_any_speed ht1622 8 0 '/delete-property/ spi-max-frequency;'
	$1 spi_late_polarity ht1621 4 0 "$mode_3" 'sim,late-polarity;'
	$1 spi_short ht1622 8 0 '' 'sim,max-write-len = <3>; sim,keeps-partial-nibble;'
	$1 spi_undeclared ht1622 8 0 '' 'sim,refuses-over = <4 22>;'
}

tree() {
	adapters display
	display mode3 ht1621 4 0 'spi-cpol; spi-cpha;' \
		'sim,only-mode-3; spidev@1 { status = "disabled"; };'
	display pair ht1621 4 0 '' 'sim,chips = <0 0 1 0>;'
	echo '&pair { spidev@1 { compatible = "holtek,ht1621"; }; };'
}

check() { t "$1" assert_frames_arrive "$1"; }

lone_command() {
	use_display smbus_c_bit
	sim reset 1
	set_attr enable 0
	assert_sent '38: c1 41'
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

main() {
	no_refreshes
	adapters check
	t 'a lone command on SMBus' lone_command
	t 'a controller that has only mode 3' only_mode_3
	t 'two displays on one controller' both_selects
	finish
}
