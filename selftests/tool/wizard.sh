# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
# suite: slow
#
# "lcdsegctl map" on the driver, answered by watch_glass from the simulated glass.

export CLOCK=instructions

tree() {
	MAKEFLAGS='' make -s -C "$TOP/selftests/tool/mapping" "O=$BUILD/mapping" \
		"$BUILD/mapping/watch_glass" >&2
	cp "$BUILD/mapping/watch_glass" "$TOP"/dts/glasses/*.csv "$FILES"
	mkdir -p "$FILES/usr/share/lcdseg"
	cp -r "$TOP/dts/glasses" "$FILES/usr/share/lcdseg"
	glasses

	display small pcf85162 4 0
	display joined pcf85176 4 0 '' 'sim,backplanes = <1>; sim,joined-backplanes; sim,lenient;'
	bus bare pcf8576 4 0
	display shuffled pcf85162 2 3 'reg = <0x39>; nxp,half-bias;' 'sim,chips = <0x39 3>;'
	# shellcheck disable=SC2046 # one word for each name
	shuffled pcf85162 32 2 2,2 $(for part in A B C D E F G; do seq -f "%g$part" 4; done) \
		1DP 3COL bar#1 bar#2 km/h >"$FILES/shuffled.csv"
}

# maps BUS TRUTH [OPTION...]: the table that comes out makes the truth's overlay
maps() {
	local bus="$1" truth="/$2.csv"
	shift 2

	use_display "$bus"
	set_attr segments 5a
	run 0 /watch_glass "$truth" 0 lcdsegctl -d "$DEV" map "/tmp/$bus.csv"
	has "$out" "sudo lcdsegctl setup --bus $ADAPTER --glass /tmp/$bus.csv"
	assert_glass 5a
	run 0 lcdsegctl overlay "/tmp/$bus.csv"
	is "$out" "$(lcdsegctl overlay "$@" "$truth")"
}

# The person does not know the number of COM pins, and sees each element four times.
joined_pins() {
	use_display joined
	run 1 /watch_glass /tesla-4dr821b.csv 1 lcdsegctl -d "$DEV" map /tmp/joined.csv
	has "$out" 'the board joins their pins'
}

without_module() {
	local table="/tmp/Ann's (new) glass.csv"

	select_bus bare
	printf 'chip,pcf8576\nS,BP0,BP1,BP2,BP3\n' >"$table"
	run 0 /watch_glass /instrument-4-6.csv 0 \
		lcdsegctl --bus "$ADAPTER" --glass "$table" map "$table"
	run 0 sh -c "$(echo "$out" | sed -n 's/text 123$/text 1.7/p')"
	assert_lit /instrument-4-6.csv '1:B,C,DP 2:A,B,C'
}

known_glass() {
	local known=/usr/share/lcdseg/glasses before path

	select_bus bare
	before=$(md5sum $known/*)
	set -- lcdsegctl --bus "$ADAPTER" --glass Instrument-4-6
	run 0 "$@" text 1.7
	assert_lit /instrument-4-6.csv '1:B,C,DP 2:A,B,C'
	run 0 "$@" doctor --yes

	ln -s $known/instrument-4-6.csv /tmp/link.csv
	for path in $known/instrument-4-6.csv /tmp/link.csv; do
		run 1 "$@" map "$path" </dev/null
		has "$err" 'comes with lcdseg'
	done
	run 0 "$@" map instrument-4-6 </dev/null
	ok grep -qx 0,,,, instrument-4-6
	is "$(md5sum $known/*)" "$before"
}

nothing_lights() {
	use_display small
	printf '\n4\nn\nn\nn\n\n\nn\nn\n' >/tmp/answers
	run 1 lcdsegctl -d "$DEV" map /tmp/dead.csv </tmp/answers
	has "$out" 'points to the wiring'
	ok [ ! -e /tmp/dead.csv ]
}

# Only a job in the foreground can be interrupted.
interrupt() {
	use_display small
	set_attr segments 5a
	mkfifo /tmp/never
	{ within 20 glass_is 40 && killall -INT lcdsegctl; } &
	{ printf '4\n8\n1A\n' && cat /tmp/never; } |
		{ lcdsegctl -d "$DEV" map /tmp/cut.csv; : >/tmp/never; } >/dev/null
	assert_glass 5a
	ok grep -qx 0,1A,,, /tmp/cut.csv
	run 1 lcdsegctl -d "$DEV" map /tmp/flow.csv
	has "$err" '/tmp/flow.csv is for 40 columns and 3 backplanes'
}

# The wizard rewrites the file, which must lose none of its settings or names.
notation() {
	use_display small
	printf '%s\n' chip,pcf85162 lines,2 order,right-to-left rotate,180 align,right strokes,X=A \
		missing,1F S,BP0,BP1,BP2,BP3 0,1X/1D/1G,1B,1C,1E 1,2BC,2COL,2COL/icon:M,- >/tmp/typed.csv
	cp /tmp/typed.csv /tmp/resumed.csv
	{ printf '\n\nn\nn\n' && yes | head -n 20; } >/tmp/answers
	run 0 lcdsegctl -d "$DEV" map /tmp/resumed.csv </tmp/answers
	has "$out" Done:
	ok grep -qx 31,-,-,-,- /tmp/resumed.csv
	run 0 lcdsegctl overlay /tmp/resumed.csv
	is "$out" "$(lcdsegctl overlay /tmp/typed.csv)"
}

main() {
	no_refreshes
	t 'a glass in 1:3' maps flow flow-meter
	t 'a static glass on two chips' maps lxd lxd-h4235
	t 'a shuffled glass' maps shuffled shuffled --address 0x39 --subaddresses 3 --bias half
	t 'a static glass on joined pins in 1:4' joined_pins
	t 'a glass on which nothing lights' nothing_lights
	t 'a table with tied strokes and settings of the glass' notation
	t 'Ctrl-C' interrupt
	t 'without the module' without_module
	t 'a known glass is found by name, and never written' known_glass
	allow_lit_at_exit
	finish
}
