# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Boots the overlays of the pin tables that the wizard left in $SCRATCH.

tree() {
	local name

	bus regular pcf85134 4 0
	bus shuffled pcf85162 2 3 'sim,chips = <0x39 3>;'
	for name in regular shuffled; do
		compile "$SCRATCH/$name.csv" "$FILES/$name.dtbo"
		overlay "$FILES/$name.dtbo" $name
	done
	# For the true wiring:
	# shellcheck source=/dev/null
	(. "$TOP/selftests/tool/mapping/answer.sh" && tree >/dev/null)
}

regular() {
	use_display regular
	set_attr message '7.      4'
	assert_lit /regular.csv '1:A,B,C,DP 8:B,C,F,G'
}

shuffled_glass() {
	use_display shuffled
	assert_chips half_bias=1
	set_attr message 2.7
	set_attr line1/message 4:1
	run 0 lcdsegctl -d "$DEV" icon km/h on
	run 0 lcdsegctl -d "$DEV" icon bar 1
	assert_lit /shuffled.csv '1:A,B,D,E,G,DP 2:A,B,C 3:B,C,F,G,COL 4:B,C km/h bar#1'
}

main() {
	t 'text on the regular glass' regular
	t 'text and icons on the shuffled glass' shuffled_glass
	finish
}
