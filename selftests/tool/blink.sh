# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# lcdsegctl blink, with and without the module

export CLOCK=instructions

tree() {
	display raw pcf8566 2 0
	bare pcf8566 2 >"$FILES/raw.csv"
	# The chips blink by themselves, with both phases in their RAM, only up to 1:2.
	shuffled pcf85162 32 2 '2 1' 1BC 1MINUS 1COL 1DP/1COL bell \
		"$(seq 2 3 | sed 's/.*/&A &B &C &D &E &F &G/' | xargs)" >"$FILES/small.csv"
	table_display small pcf85162 2 0
}

rates() {
	use_display raw
	set_attr segments 'ff ff'
	ctl 0 blink slow --mask '0f 0f'
	assert_glass 'f0 f0' alternate
	ctl 0 blink slow --mask 01
	assert_glass 'fe ff' alternate
	ctl 0 blink && is "$out" 'slow	2000 ms	mask'
	ctl 2 blink 99 && has "$err" "period '99'"
	ctl 1 blink fast --mask zz && has "$err" blink_mask
	assert_chips blink=3
	# Without the module, this run stays until the blinking ends.
	lcdsegctl -d "$DEV" blink 700 2>/dev/null &
	within 20 attr_is blink custom
	ctl 0 blink && is "$out" 'custom	700 ms	display'
	within 20 glass_is ''
	ctl 0 blink off
	ok wait $!
	assert_glass 'ff ff'
}

# stays LIT: the names, as for spells, of what the chips show in the other phase of a blink
stays() {
	local frame

	read -r frame <"$SIM/alternate"
	set_attr blink off
	set_attr segments "$frame"
	assert_lit /small.csv "$1"
}

blink_parts() {
	local all

	use_display small
	set_attr message 1:7
	set_attr line1/message 1
	ctl 0 icon bell on
	ctl 0 read --hex
	all=$out

	ctl 0 blink --digit 2
	assert_attr blink medium
	stays '1BC 1COL 1DP/1COL 3:B,C bell'
	set_attr segments "$all"
	ctl 0 blink fast --colon --icon Bell
	ctl 1 blink slow --digit 4 && has "$err" 'has no digit 4'
	ctl 1 blink slow --icon horn && has "$err" "no icon 'horn'"
	ctl 1 blink slow --digit 0 && has "$err" 'has no digit 0'
	ctl 2 blink slow --colon --mode banks
	assert_chips blink=1
	stays '1BC 2:A,B,C 3:B,C'
	set_attr segments "$all"
	set_attr blink slow
	ctl 0 blink --digit 1,3
	assert_chips blink=3
	stays '1COL 1DP/1COL 2:A,B,C bell'

	use_display raw
	ctl 1 blink --colon && has "$err" 'has no colon'
}

tests() {
	t_both 'rates, periods and masks, of which a short one clears the rest' rates
	t_both 'blinking digits, a half digit, icons and both dots of a colon' blink_parts
}

main() {
	with_and_without_module tests
	finish
}
