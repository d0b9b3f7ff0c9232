# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# "make shell GLASS=FILE FILES=DIR", whose vm/boot gets its keys from a pipe

export MAKEFLAGS=

keys() {
	within 600 grep -q 'powers off' "$SCRATCH/console"
	echo "$1; cat /sys/kernel/debug/lcdseg-sim/*/glass; exit"
}

# boots GLASS FRAME [COMMAND FILES]: what the simulated chips hold after it, or for the text "1"
boots() {
	: >"$SCRATCH/console"
	keys "${3:-echo 1 >/sys/class/lcdseg/lcdseg0/message}" |
		timeout 900 make -sC "$TOP" shell "GLASS=$1" "FILES=${4-}" >"$SCRATCH/console" 2>&1
	ok grep -qE "^$2( 00)*.\$" "$SCRATCH/console" || fail "$(cat "$SCRATCH/console")"
}

own_program() {
	local dir="$SCRATCH/my \$(files)"

	mkdir "$SCRATCH/mine"
	ln -s "$TOP"/{build,tools} "$SCRATCH"
	echo '#include <lcdseg.h>
	int main(void) { return lcdseg_display_set_text(lcdseg_display_open(0), 0, "1"); }' \
		>"$SCRATCH/app.c"
	run 0 env -C "$SCRATCH" sh -ec \
		"$(grep -A1 '^    aarch64-linux-gnu-gcc' "$TOP/Documentation/applications.md")"
	mv "$SCRATCH/mine" "$dir"
	boots PDC-6X1 '00 00 00 00 00 60' ./app "$dir"
}

refused() {
	run 2 make -sC "$TOP" shell GLASS=vim878 </dev/null
	has "$err" 'vim-332, vim-878'
	run 2 make -sC "$TOP" shell FILES=README.md </dev/null
	has "$err" "FILES has to be a folder"
}

main() {
	local table="$SCRATCH/a 'b' \"c\" \$(error d) \`false\`; #.csv"

	sed 's/^subaddresses.*/subaddresses,9,2/' "$TOP/dts/glasses/lxd-h4235.csv" >"$table"
	t 'a cascade on two addresses, in a file whose name stays text' boots "$table" 0c
	t "a known glass's name, on SPI, and a program that is built by the manual" own_program
	t 'refused: an unknown name, and a file for a folder' refused
	finish
}
