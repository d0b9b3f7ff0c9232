# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154,SC2034 # the libraries set and use variables
#
# The pictures with which "lcdsegctl setup" tells a wrong pin table from the right one
export CLOCK=instructions

# shellcheck source=selftests/tool/setup/pi.sh
. "${TOP:+$TOP/selftests/tool/setup}/pi.sh"

tree() {
	pi_tree pcf85162 4 0
}

# tries STATUS SCRIPT: setup gets the true table after sed has run SCRIPT on it
tries() {
	sed "$2" "$truth" >/tmp/typed.csv
	converse "$1" '' --chip pcf85162 --glass /tmp/typed.csv --no-module --restart
	[ "$1" = 0 ] || has "$said" 'not wired as that table says'
}

letters() { tries 1 "/^lines/a strokes,$1=$2,$2=$1"; }
swapped() { tries 1 "s/,$1/,@/; s/,$2/,$1/; s/,@/,$2/"; }

# The text 12.34 looks the same through each of these wrong tables.
seven_strokes() {
	fresh header
	tries 0 ''
	letters A D
	swapped 1DP 3DP
	swapped 2COL 3DP
	tries 1 's/3DP/4DP/'
}

fourteen_strokes() {
	fresh header
	truth=/tmp/fourteen.csv
	sed 's/^chip,.*/chip,pcf85162\nlines,4/' /glasses/pca8561ahn-ard.csv >$truth
	tries 0 ''
	letters H M
	letters I L
}

main() {
	pi_start

	t 'seven strokes in another order, and misplaced marks' seven_strokes
	t 'inner strokes in another order' fourteen_strokes
	allow_lit_at_exit
	finish
}
