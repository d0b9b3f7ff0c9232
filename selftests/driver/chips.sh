# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
# suite: slow
#
# Every chip in every drive mode, and cascades

# Name, columns and frame frequency
ANY_MODE='pcf85134:60:82 pcf8534a:60:64 pca85132:160:75 pcf85162:32:82 pca85134:60:82
	pcf85132:160:75 pca85162:32:82 pcf8562:32:82 pcf85176:40:77 pcf8576d:40:77
	pcf8576:40:64 pcf8566:24:64 pca85176:40:77 pca85176t:40:110 pcf8576c:40:64
	pca8576c:40:64 pcf8534:60:82 pcf8551:36:64 pca8561:18:64'
FOUR_BACKPLANES='bu9796:20:80 bu9792:36:80 bu9797:36:80 pca8551:36:64 pcf8553:40:64 pca8553:40:64
	ht16c21:20:80 ht16c22:44:80 ht16c23:56:80 ht1621:32:64'

# chips FUNCTION: calls it with backplanes, chip, columns, frame frequency, and a clone's compatible
# shellcheck disable=SC2046 # one word for each field
chips() {
	local mode row

	for mode in 1 2 3 4; do
		for row in $ANY_MODE; do $1 $mode $(fields "$row"); done
	done
	for row in $FOUR_BACKPLANES; do $1 4 $(fields "$row"); done
	$1 2 ht1621 32 128
	$1 3 ht1621 32 85
	$1 8 ht1622 32 64
	$1 8 ht16c21 16 80
	$1 8 ht16c23 52 80

	$1 4 pcf8576 40 64 belling,bl55077
	$1 4 pcf8566 24 64 belling,bl55066
	$1 4 bu9792 36 80 wxicore,aip31620e
	$1 4 ht16c21 20 80 vinka,vk2c21
	$1 4 ht16c23 56 80 vinka,vk2c23
	for row in titanmec,tm1621 vinka,vk1621 semico,cs1621; do $1 4 ht1621 32 64 $row; done
	$1 8 ht1622 32 64 titanmec,tm1622
}

fields() { echo "$1" | tr : ' '; }

describe() {
	local name="${5:-$2}"

	display "${name#*,}_$1" "$2" "$1" 0 \
		"${5:+compatible = \"$5\"; /delete-property/ holtek,backplanes;}"
}

tree() {
	local mode

	chips describe
	for mode in 1 2 3 4; do
		display "sixteen_$mode" pcf85134 $mode '15 3 0 8 7 1 9 14 2 4 13 10 6 5 12 11'
		display "largest_$mode" pca85132 $mode '3 2 1 0 8 9 10 11'
		display "drops_$mode" pcf85162 $mode '7 5 0' '' 'sim,drops-overrun;'
	done
	display second pcf85134 4 0 'reg = <0x39>; label = "front";' 'sim,chips = <0x39 0>;'
	display fallback pcf85134 4 0 'compatible = "nxp,future", "nxp,pcf85134";'
	bus bare pcf85162 4 0
	shipped rohm bu9796 4 rohm
	shipped holtek ht16c21 4 holtek
	echo '/ { aliases { lcdseg7 = &second_lcd; }; };'
}

# chip NAME BACKPLANES COLUMNS HZ
chip() {
	assert_frames_arrive "$1_$2" enabled=1 "backplanes=$2" half_bias=0 blink=0
	assert_attr chip "$1"
	assert_attr backplanes "$2"
	assert_attr columns "$3"
	assert_attr frame_size $((($3 * $2 + 7) / 8))
	assert_attr frame_frequency "$4"
	case $1 in
	??1622) assert_chips "frame_hz=$4" bias=4 ;;
	*) ! grep -q frame_hz "$SIM/state" || assert_chips "frame_hz=$4" bias=3 ;;
	esac
	set_attr blink slow
	[ -n "$SPI" ] || assert_chips "blink_ms=$(cat "$LCD/blink_period_ms")"
	unbind
	assert_chips enabled=0
}

check() {
	local name="${5:-$2}"

	t "${name#*,}, $1 backplanes" chip "${name#*,}" "$1" "$3" "$4"
}

walk() { use_display "$1" && ok frames walk; }

alias_and_label() {
	assert_frames_arrive second
	is "$DEV" /dev/lcdseg7
	assert_attr label front
	select_bus fallback
	ok [ "${DEV#/dev/lcdseg}" -gt 7 ]
	assert_attr label ''
}

by_hand() {
	select_bus bare
	echo pcf85162 0x38 >"/sys/bus/i2c/devices/i2c-$ADAPTER/new_device"
	assert_frames_arrive bare
	echo 0x38 >"/sys/bus/i2c/devices/i2c-$ADAPTER/delete_device"
	assert_chips enabled=0
}

# This is the alias by which udev loads the module for the device.
autoloading() {
	local name

	strings /modules/lcdseg.ko | sed -n 's/^alias=//p' >/tmp/aliases
	for name in ht1621_4 ht1622_8 tm1621_4 vk1621_4 cs1621_4 tm1622_8; do
		select_bus $name
		ok grep -qxFf "/sys/bus/spi/devices/$CLIENT/modalias" /tmp/aliases
	done
	ok not grep -E '^(i2c:ht162|spi:pcf)' /tmp/aliases
}

main() {
	local name mode

	no_refreshes
	t 'the module has an alias for each chip on SPI' autoloading
	chips check
	for name in $(seq -f pcf85134_%g 4) bu9792_4 pcf8551_4 ht16c21_4 ht16c22_4; do
		t "every element: $name" walk "$name"
	done
	for mode in 1 2 3 4; do
		t "sixteen chips, $mode backplanes" assert_frames_arrive "sixteen_$mode"
		t "eight PCA85132, $mode backplanes" assert_frames_arrive "largest_$mode"
		t "chips that drop an overrun, $mode backplanes" assert_frames_arrive "drops_$mode"
	done
	t 'alias, label and the other address' alias_and_label
	t 'fallback compatible' assert_frames_arrive fallback
	t 'instantiated without a device tree' by_hand
	for name in rohm holtek; do t "the generic overlay $name" assert_frames_arrive $name; done
	finish
}
