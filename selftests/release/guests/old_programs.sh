# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The programs of the release in $OLD against today's module, and the command
# lines that its lcdsegctl took against today's as well

TABLE=/old/instrument-4-6.csv

tree() {
	display calls pcf85134 3 0 "nxp,example-digits = <2>; $(leds 'reg = <9 0>; label = "a";')"
	display raw pcf8566 2 0 'label = "back";'
	bus instrument pcf8576 4 0
	overlay "$OLD/build/dts/lcdseg-instrument-4-6.dtbo" instrument
	# shellcheck source=/dev/null # for the meter that its case "marks" wants
	[ ! -e "$OLD/selftests/driver/placement.sh" ] || (. "$OLD/selftests/driver/placement.sh" && tree)

	# The release's tool needs the libraries that it was built with.
	[ ! -e "$OLD/build/userland" ] || cp -r "$OLD/build/userland/usr" "$FILES"
	mkdir "$FILES/old"
	cp "$OLD"/build/guest/usr/bin/chardev "$OLD"/build/guest/usr/bin/lcdsegctl \
		"$OLD/dts/glasses/instrument-4-6.csv" "$FILES/old"
	cp "$OLD/build/guest/32/chardev" "$FILES/old/chardev32"
	sed -n 's/^\t{ "\([a-z_]*\)", .*/\1/p' "$OLD"/selftests/*/chardev.c >"$FILES/old/cases"
}

call() {
	if [ "$2" = marks ]; then use_display meter; else use_display calls; fi
	export LED="/sys/class/leds/${LCD##*/}:a"
	case $2 in nonblocking | polling) may_log 'retrying$' ;; esac
	ok "$@"
}

# ctl ARGUMENT...: for the lcdsegctl in $tool
ctl() { run 0 "$tool" -d "$DEV" "$@"; }

asking() {
	use_display raw
	run 0 "$tool" list && has "$out" "${LCD##*/}	pcf8566	24x2	ok	back"
	run 0 "$tool" --display back info && has "$out" pcf8566
	run 0 "$tool" doctor
	set_attr segments 80
	ctl show --grid && has "$out" 'BP0 #.........'
}

text_and_icons() {
	use_display instrument
	ctl text -1.1
	ctl text --line 1 --step 70 1 1
	assert_attr line1/scroll_step_ms 70
	ctl icon battery 2
	ctl icon celsius on
	assert_lit $TABLE '1:G 2:B,C,DP 3:B,C 5:B,C 7:B,C battery#1 battery#2 celsius'
	ctl icon && has "$out" 'battery	2/5'
	ctl clear
	assert_glass ''
	date -s 11:11:00 >/dev/null
	ctl clock --once --format %H:%M
	assert_lit $TABLE '1:B,C 2:B,C,COL 3:B,C 4:B,C'
}

elements_blink_and_bank() {
	use_display raw
	ctl element 0 0
	ctl element 2 1 on
	assert_glass 84
	ctl blink slow --mask 04
	assert_glass 80 alternate
	ctl blink off
	ctl bank --write hidden
	set_attr segments 11
	assert_glass 84
	ctl bank flip
	assert_glass 11
	ctl bank && is "$out" 1
	ctl bank --write shown
	sim reset 1
	ctl test on --step 1
	ok count_reached flips 92
	assert_glass 11
}

saved_frames() {
	use_display raw
	set_attr segments '01 00 0a ff 20 c3'
	ok /old/lcdsegctl -d back read >/tmp/saved.bin
	ok /old/lcdsegctl -d back read --hex >/tmp/saved.hex
	set_attr clear 1
	ctl write /tmp/saved.bin
	assert_glass '01 00 0a ff 20 c3'
	set_attr clear 1
	ctl write --hex --rate 100 /tmp/saved.hex
	assert_glass '01 00 0a ff 20 c3'
}

main() {
	local name names tool

	names=$(cat /old/cases)
	ok [ -n "$names" ] || return
	for name in $names; do
		t "chardev $name" call /old/chardev "$name"
		t "chardev $name, from 32 bits" call /old/chardev32 "$name"
	done
	for tool in /old/lcdsegctl /usr/bin/lcdsegctl; do
		t "$tool: list, info, doctor and show" asking
		t "$tool: text, icon, clear and clock" text_and_icons
		t "$tool: element, blink, bank and test" elements_blink_and_bank
		t "$tool: frames that the release saved" saved_frames
	done
	finish
}
