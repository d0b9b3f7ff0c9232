# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
# suite: slow
#
# What was written against a release, or stored with it, still works. Each commit
# in the file "releases" is built by its own scripts, once, in the directory $OLD.

# shellcheck source=selftests/vm/debian.sh
. "$TOP/selftests/vm/debian.sh"

GUESTS=$TOP/selftests/release/guests

# build_release COMMIT DIR
build_release() {
	git -C "$TOP" archive "$1" | tar -x -C "$2" &&
		"$2/selftests/vm/prepare" "$KERNEL" && "$2/selftests/vm/programs" || exit
}

building() {
	local why="the commit $1 is not in this checkout"

	if [ ! -e "$TOP/.git" ]; then
		skip "$why, which has no history; run this in a git clone"
	elif git -C "$TOP" cat-file -e "$1^{commit}" 2>/dev/null; then
		OLD=$CACHE/release-$1
		run 0 cached "release-$1" build_release "$1" || OLD=
	elif [ "$(git -C "$TOP" rev-parse --is-shallow-repository)" = true ]; then
		skip "$why, which is shallow; run 'git fetch --unshallow'"
	else
		fail "$why"
	fi
}

# The guest's own results nest in this suite's.
old_programs() {
	run 0 "$TOP/selftests/vm/boot" "$GUESTS/old_programs.sh" && pr -t -o 2 <<<"$out"
}

old_module() {
	MODULE=$OLD/build/$KERNEL/drivers/auxdisplay/lcdseg/lcdseg.ko \
		run 0 "$TOP/selftests/vm/boot" "$GUESTS/old_module.sh" && pr -t -o 2 <<<"$out"
}

# The release's own calls and its results, in C and in Python, on today's library
old_clients() {
	local tests=$OLD/selftests/tool/library client

	[ -d "$tests" ] || { skip 'it has no library' && return; }
	run 0 cc "-I$OLD/tools/lib" -o "$SCRATCH/run_cases" "$tests/run_cases.c" \
		"-L$OLD/build/host" -llcdseg
	# A copy of the package cannot come upon the release's own library.
	ok cp -r "$OLD/tools/python" "$SCRATCH"
	# The library now spells this letter as the commands do, where it refused it.
	grep -vF 'é' "$tests/cases" >"$SCRATCH/cases"
	for client in "$SCRATCH/run_cases" "python3 -B $tests/run_cases.py"; do
		# shellcheck disable=SC2086 # the second is three words
		LD_LIBRARY_PATH=$BUILD/host PYTHONPATH=$SCRATCH/python LCDSEG_STATE_DIR=$SCRATCH/state \
			LCDSEG_DISPLAY=virtual:instrument-4-6 run 0 $client <"$SCRATCH/cases"
		is "$out" "$(grep -cvE '^(#|chips|$)' "$SCRATCH/cases") passed"
	done
}

old_setup() {
	[ -d "$OLD/tools/setup" ] || { skip 'it has no setup' && return; }
	run 0 "$TOP/selftests/vm/boot" "$GUESTS/old_setup.sh" && pr -t -o 2 <<<"$out"
}

# survey CHECKOUT OVERLAYS FILE: saves what that checkout's module makes of the overlays
survey() {
	OVERLAYS=$2 run 0 "$1/selftests/vm/boot" "$GUESTS/survey.sh"
	sed -n 's/^# fact: //p' <<<"$out" >"$3"
	ok [ -s "$3" ]
}

# compile_tables CHECKOUT DIR [FONT]: the release's pin tables, through that checkout's tool
compile_tables() {
	local table name

	mkdir -p "$2"
	# shellcheck disable=SC2016 # these are Markdown's quotes
	sed -n '/^```csv$/,/^```$/{/^```/d;p}' "$OLD/Documentation/glass.md" >"$2/manual.csv"
	for table in "$OLD"/dts/glasses/*.csv "$2/manual.csv"; do
		# The releases' default font has to be asked for today.
		run 0 "$1/build/host/lcdsegctl" overlay ${3:+--font "$3"} "$table"
		ok dtc -q -@ -o "$2/lcdseg-$(basename "$table" .csv).dtbo" <<<"$out"
	done
	for name in lcdseg lcdseg-rohm lcdseg-holtek; do
		[ ! -e "$OLD/build/dts/$name.dtbo" ] || cp "$1/build/dts/$name.dtbo" "$2"
	done
}

# assert_subset OLD NEW: each line of the first file is in the second, which may have more
assert_subset() { ok [ -s "$1" ] && is "$(grep -vxFf "$2" "$1" | head -n 20)" ''; }

as_released() {
	compile_tables "$OLD" "$SCRATCH/old"
	survey "$OLD" "$SCRATCH/old" "$SCRATCH/released"
}

old_overlays() {
	survey "$TOP" "$SCRATCH/old" "$SCRATCH/today"
	assert_subset "$SCRATCH/released" "$SCRATCH/today"
}

old_tables() {
	compile_tables "$TOP" "$SCRATCH/new" kernel
	survey "$TOP" "$SCRATCH/new" "$SCRATCH/today"
	assert_subset "$SCRATCH/released" "$SCRATCH/today"
}

# parameters DIR: a line for each thing that a parameter of an overlay there sets
parameters() {
	local dtbo name

	for dtbo in "$1"/*.dtbo; do
		for name in $(fdtget -p "$dtbo" /__overrides__); do
			# The strings, without the phandles between them
			fdtget -t bu "$dtbo" /__overrides__ "$name" | awk -v name="${dtbo##*/} $name" '{
				for (i = 5; i <= NF; i++) {
					if ($i) {
						text = text sprintf("%c", $i)
					} else {
						print name, text
						text = ""
						i += 4
					}
				}
			}'
		done
	done
}

old_parameters() {
	parameters "$OLD/build/dts" >"$SCRATCH/old.parameters"
	parameters "$BUILD/dts" >"$SCRATCH/new.parameters"
	ok grep -qx 'lcdseg.dtbo backplanes nxp,backplanes:0' "$SCRATCH/old.parameters"
	assert_subset "$SCRATCH/old.parameters" "$SCRATCH/new.parameters"
}

# options CHECKOUT: a line for each option of each command that the release has
options() {
	local tool=$1/build/host/lcdsegctl command option

	for command in $("$OLD/build/host/lcdsegctl" --help |
		sed -n '/^Commands/,/^$/s/^  \([a-z]*\) .*/\1/p'); do
		"$tool" "$command" --help | sed -En "s/^ +((-., )?--[a-z-]+=?).*/$command \\1/p"
		# The help leaves these out where they have no effect, so they are tried.
		for option in '-d, --display=' --bus= --glass=; do
			# shellcheck disable=SC2086 # the first is two options
			! "$tool" "$command" ${option/,/0}0 --help &>/dev/null || echo "$command $option"
		done
	done
}

old_options() {
	options "$OLD" >"$SCRATCH/old.options"
	options "$TOP" >"$SCRATCH/new.options"
	ok grep -qx 'text -l, --line=' "$SCRATCH/old.options"
	assert_subset "$SCRATCH/old.options" "$SCRATCH/new.options"
}

main() {
	local commit commits

	# A release need not build for a kernel that came after it.
	export KERNEL=6.12 OLD
	host_install git python3
	"$TOP/selftests/vm/prepare" $KERNEL || return

	commits=$(grep -v '^#' "$TOP/selftests/release/releases")
	for commit in $commits; do
		OLD=
		t "$commit: builds" building "$commit"
		[ -n "$OLD" ] || continue
		t "$commit: its programs and commands" old_programs
		t "$commit: its module under today's tool" old_module
		t "$commit: its clients on today's library" old_clients
		t "$commit: what its setup wrote" old_setup
		t "$commit: what its own module shows" as_released
		t "$commit: its overlays, compatibles and sysfs files" old_overlays
		t "$commit: its pin tables" old_tables
		t "$commit: its overlay parameters" old_parameters
		t "$commit: its options" old_options
	done
	finish
}
