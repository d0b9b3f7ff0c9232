# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Today's tool on a release's module, which stays loaded after an upgrade

TABLE=/glasses/instrument-4-6.csv

tree() {
	bus instrument pcf8576 4 0
	overlay "$OLD/build/dts/lcdseg-instrument-4-6.dtbo" instrument
}

text_and_icons() {
	use_display instrument
	run 0 lcdsegctl text 1.7
	run 0 lcdsegctl icon battery 1
	assert_lit $TABLE '1:B,C,DP 2:A,B,C battery#1'
	run 0 lcdsegctl icon battery && has "$out" 1/5
	run 0 lcdsegctl info && has "$out" '"1.7"'
}

number() {
	use_display instrument
	set_attr message 1
	echo 7 >/tmp/readings
	if [ -e "$LCD/number" ]; then
		run 0 lcdsegctl number - </tmp/readings
		assert_lit $TABLE 4:A,B,C
	else
		run 1 lcdsegctl number 7 && has "$err" 'the loaded module is older'
		run 1 lcdsegctl number - </tmp/readings && has "$err" 'the loaded module is older'
		assert_lit $TABLE 1:B,C
	fi
	run 0 lcdsegctl text --step 0 12345 && has "$err" 'is cut'
}

screens() {
	use_display instrument
	run 0 lcdsegctl set text=17 icon:battery=2 needle:signal=3 blink=off
	assert_lit $TABLE '1:B,C 2:A,B,C battery#1 battery#2 signal#3'
	run 1 lcdsegctl set text=1 icon:battery=6
	run 1 lcdsegctl number --timeout 1 7 && has "$err" 'the loaded module is older'
	assert_attr message 17
	run 0 lcdsegctl set blink=1
	assert_attr blink medium
	run 0 lcdsegctl set text=7111111111111111111111111111111111111111 icon:battery=0 blink=off
	within 5 glass_is '06 06 06 06 00 20'
	run 0 lcdsegctl set text=7111111111111111111111111111111111111111
	assert_glass '06 06 06 06 00 20'
}

clock() {
	use_display instrument
	date -s 11:11:00 >/dev/null
	run 0 lcdsegctl clock --once
	assert_lit $TABLE '1:B,C 2:B,C,COL 3:B,C 4:B,C'
	run 0 lcdsegctl show && has "$out" '|o'
}

banks() {
	use_display instrument
	set_attr bank 1
	run 0 lcdsegctl element 0 0
	set_attr write_bank hidden
	run 0 lcdsegctl element 0 1
	assert_glass 80
	set_attr bank 0
	assert_glass 40
}

patterns() {
	use_display instrument
	set_attr message 1
	run 0 lcdsegctl enable off
	run 0 lcdsegctl test eights --step 1
	ok count_reached flips 100
	assert_chips enabled=0
	run 0 lcdsegctl enable on
	assert_lit $TABLE 1:B,C
}

main() {
	t 'text and icons' text_and_icons
	t 'number works or is refused, and text has its notes' number
	t 'the changes of a screen go one after another' screens
	t 'the clock, and show' clock
	t 'element in either bank' banks
	t 'enable and test' patterns
	finish
}
