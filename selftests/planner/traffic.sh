# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Bus bytes against their limits. These are counts, and come out the same each time.

tree() {
	local mode chip

	display pcf85134_static pcf85134 1 0
	for mode in 2 3 4; do display "pcf85134_$mode" pcf85134 $mode 0; done
	display drops pcf85134 3 0 '' 'sim,drops-overrun;'
	display pcf85162 pcf85162 4 0
	display pca85132 pca85132 4 0
	display largest pca85132 4 '0 1 2 3 8 9 10 11'
	for chip in bu9796 bu9792 pcf8551 ht16c21 ht16c22 ht16c23 ht1621; do display $chip $chip 4 0; done
	display ht1622 ht1622 8 0
	display ht16c23_8 ht16c23 8 0
	shipped instrument pcf8576 4 instrument-4-6
}

# limits FUNCTION: calls it with title, bus, case, tenths of a byte, blink mode
limits() {
	local row mode

	$1 'the same frame again' pcf85134_4 same 0
	# Columns 33 to 35 of a BU9792 take a command to reach, and one to leave.
	for row in pcf85162:30 pcf85134_4:50 pca85132:70 bu9796:30 bu9792:32 pcf8551:30 ht16c21:40 \
		ht16c22:30 ht16c23:40 ht1621:20 ht1622:20; do
		$1 "one element, ${row%%[_:]*}" "${row%:*}" one_element "${row#*:}"
	done
	$1 'one element, ht16c23, 1:8' ht16c23_8 one_element 40
	$1 'all 128 elements of an ht1621' ht1621 change_100 180
	$1 'all 256 elements of an ht1622' ht1622 change_100 340
	$1 'all 240 elements of a pcf85134, 1:4' pcf85134_4 change_100 360
	$1 'all 180 elements of a pcf85134, 1:3' pcf85134_3 change_100 560
	[ "$1" != check ] || $1 'the same, if it drops an overrun' drops change_100 560
	for mode in static 1:2; do
		$1 "bank flip, $mode" "pcf85134_${mode#*:}" bank_flip 30
		$1 "blinking banks, $mode" "pcf85134_${mode#*:}" blinking 0 banks
		$1 "blinking a mask, $mode" "pcf85134_${mode#*:}" blinking 0 mask
	done
	for mode in static 1:2 1:3 1:4; do
		$1 "blinking the display, $mode" "pcf85134_${mode#*:}" blinking 0
	done
	$1 'both sample lines of the instrument, from blank' instrument sample 150
	$1 'an hour of HH:MM:SS on its second line' instrument hour 33
}

# measure BUS CASE LIMIT [BLINK MODE]
measure() {
	use_display "$1"
	set_attr blink_mode "${4:-display}"
	run 0 bus_bytes "$2" "$3"
}

check() {
	local title="$1"
	shift
	t "$title" measure "$@"
}

main() {
	limits check
	finish
}
