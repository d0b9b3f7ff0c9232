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
	display wide pca85132 4 0 'nxp,frame-frequency-hz = <60>;'
	display calls pcf85134 3 0 "nxp,example-digits = <2>; $(leds 'reg = <9 0>; label = "a";')"
}

segments() {
	local form

	use small
	for form in '60 a7 e3' '60A7E3' '0x60,0xa7, 0XE3' '  60a7	e3 '; do
		put clear 1
		shows ''
		put segments "$form"
		shows '60 a7 e3'
	done
	put segments 01
	shows '01 a7 e3'
	reads segments '01 a7 e3 00 00 00 00 00 00 00 00 00 00 00 00 00'
}

element() {
	use mode3
	put element '0 1 1'
	put element '2 2 1'
	shows '40 80'
	put element '0 1 0'
	put element '2 2 0'
	put element '119 2 1'
	read -r text <"$SIM/glass"
	is "${text##*00 00 }" 01
}

only_changes() {
	use small
	put segments '11 22 33'
	sim reset 1
	put segments '11 22 33'
	sent
	put segments '11 ff 33'
	sent '38: 02 ff'
	put enable 0
	sent '38: 40'
	put enable 0
	sent
}

enable() {
	use mode4
	reads enable 1
	put segments 5a
	put enable 0
	shows ''
	put segments a5
	shows ''
	put enable 1
	shows a5
}

on_and_off() {
	use mode4
	put element '0 0 on'
	shows 80
	put enable off
	reads enable 0
	shows ''
	put enable on
	reads enable 1
	shows 80
	put element '0 0 off'
	shows ''
	for value in o once offer 10; do refuses enable $value; done
}

banks() {
	use "mode$1"
	put segments 0f
	put write_bank hidden
	reads write_bank hidden
	put segments 'f0 01'
	shows 0f
	sim reset 1
	put bank 1
	reads bank 1
	shows 'f0 01'
	counted flips 9
	[ "$1" -gt 2 ] || counted bytes 6
	slurp "$LCD/segments"
	has "^$text" '^0f 00'
	put write_bank shown
	put segments 3c
	shows '3c 01'
	put bank 0
	shows 0f
}

# alternates FRAME OTHER BY: the two take turns, by the chips or by the timer
alternates() {
	if [ "$3" = chips ]; then
		shows "$1"
		shows "$2" alternate
		sim reset 1
		sleep 0.5
		counted bytes 0
	else
		chips blink=0
		within 10 showing "$2"
		within 10 showing "$1"
		within 10 showing "$2"
	fi
}

blinking() {
	local by=timer

	[ "$1" -gt 2 ] || by=chips
	use "mode$1"
	put segments 'ff 81'
	put write_bank hidden
	put segments 18
	put blink_mask '0f 01'

	put blink fast
	chips blink=1 blink_banks=0
	alternates 'ff 81' '' chips
	put blink_mode banks
	alternates 'ff 81' 18 $by
	put blink_mode mask
	reads blink_mode mask
	alternates 'ff 81' 'f0 80' $by

	put blink_period_ms 300
	reads blink custom
	alternates 'ff 81' 'f0 80' timer
	put blink_mode banks
	alternates 'ff 81' 18 timer
	put blink_mode display
	alternates 'ff 81' '' timer

	put blink_period_ms 0
	reads blink off
	alternates 'ff 81' 'ff 81' chips
	put bank 1
	shows 18
}

# The masked copy borrows the chips' other bank, which must not show meanwhile.
borrowed_bank() {
	use mode1
	put segments f0
	put write_bank hidden
	put segments 0f
	put blink_mask 80
	put blink_mode mask
	sim reset 1
	put blink slow
	put blink off
	counted flips 2
	put blink slow
	fault 0 1
	put blink off
	counted faults 1
	counted flips 4
}

rates() {
	use mode4
	put blink 1
	reads blink fast
	reads blink_period_ms 390
	put blink 2
	reads blink medium
	reads blink_period_ms 780
	chips blink=2
	put blink_period_ms 1559
	reads blink slow
	chips blink=3
	put blink_period_ms 700
	put blink off
	put blink custom
	reads blink_period_ms 700
	put blink 0
	reads blink_period_ms 0
	chips blink=0
}

frame_frequency() {
	local step

	use wide
	reads frame_frequency 60
	chips frequency=0
	put blink fast
	reads blink_period_ms 533
	for step in 1 2 3 4 5 6; do
		put frame_frequency $((60 + 5 * step))
		reads frame_frequency $((60 + 5 * step))
		chips frequency=$step
	done
	reads blink_period_ms 353
	for step in 55 62 95 0; do refuses frame_frequency $step; done
	use small
	refuses frame_frequency 75 'Permission denied'
}

bad_values() {
	local before file value

	use small
	put segments 5a
	before=$(cat "$LCD"/* 2>/dev/null)
	sim reset 1
	for file in segments blink_mask; do
		for value in '' 6 zz '11 2' '11 0x' 1122-33 "$(printf %034d 1)"; do
			refuses $file "$value"
		done
	done
	for value in '' '0 0' '32 0 1' '0 4 1' '0 0 2' '-1 0 1' '0 0 1 1' '4294967296 0 1' \
		'a 0 1' '000000000001 1'; do
		refuses element "$value"
	done
	for file in clear enable bank write_bank blink blink_period_ms blink_mode refresh_ms; do
		for value in '' x -1 1x 99999999999; do refuses $file "$value"; done
	done
	refuses clear 0
	refuses enable 2
	refuses bank 2
	refuses blink 4
	refuses blink custom
	refuses blink_period_ms 99
	refuses blink_period_ms 60001
	is "$(cat "$LCD"/* 2>/dev/null)" "$before"
	counted bytes 0
}

only_root_writes() {
	use mode4
	is "$(stat -c %a:%u "$DEV")" 600:0
	is "$(find "$LCD/" -type f -perm +022)" ''
}

# call PROGRAM CASE
call() {
	use calls
	export LED="/sys/class/leds/${LCD##*/}:a"
	ok "$@"
	case $2 in
	nonblocking | polling) logged 'no acknowledge from address 0x38 (' ;;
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
	t 'element' element
	t 'only changes are sent' only_changes
	t 'enable' enable
	t 'on and off stand for 1 and 0' on_and_off
	for mode in 1 2 3 4; do
		t "banks, $mode backplanes" banks $mode
		t "blinking, $mode backplanes" blinking $mode
	done
	t 'a masked blink never shows the hidden bank' borrowed_bank
	t 'blink rates' rates
	t 'frame frequency' frame_frequency
	t 'bad values change nothing' bad_values
	t 'only root can write' only_root_writes
	for name in offsets stream bad_writes get_info ioctls bad_ioctls nonblocking killable \
		polling unbound banks_by_role enabling blink_written_back; do
		t "device: $name" call chardev $name
		t "device: $name, from 32 bits" call /32/chardev $name
	done
	t 'KUnit' kunit
	finish
}
