# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The longest time with interrupts off, in instructions, on the largest display:
# eight PCA85132 in 1:4, whose 5120 elements are 608 digits and a bar of 255

export CLOCK=instructions

DIGITS=608
LINE_COUNTS='1 19 152'

# glass LINES: each digit has two columns, and the bar has those that are left
glass() {
	awk -v lines="$1" -v digits=$DIGITS 'BEGIN {
		for (line = 0; line < lines; line++) {
			printf "digits%s { #address-cells = <1>; #size-cells = <0>;\n", line ? "-" line : ""
			for (i = 0; i < digits / lines; i++) {
				printf "digit@%x { reg = <%d>; segments = <", i, i
				for (stroke = 0; stroke < 7; stroke++)
					printf " %d %d", column + stroke / 4, stroke % 4
				printf ">; decimal-point = <%d 3>; };\n", column + 1
				column += 2
			}
			print "};"
		}
		printf "leds { #address-cells = <2>; #size-cells = <0>; bar { label = \"bar\"; reg = <"
		for (i = 0; i < 255; i++)
			printf " %d %d", column + i / 4, i % 4
		print ">; }; };"
	}'
}

tree() {
	local lines

	for lines in $LINE_COUNTS; do
		display "lines$lines" pca85132 4 '0 1 2 3 8 9 10 11' "$(glass "$lines")"
	done
	ALSO=selftests/bench/gap "$TOP/selftests/vm/modules" "$KERNEL"
	cp "$BUILD/$KERNEL/selftests/bench/gap/irq-gap.ko" "$FILES/modules"
}

# row TITLE CASE
row() {
	local lines cells=''

	for lines in $LINE_COUNTS; do
		use_display "lines$lines"
		export LED="/sys/class/leds/${LCD##*/}:bar"
		run 0 longest_gap during "$2" || exit
		cells="$cells $out |"
		unbind
	done
	echo "| $1 |$cells"
}

main() {
	export GAP=/sys/kernel/debug/irq-gap
	no_refreshes

	echo '| Interrupts off, instructions | 1 line of 608 digits | 19 of 32 | 152 of 4 |'
	echo '|---|--:|--:|--:|'
	row 'idle, which is the floor' idle
	row 'a scroll step' scroll
	row 'a message' message
	row 'a font' font
	row 'a raw frame over messages' raw_frame
	row 'a masked update' masked_update
	row 'clearing' clear
	row 'a bank flip' bank_flip
	row 'a bar of 255 steps' bar
	row 'a masked blink' masked_blink
	row 'a refresh' refresh
	row 'reading the frame, a message, a font and the bar' reads
}
