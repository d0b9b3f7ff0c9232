# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# On the host: makes a pin table of a few cells, and asserts what becomes of it.

# shellcheck source=selftests/lib/tables.sh
. "$TOP/selftests/lib/tables.sh"

# table 'SETTING...' CELL...: a static glass, whose cells are S0, S1 and so on
table() {
	local column=0 cell

	echo chip,pcf85134
	tr ';' '\n' <<<"$1"
	echo S,BP0
	for cell in "${@:2}"; do echo "$((column++)),$cell"; done
}

# assert_leds 'NAME...': of the table that was compiled last
assert_leds() {
	local names

	names=$(sed -n 's/.*function = "\(.*\)";/\1/p' <<<"$out" | paste -sd ' ')
	is "$(printf %b "$names")" "$1"
}
