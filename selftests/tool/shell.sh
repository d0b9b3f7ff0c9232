# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# "make shell GLASS=FILE", whose vm/boot gets its keys from a pipe

export MAKEFLAGS=

keys() {
	within 600 grep -q 'powers off' "$SCRATCH/console"
	echo 'echo 1 >/sys/class/lcdseg/lcdseg0/message; cat /sys/kernel/debug/lcdseg-sim/*/glass; exit'
}

# boots GLASS FRAME: what the simulated chips hold for the text "1"
boots() {
	: >"$SCRATCH/console"
	keys | timeout 900 make -sC "$TOP" shell "GLASS=$1" >"$SCRATCH/console" 2>&1
	ok grep -qE "^$2( 00)*.\$" "$SCRATCH/console" || fail "$(cat "$SCRATCH/console")"
}

refused() {
	run 2 make -sC "$TOP" shell GLASS=vim878 </dev/null
	has "$err" 'the nearest is vim-878'
}

main() {
	local table="$SCRATCH/a 'b' \"c\" \$(error d) \`false\`; #.csv"

	sed 's/^subaddresses.*/subaddresses,9,2/' "$TOP/dts/glasses/lxd-h4235.csv" >"$table"
	t 'a cascade on two addresses, in a file whose name stays text' boots "$table" 0c
	t "a known glass's name, on SPI" boots PDC-6X1 '00 00 00 00 00 60'
	t 'refused: an unknown name' refused
	finish
}
