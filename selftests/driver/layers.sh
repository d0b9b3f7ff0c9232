# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# Calls among the driver's files go one way, judged by the symbols of its objects

OBJECTS=$BUILD/$KERNEL/drivers/auxdisplay/lcdseg

# Prints "caller callee" for each pair of files.
calls() {
	(cd "$OBJECTS" && find . -name '*.c' ! -name '*.mod.c' | sed 's|^\./||; s/c$/o/' |
		while read -r object; do [ ! -e "$object" ] || nm -A -g "$object"; done) |
		awk '{ sub(/:.*/, "", $1) }
			$(NF - 1) == "U" { uses[$1 " " $NF] = 1; next }
			{ home[$NF] = $1 }
			END {
				for (use in uses)
					if (split(use, part) && part[2] in home)
						print part[1], home[part[2]]
			}' | sort -u
}

no_circle() {
	ok grep -qx 'front/sysfs.o core/display.o' "$SCRATCH/calls"
	run 0 tsort "$SCRATCH/calls"
}

# The front ends leave the chips to the core, but any layer may use lib/.
downwards() {
	is "$(grep -E '^(lib/.* (front|core|chips)/|chips/.* (front|core)/|core/.* front/|front/.* chips/)' \
		"$SCRATCH/calls")" ''
	is "$(grep -E '/.* [^/]*$|^(front|core|chips|lib)/.* bus/' "$SCRATCH/calls")" ''
}

only_a_bus_calls_its_subsystem() {
	is "$(cd "$OBJECTS" && nm -A -u ./*/*.o | grep -E ' _*(devm_)?(i2c|spi)_' | cut -d: -f1 |
		sort -u | xargs)" './bus/i2c.o ./bus/spi.o'
}

only_the_table_names_families() {
	is "$(grep -E '^(front|core)/.* chips/' "$SCRATCH/calls" |
		grep -vE 'chips/(cascade|commit|link)\.o$')" ''
}

main() {
	calls >"$SCRATCH/calls"
	t 'there is no circle among the files' no_circle
	t 'no layer calls one above it' downwards
	t 'the core reaches a back end only through its table' only_the_table_names_families
	t 'only the driver for a bus uses that bus' only_a_bus_calls_its_subsystem
	finish
}
