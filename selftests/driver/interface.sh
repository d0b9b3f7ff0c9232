# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The sysfs files other than text, and the device file

export CLOCK=instructions

tree() {
	for mode in 1 2 3 4; do
		display "mode$mode" pcf85134 $mode '0 8' 'nxp,example-digits = <2>;'
	done
	display small pcf85162 4 0
	display calls pcf85134 3 0 "nxp,example-digits = <2>; $(leds 'reg = <9 0>; label = "a";')"
}

segments() {
	local form

	use_display small
	for form in '60 a7 e3' '60A7E3' '0x60,0xa7, 0XE3' '  60a7	e3 '; do
		set_attr clear 1
		assert_glass ''
		set_attr segments "$form"
		assert_glass '60 a7 e3'
	done
	set_attr segments 01
	assert_glass '01 a7 e3'
	assert_attr segments '01 a7 e3 00 00 00 00 00 00 00 00 00 00 00 00 00'
}

on_and_off() {
	use_display mode4
	set_attr element '0 0 on'
	assert_glass 80
	set_attr enable off
	assert_attr enable 0
	set_attr element '0 1 1'
	assert_glass ''
	set_attr enable on
	assert_attr enable 1
	assert_glass c0
	set_attr element '0 0 off'
	assert_glass 40
	for value in o once offer 10; do assert_refused enable $value; done
}

banks() {
	use_display "mode$1"
	set_attr segments 0f
	set_attr write_bank hidden
	assert_attr write_bank hidden
	set_attr segments 'f0 01'
	assert_glass 0f
	sim reset 1
	set_attr bank 1
	assert_attr bank 1
	assert_glass 'f0 01'
	assert_count flips 9
	[ "$1" -gt 2 ] || assert_count bytes 6
	slurp "$LCD/segments"
	has "^$text" '^0f 00'
	set_attr write_bank shown
	set_attr segments 3c
	assert_glass '3c 01'
	set_attr bank 0
	assert_glass 0f
}

bad_values() {
	local before file value

	use_display small
	set_attr segments 5a
	before=$(cat "$LCD"/* 2>/dev/null)
	sim reset 1
	for file in segments blink_mask; do
		for value in '' 6 zz '11 2' '11 0x' 1122-33 "$(printf %034d 1)"; do
			assert_refused $file "$value"
		done
	done
	for value in '' '0 0' '32 0 1' '0 4 1' '0 0 2' '-1 0 1' '0 0 1 1' '4294967296 0 1' \
		'a 0 1' '000000000001 1'; do
		assert_refused element "$value"
	done
	for file in clear enable bank write_bank blink blink_period_ms blink_mode refresh_ms; do
		for value in '' x -1 1x 99999999999; do assert_refused $file "$value"; done
	done
	assert_refused clear 0
	assert_refused enable 2
	assert_refused bank 2
	assert_refused blink 4
	assert_refused blink custom
	assert_refused blink_period_ms 99
	assert_refused blink_period_ms 60001
	is "$(cat "$LCD"/* 2>/dev/null)" "$before"
	assert_count bytes 0
}

only_root_writes() {
	use_display mode4
	is "$(stat -c %a:%u "$DEV")" 600:0
	is "$(find "$LCD/" -type f -perm +022)" ''
}

# call PROGRAM CASE
call() {
	use_display calls
	export LED="/sys/class/leds/${LCD##*/}:a"
	ok "$@"
	case $2 in
	nonblocking | polling) assert_logged 'no acknowledge from address 0x38 (' ;;
	esac
}

kunit() {
	[ -e /sys/kernel/debug/kunit ] || { skip 'this kernel has no KUnit' && return; }
	slurp /sys/kernel/debug/kunit/lcdseg/results
	has "$text" ' fail:0 skip:0 ' && has "$text" 'ok 1 lcdseg'
}

main() {
	local mode name

	t 'segments takes hex in every form' segments
	t 'enable; on and off stand for 1 and 0' on_and_off
	for mode in 1 2 3 4; do t "banks, $mode backplanes" banks $mode; done
	t 'bad values change nothing' bad_values
	t 'only root can write' only_root_writes
	for name in offsets stream bad_writes get_info ioctls bad_ioctls nonblocking killable \
		polling patterns unbound banks_by_role enabling blink_written_back; do
		t "device: $name" call chardev $name
		t "device: $name, from 32 bits" call /32/chardev $name
	done
	t 'KUnit' kunit
	finish
}
