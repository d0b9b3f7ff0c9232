# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
# suite: slow
#
# Every chip in every drive mode, cascades, and adapters of all kinds

CHIPS='pcf85134:60:82 pcf8534a:60:64 pca85132:160:75 pcf85162:32:82 pca85134:60:82
	pcf85132:160:75 pca85162:32:82 pcf8562:32:82 pcf85176:40:77 pcf8576d:40:77
	pcf8576:40:64 pcf8566:24:64 pca85176:40:77 pca85176t:40:110 pcf8576c:40:64
	pca8576c:40:64 pcf8534:60:82'

tree() {
	local chip mode

	for mode in 1 2 3 4; do
		for chip in $CHIPS; do
			display "${chip%%:*}_$mode" "${chip%%:*}" $mode 0
		done
		display "sixteen_$mode" pcf85134 $mode '15 3 0 8 7 1 9 14 2 4 13 10 6 5 12 11'
		display "largest_$mode" pca85132 $mode '3 2 1 0 8 9 10 11'
		display "drops_$mode" pcf85162 $mode '7 5 0' '' 'sim,drops-overrun;'
		display "smbus_$mode" pca85132 $mode '0 1' '' 'sim,smbus-only;'
		display "short_$mode" pca85132 $mode '0 1' '' 'sim,max-write-len = <10>;'
		# The limits and errors of a CP2112, and of one driver for the CH341
		display "cp2112_$mode" pca85132 $mode '0 1' '' \
			'sim,refuses-over = <61 22>; sim,nack-errno = <110>; sim,drops-overrun;'
		display "ch341_$mode" pca85132 $mode 0 '' 'sim,refuses-over = <26 5>;'
	done
	display smbus_c_bit pcf8576 1 0 '' 'sim,smbus-only;'
	display half pcf85162 2 0 'nxp,half-bias;'
	display deaf pca85132 3 '0 1' 'nxp,no-ack;' 'sim,no-sdaack; sim,mangling;'
	display second pcf85134 4 0 'reg = <0x39>; label = "front";' 'sim,chips = <0x39 0>;'
	display fallback pcf85134 4 0 'compatible = "nxp,future", "nxp,pcf85134";'
	bus bare pcf85162 4 0
	echo '/ { aliases { lcdseg7 = &second_lcd; }; };'
}

# chip NAME MODE COLUMNS HZ
chip() {
	use_display "$1_$2"
	assert_attr chip "$1"
	assert_attr columns "$3"
	assert_attr backplanes "$2"
	assert_attr frame_size $((($3 * $2 + 7) / 8))
	assert_attr frame_frequency "$4"
	assert_chips enabled=1 "backplanes=$2" half_bias=0 blink=0
	ok frames arrive
	set_attr blink slow
	assert_chips "blink_ms=$(cat "$LCD/blink_period_ms")"
	unbind
	assert_chips enabled=0
}

walk() { use_display "$1" && ok frames walk; }
half_bias() { use_display half && assert_chips half_bias=1 backplanes=2; }

lone_command() {
	assert_frames_arrive smbus_c_bit
	sim reset 1
	set_attr enable 0
	assert_sent '38: c1 41'
}

alias_and_label() {
	assert_frames_arrive second
	is "$DEV" /dev/lcdseg7
	assert_attr label front
	select_bus half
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

main() {
	local row name mode

	no_refreshes
	for mode in 1 2 3 4; do
		for row in $CHIPS; do
			name=${row%%:*} row=${row#*:}
			t "$name, $mode backplanes" chip "$name" $mode "${row%:*}" "${row#*:}"
		done
		t "every element, $mode backplanes" walk "pcf85134_$mode"
		t "sixteen chips, $mode backplanes" assert_frames_arrive "sixteen_$mode"
		t "eight PCA85132, $mode backplanes" assert_frames_arrive "largest_$mode"
		t "chips that drop an overrun, $mode backplanes" assert_frames_arrive "drops_$mode"
		t "SMBus adapter, $mode backplanes" assert_frames_arrive "smbus_$mode"
		t "adapter with short writes, $mode backplanes" assert_frames_arrive "short_$mode"
		t "a bridge that refuses over 61 bytes, $mode backplanes" assert_frames_arrive "cp2112_$mode"
		t "a bridge that refuses over 26 bytes, $mode backplanes" assert_frames_arrive "ch341_$mode"
	done
	t 'a lone command on SMBus' lone_command
	t 'half bias' half_bias
	t 'no acknowledges' assert_frames_arrive deaf
	t 'alias, label and the other address' alias_and_label
	t 'fallback compatible' assert_frames_arrive fallback
	t 'instantiated without a device tree' by_hand
	finish
}
