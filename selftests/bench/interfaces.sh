# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Instructions for the same work through each interface, on a small glass and on one with
# ten times its lines and icons

export CLOCK=instructions

LINES=2000

# table LINES ICONS: each line has four digits
table() {
	awk -v lines="$1" -v icons="$2" 'BEGIN {
		printf "chip,pca85132\nsubaddresses,0%s\nlines", (lines > 2 ? ",1,2" : "")
		for (i = 0; i < lines; i++)
			printf ",4"
		print "\nS,BP0,BP1,BP2,BP3"
		for (d = 1; d <= 4 * lines; d++)
			printf "%d,%dA,%dB,%dC,%dD\n%d,%dE,%dF,%dG,%dDP\n", s++, d, d, d, d, s++, d, d, d, d
		for (i = 0; i < icons; i += 4)
			printf "%d,lamp%dx,lamp%dx,lamp%dx,lamp%dx\n", s++, i, i + 1, i + 2, i + 3
	}'
}

# glass BUS LINES ICONS POSITIONS
glass() {
	table "$2" "$3" >"$FILES/$1.csv"
	table_display "$1" pca85132 4 "$4"
}

tree() {
	glass small 2 100 0
	glass large 20 1000 '0 1 2'
	gpio_bus pins ht1621 4
	"$BUILD/host/lcdsegctl" overlay --node --gpios cs=27,wr=18,data=17 --target pins pdc-6x1 |
		sed '1s|.*|/ { pins-lcd {|; $s/$/ };/'
	cp -r "$CACHE"/python-parts/* "$TOP/tools/python/lcdseg" "$TOP/selftests/bench/calls.py" "$FILES"
}

# feed COMMAND FORMAT [OPTION...]: a run with twice the lines takes this much more for each
feed() {
	local command="$1" format="$2" count start times=''
	shift 2

	[ $# != 0 ] || set -- -d "$DEV"
	for count in $LINES $((2 * LINES)); do
		awk -v count="$count" -v format="$format\n" \
			'BEGIN { for (i = 0; i < count; i++) printf format, 1230 + i % 10 }' >/tmp/lines
		sim reset 1
		start=$(awk '/^now at/ { print $3 }' /proc/timer_list)
		lcdsegctl "$@" "$command" - </tmp/lines || exit
		times="$times $(($(awk '/^now at/ { print $3 }' /proc/timer_list) - start - $(cat "$SIM/busy_ns")))"
	done
	echo $(((${times##* } - $(echo "$times" | cut -d' ' -f2)) / LINES))
}

library() { update_cost by library | cut -d' ' -f1; }

# python WORK [virtual]
python() { LCDSEG_DISPLAY=${2:+virtual:/$bus.csv} python3 /calls.py "$1"; }

# row TITLE COMMAND...
row() {
	local title="$1" bus cells=''
	shift

	for bus in small large; do
		use_display $bus
		run 0 "$@" || exit
		cells="$cells $out |"
	done
	echo "| $title |$cells"
}

main() {
	no_refreshes
	echo '| Instructions | 2 lines and 100 icons | 20 lines and 1000 icons |'
	echo '|---|--:|--:|'
	row "a reading by the library's call" library
	row 'a line of "number -"' feed number %d
	row 'a line of "set -"' feed set '{"number": %d}'
	row "Python's number()" python number
	row 'the same on the virtual display' python number virtual
	row "Python's frame() on the virtual display" python frame virtual
	row 'a screen of all icons from Python there, for each icon' python icons virtual

	# The waits for the pulses count too, at an instruction a nanosecond.
	LINES=100
	use_display pins
	printf '\n| An HT1621 on GPIOs, instructions | By the driver | Without the module |\n|---|--:|--:|\n'
	printf '| a line of "number -" that changes one digit | %s |' "$(feed number %d)"
	unbind
	echo " $(feed number %d --gpios "$GPIOS" --glass /glasses/pdc-6x1.csv) |"
	allow_lit_at_exit
}
