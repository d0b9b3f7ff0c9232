# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The contrast, bias and options of ROHM's, Holtek's and NXP's register chips in lcdsegctl

# table CHIP [SETTING]: one digit, with A in bit 7 of the first byte, and an icon
table() { printf '%s\n' "chip,$1" "${2-}" S,BP0,BP1,BP2,BP3 0,1A,1B,1C,1D 1,1E,1F,1G,bell; }

tree() {
	for chip in pcf8551 ht16c22; do
		table $chip >"$FILES/$chip.csv"
		display $chip $chip 4 0
	done

	table HT16C21 'bias,1/4
options,vlcd-pin,retain-state-suspended' >"$FILES/fed.csv"
	table_display fed ht16c21 4 0 'sim,vlcd-pin;'
	table 'ROHM BU9797FUV' 'options,boost,frame-inversion' >"$FILES/strong.csv"
	table_display strong bu9797 4 0
}

contrast() {
	use_display ht16c22
	ctl 0 contrast 9 && assert_chips voltage_step=6
	ctl 2 contrast 16 && has "$err" '0 to 15'
	ctl 0 element 0 0 && assert_chips voltage_step=6
	ctl 0 contrast && is "$out" 9
	use_display pcf8551
	ctl 1 contrast 1 && has "$err" 'this pcf8551 has no contrast setting'
	ctl 1 contrast && has "$err" 'no contrast setting'
}

tests() { t_both 'contrast' contrast; }

options() {
	use_display fed
	assert_chips bias=4 vlcd_pin=1
	set_attr message 1 && assert_glass 60
	use_display strong
	assert_chips drive=3 frame_inversion=1
	run 0 lcdsegctl check /fed.csv
	has "$out" 'Chip: ht16c21 at 0x38, 4 backplanes, quarter bias, vlcd-pin'
}

wizard() {
	use_display fed
	printf 'quit\n' | lcdsegctl -d "$DEV" map /tmp/new.csv >/dev/null 2>&1
	ok grep -qx bias,quarter /tmp/new.csv
	ok grep -qx options,vlcd-pin,retain-state-suspended /tmp/new.csv
	run 0 lcdsegctl check /tmp/new.csv && has "$out" 'quarter bias, vlcd-pin, retain-state-suspended'
}

# refused CHIP SETTING MESSAGE
refused() {
	table "$1" "$2" >/tmp/bad.csv
	run 1 lcdsegctl overlay /tmp/bad.csv && has "$err" "$3"
}

refusals() {
	refused bu9796 address,0x3f 'the address of a BU9796 is 0x3e'
	refused pca8561 address,0x3c 'the address of a PCA8561 is 0x38 to 0x3b'
	refused pcf8553 address,0x38,0x39 'a PCF8553 cannot be cascaded'
	refused ht16c22 subaddresses,0,1 'an HT16C22 cannot be cascaded'
	refused ht16c21 bias,half 'the bias is quarter or third on an HT16C21'
	refused ht16c22 bias,quarter 'the bias is half or third on an HT16C22'
	refused pcf8551 options,vlcd-pin 'a PCF8551 has no option vlcd-pin'
	refused bu9796 options,boost,low-power 'boost cannot go with low-power'
	refused bu9796 options,turbo "not 'turbo'"
	refused PCF8551BTT '' 'is not a chip that lcdseg drives'
	printf 'chip,bu9796\nS,BP0,BP1\n0,bell,-\n' >/tmp/two.csv
	run 0 lcdsegctl check /tmp/two.csv && has "$out" '4 backplanes'
}

main() {
	no_refreshes
	t "a table's bias and options reach the chip" options
	t 'the wizard keeps them' wizard
	t 'what a chip cannot do is refused by name' refusals
	with_and_without_module tests
	finish
}
