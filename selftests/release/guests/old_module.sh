# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Today's tool on a release's module, which stays loaded after an upgrade

TABLE=/glasses/instrument-4-6.csv

tree() {
	bus instrument pcf8576 4 0
	overlay "$OLD/build/dts/lcdseg-instrument-4-6.dtbo" instrument
}

too_old() {
	local command

	use_display instrument
	for command in 'text 1' 'number 7' 'set text=1 icon:battery=1' clear info show; do
		# shellcheck disable=SC2086 # a command and its words
		run 1 lcdsegctl $command && has "$err" reboot
	done
	assert_count transfers 0
}

works() {
	use_display instrument
	ctl 0 number --timeout 60 1.7
	ctl 0 icon battery 1
	assert_lit $TABLE '3:B,C,DP 4:A,B,C battery#1'
	ctl 0 info && has "$out" '"1.7"'
	ctl 0 set text=17 icon:battery=2 needle:signal=3 blink=off
	assert_lit $TABLE '1:B,C 2:A,B,C battery#1 battery#2 signal#3'
	ctl 0 show && has "$out" battery
	ctl 0 enable off
	assert_chips enabled=0
}

main() {
	select_bus instrument
	if [ -e "$LCD/number_timeout_ms" ]; then
		t 'the everyday commands work' works
	else
		t 'a module from before 1.3 gets "reboot"' too_old
	fi
	finish
}
