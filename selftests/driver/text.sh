# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Text and icons: on the known glasses, the data sheets' example, and any wiring

export CPUS=2

tree() {
	local mode

	glasses
	for mode in 1 2 3 4; do
		display "example$mode" pcf85134 $mode 0 'nxp,example-digits = <7>;'
	done
	display retains pcf85162 4 0 "$(leds 'reg = <0 0>; label = "a"; retain-state-shutdown;')"
	display icons pcf85162 4 0 "nxp,example-digits = <2>; $(leds \
		'reg = <4 0>; label = "bell"; default-state = "on";' \
		'reg = <6 0>; function = "heartbeat"; color = <1>; linux,default-trigger = "heartbeat";')"

	# shellcheck disable=SC2046 # one word for each name
	shuffled pca85132 160 3 2,2 $(for part in A B C D E F G DP; do echo "1$part 2$part"; done) \
		3A 3D 4A1 4A2 4D1 4D2 4COL bar#1 bar#2 \
		$(for part in B C E F G1 G2 H I J K L M; do echo "3$part 4$part"; done) >"$FILES/any.csv"
	table_display any pca85132 3 0
}

# example MODE ORDER: each stroke in turn, by a font that has one for each letter
example() {
	local stroke rest bit=128 order="$2"

	use_display "example$1"
	{ head -c 97 /dev/zero && printf '\1\2\4\10\20\40\100' && head -c 24 /dev/zero; } >/tmp/font
	ok cp /tmp/font "$LCD/map_seg7"
	while [ -n "$order" ]; do
		rest=${order#?} stroke=${order%"$rest"} order=$rest
		set_attr message "$stroke"
		assert_glass "$(printf %02x $bit)"
		bit=$((bit / 2))
	done
	set_attr message "      ${2%"${2#?}"}"
	if [ "$1" = 3 ]; then
		assert_glass '00 00 00 00 00 00 02'
	else
		assert_glass '00 00 00 00 00 00 80'
	fi
}

any_wiring() {
	use_display any
	set_attr message 4.7
	set_attr line1/message LC:
	set_led :bar brightness 1
	sync_display
	assert_lit /any.csv '1:B,C,F,G,DP 2:A,B,C 3:D,E,F 4:A1,A2,D1,D2,E,F,COL bar#1'
}

marks() {
	local table=/glasses/lxd-h4235.csv

	use_display lxd
	set_attr message 111,1.1,.
	assert_lit $table '1:B,C 2:B,C 3:B,C,COMMA 4:B,C,DP 5:B,C,COMMA,DP'
	# Digits 1 and 2 have no point, so text moves to the right if it can.
	set_attr message 1.1
	assert_lit $table '3:B,C,DP 4:B,C'
	# If it cannot, the mark takes a digit: its point, or else the font's shape.
	set_attr message 1.1111
	assert_lit $table '1:B,C 2:E 3:B,C 4:B,C 5:B,C 6:B,C'
	set_attr message 11.1:
	assert_lit $table '1:B,C 2:B,C 3:DP 4:B,C 5:D,G'
	set_attr message 1:1
	assert_lit $table '1:B,C 2:D,G 3:B,C'
	use_display example4
	set_attr message 1,1..
	assert_glass '70 70 10'
	set_attr message 23.5°C
	assert_glass 'a7 f3 cb aa 8d'
}

messages() {
	use_display example4
	assert_attr num_chars 7
	assert_attr scroll_step_ms 500
	is "$(wc -c <"$LCD/message")" 1
	printf '88\r\n' >"$LCD/message"
	assert_attr message 88
	assert_glass 'ef ef'
	sim reset 1
	set_attr message 08
	assert_count flips 1
	assert_refused message é 'Invalid or incomplete multibyte'
	assert_refused message "$(printf %01025d 0)" 'Message too long'
	assert_refused scroll_step_ms -1
	assert_refused map_seg7 short
	assert_attr message 08
	assert_count flips 1
	set_attr message "$(printf %01024d 0)"
	set_attr message ''
	assert_glass ''
	assert_attr message ''
}

fonts() {
	use_display example4
	is "$(wc -c <"$LCD/map_seg7")" 128
	set_attr message 1
	head -c 128 /dev/zero | tr '\0' '\377' >/tmp/font
	ok cp /tmp/font "$LCD/map_seg7"
	ok cmp /tmp/font "$LCD/map_seg7"
	assert_glass ef
	use_display car
	is "$(wc -c <"$LCD/map_seg14")" 256
}

linedisp() {
	local device

	use_display instrument
	device=/sys/bus/i2c/devices/$CLIENT
	echo 1 >"$device/linedisp.0/message"
	echo 7 >"$device/linedisp.1/message"
	assert_lit /glasses/instrument-4-6.csv '1:B,C 5:A,B,C'
	is "$(cat "$device"/linedisp.*/num_chars | xargs)" '4 6'
	unbind
	is "$(find "$device/" -name 'linedisp*')" ''
}

bars() {
	local bar

	use_display instrument
	bar=/sys/class/leds/${LCD##*/}::battery
	is "$(cat "$bar/max_brightness")" 5
	set_attr message 1
	set_led :battery brightness 3
	sync_display
	assert_lit /glasses/instrument-4-6.csv '1:B,C battery#1 battery#2 battery#3'
	set_attr bank 1
	assert_lit /glasses/instrument-4-6.csv 'battery#1 battery#2 battery#3'
	set_attr clear 1
	is "$(cat "$bar/brightness")" 0
}

triggers() {
	use_display icons
	set_attr message 11
	within 20 glass_is '60 60 80 80'
	within 20 glass_is '60 60 80'
	set_led red:heartbeat trigger none
	set_led bell trigger timer
	set_led bell delay_on 100
	within 20 glass_is '60 60'
	within 20 glass_is '60 60 80'
	assert_attr message 11
}

retained() {
	select_bus retains
	assert_logged 'led-0: retain-state-* works only'
	set_led a brightness 1
	sync_display
	assert_glass 80
}

together() {
	local i

	use_display instrument
	set_attr blink_mask '00 00 00 08'
	set_attr blink_mode mask
	set_attr blink_period_ms 400
	for i in $(seq 200 -1 111); do echo "1${i%??}:${i#?}" >"$LCD/message"; done &
	for i in $(seq 200); do set_led :battery brightness $((i % 6)); done &
	for i in $(seq 140 -1 1); do echo "$i" >"$LCD/line1/message"; done &
	wait
	within 20 glass_is '06 06 06 06 18 00 00 00 00 00 00 06'
	within 20 glass_is '06 06 06 0e 18 00 00 00 00 00 00 06'
}

main() {
	t 'example digits, static' example 1 cbafged.
	t 'example digits, 1:2' example 2 abfgecd.
	t 'example digits, 1:3' example 3 b.cadgfe
	t 'example digits, 1:4' example 4 acb.fegd
	t 'a shuffled glass with three kinds of digit' any_wiring
	t 'points, commas, colons and degrees' marks
	t 'messages' messages
	t 'fonts' fonts
	t 'each line is also at linedisp.N' linedisp
	t 'bar graphs' bars
	t 'LED properties and triggers' triggers
	t 'retain-state is warned of, and the LED works' retained
	t 'clock, colon, battery and second line together' together
	finish
}
