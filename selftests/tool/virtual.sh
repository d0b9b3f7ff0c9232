# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# The virtual display, under the tool, the library, the Python package and the examples

# shellcheck source=selftests/vm/debian.sh
. "$TOP/selftests/vm/debian.sh"

HERE=$TOP/selftests/tool/library
export PATH=$BUILD/host:$SCRATCH:/usr/bin:$PATH LD_LIBRARY_PATH=$BUILD/host
export LCDSEG_DISPLAY=virtual:instrument-4-6 LCDSEG_STATE_DIR=$SCRATCH/state
# The allocator has no cache, for the test of leaks, and keeps the memory that each open needs.
export GLIBC_TUNABLES=glibc.malloc.tcache_count=0
export MALLOC_MMAP_THRESHOLD_=16000000 MALLOC_TRIM_THRESHOLD_=64000000
export PYTHONPATH=$SCRATCH/python PYTHONDONTWRITEBYTECODE=1

frame() { lcdsegctl "$@" read --hex | sed 's/\( 00\)*$//'; }

building() {
	local source

	for source in "$HERE"/*.c "$TOP/examples/dashboard.c"; do
		run 0 cc -Wall -Wextra -Werror "-I$TOP/tools/lib" -o "$SCRATCH/$(basename "$source" .c)" \
			"$source" "-L$BUILD/host" -llcdseg
	done
	# A copy cannot come upon a library that an earlier "make tools" has left.
	ok cp -r "$TOP/tools/python" "$SCRATCH"
}

exports() {
	is "$(nm -D --defined-only "$BUILD/host/liblcdseg.so.1" | sed -n 's/.* T //; s/@@.*//p' | sort)" \
		"$(sed -n 's/^[a-z].*[ *]\(lcdseg_[a-z_]*\)(.*/\1/p' "$TOP/tools/lib/lcdseg.h" | sort)"
	ok grep -qx "version = \"$(lcdsegctl --version | cut -d' ' -f2)\"" "$TOP/tools/python/pyproject.toml"
	is "$(strings "$BUILD/host/liblcdseg.so.1" | grep -E '(^| )(--[a-z]{3}|-d\b)')" ''
	run 0 ldd -r "$BUILD/host/liblcdseg.so.1" && ok not grep -q undefined <<<"$out$err"
}

# The library's other calls that change a display all have such names.
only_public_changes() {
	run 0 nm -u "$BUILD"/host/cmd/{number,text,scroll_once,set,icon,clear,reset}.o
	has "$out" lcdseg_display_commit
	is "$(grep -E ' (display_(submit|set_.*)|driver_.*|direct_.*)$' <<<"$out")" ''
}

cases() {
	run 0 "$@" <"$HERE/cases"
	is "$out" "$(grep -cvE '^(#|chips|$)' "$HERE/cases") passed"
}

decimal_comma() {
	mkdir "$SCRATCH/locales"
	ok localedef -i de_DE -f UTF-8 "$SCRATCH/locales/de_DE.UTF-8"
	run 0 env "LOCPATH=$SCRATCH/locales" LC_ALL=de_DE.UTF-8 python3 -c 'import lcdseg, locale
locale.setlocale(locale.LC_ALL, "")
lcd = lcdseg.open(); lcd.number("1,234"); lcd.icon("battery", "50.5%")
print(lcd.message(), lcd.level("battery"))'
	is "$out" '1.234 3'
}

# The reader fails twice on a table with eight backplanes, before it succeeds.
last_error() {
	run 0 python3 -c 'import ctypes
lib = ctypes.CDLL("liblcdseg.so.1"); lib.lcdseg_last_error.restype = ctypes.c_char_p
assert not lib.lcdseg_display_open(b"virtual:none") and lib.lcdseg_display_open(b"virtual:dm8ba10")
print(lib.lcdseg_last_error())'
	has "$out" "'none' is not a file"
}

no_library() {
	LD_LIBRARY_PATH='' run 1 python3 -c 'import lcdseg' && has "$err" 'Install the package liblcdseg1'
}

is_blinking() { [[ $(lcdsegctl blink) = medium*mask ]]; }

example() {
	ok lcdsegctl clear
	"$@" &
	within 20 is_blinking
	ok wait $!
	is "$(frame)" 'e3 bd d7 d7 1c 1e 0c 70 00 00 62 08 b0'
}

# block LANGUAGE PAGE: the page's code blocks in that language
block() { sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/d;p}" "$TOP/$2"; }

# draws_the_readme_picture COMMAND...
draws_the_readme_picture() {
	ok lcdsegctl clear
	run 0 "$@"
	is "$(lcdsegctl show --svg)" "$(cat "$TOP/Documentation/example.svg")"
}

manual() {
	local page=Documentation/applications.md

	block c $page >"$SCRATCH/first.c"
	run 0 cc -Wall -Werror "-I$TOP/tools/lib" -o "$SCRATCH/first" "$SCRATCH/first.c" \
		"-L$BUILD/host" -llcdseg
	ok lcdsegctl clear
	run 0 first && is "$(frame)" 'e3 bd b5 00 1c'
	run 0 python3 -c "$(block python $page)
import pathlib
test_low_battery(pathlib.Path('$SCRATCH'), type('Patch', (), {'setenv': __import__('os').putenv}))"
}

state() {
	local table=$SCRATCH/my\ glass.csv

	ok lcdsegctl -d virtual:VIM-878 text 1
	is "$(frame -d "virtual:$TOP/dts/glasses/vim-878.csv")" "$(frame -d virtual:vim-878)"
	ok [ "$(frame -d virtual:vim-878)" != 00 ]
	is "$(LCDSEG_STATE_DIR=$SCRATCH/other frame -d virtual:vim-878)" 00
	cp "$TOP/dts/glasses/instrument-4-6.csv" "$table"
	ok lcdsegctl -d "virtual:$table" text 1
	is "$(frame -d "virtual:$table")" 06
	sed -i 's/^lines,.*/lines,10/' "$table"
	is "$(frame -d "virtual:$table")" 00
	LCDSEG_STATE_DIR=$table run 1 lcdsegctl clear && has "$err" 'Not a directory'
	run 1 lcdsegctl -d virtual:vim-87 clear && has "$err" 'vim-332, vim-878'
	cp "$table" "$SCRATCH/"$'\e[31m.csv'
	run 0 lcdsegctl -d "virtual:$SCRATCH/"$'\e[31m.csv' number nan && has "$err" '/?[31m.csv shows'
	run 2 lcdsegctl doctor && has "$err" 'a virtual display'
	run 0 lcdsegctl list && has "$out" "$LCDSEG_DISPLAY"
}

# In a mount namespace, so that the state of whoever runs the tests stays as it is
as_a_user() {
	# shellcheck disable=SC2016 # for the inner shell
	run 0 as_root unshare --mount sh -ec 'exec 3<"$1" 4<"$2"; mount -t tmpfs none /tmp
		cat <&3 >/tmp/ctl; cat <&4 >/tmp/glass.csv; chmod 755 /tmp/ctl /tmp/glass.csv
		ctl="setpriv --reuid 65534 --clear-groups --regid 65534 env -i /tmp/ctl -d virtual:/tmp/glass.csv"
		$ctl text 1; $ctl read --hex; stat -c "%a" /tmp/lcdseg-65534' \
		- "$BUILD/host/lcdsegctl" "$TOP/dts/glasses/instrument-4-6.csv"
	is "${out:0:5} ${out##*$'\n'}" '06 00 700'
}

on_terminal() { LC_ALL=C script -qec "$1" /dev/null | tr -d '\r'; }

drawing() {
	run 0 lcdsegctl number 1.5 && is "$out$err" ''
	is "$(on_terminal 'lcdsegctl number 2.5')" "$(on_terminal 'lcdsegctl show')"
	has "$(on_terminal 'lcdsegctl show')" '# [.] °C'
	is "$(on_terminal 'lcdsegctl bank')" 0
	is "$(on_terminal 'lcdsegctl text --once --step 10 12345' | grep -c battery)" 6
}

as_the_driver() {
	local -x LCDSEG_STATE_DIR=$SCRATCH/timed
	local pictures

	sed 's/^chip,/message,1\n&/' "$TOP/dts/glasses/instrument-4-6.csv" >"$SCRATCH/hello.csv"
	is "$(frame -d "virtual:$SCRATCH/hello.csv")" 06

	run 0 timeout 20 lcdsegctl text --step 100 H1118 && is "$err" ''
	pictures=$(timeout 1 lcdsegctl show --follow --grid | grep ^BP0 | sort -u)
	ok [ "$(wc -l <<<"$pictures")" -ge 3 ]

	run 0 timeout 20 lcdsegctl set text=88 blink=2 && is "$err" ''
	pictures=$(timeout 2 lcdsegctl show --follow --grid | grep ^BP0 | sort -u)
	is "$(wc -l <<<"$pictures")" 2
	is "$(frame)" 'f7 f7'
	run 0 lcdsegctl show --svg && ok xmllint --noout - <<<"$out"
	has "$out" 'values="1;0" calcMode="discrete" dur="'
	is "$(grep 'class="lit"' <<<"$out" | grep -o '<use' | wc -l)" 14
	is "$(grep 'class="other-lit"' <<<"$out" | grep -o '<use' | wc -l)" 7
}

after_a_boot() {
	local -x LCDSEG_STATE_DIR=$SCRATCH/booted

	ok lcdsegctl number --timeout 100000 1
	ok lcdsegctl number --line 1 7
	echo another >"$SCRATCH/boot_id"
	# shellcheck disable=SC2016 # for the inner shell
	run 0 as_root unshare --mount sh -ec 'mount --bind "$1" /proc/sys/kernel/random/boot_id
		LCDSEG_STATE_DIR=$2 "$3" -d virtual:instrument-4-6 info' \
		- "$SCRATCH/boot_id" "$LCDSEG_STATE_DIR" "$BUILD/host/lcdsegctl"
	has "$out" '4 digits: "----"' && has "$out" '6 digits: "7"'
}

main() {
	host_install locales python3 python3-numpy valgrind
	t "programs build against the header" building
	t 'the library exports only the calls of its header, and names no option' exports
	t 'the everyday commands change a display only through those' only_public_changes
	t 'the cases, in C, with no stray access' cases valgrind -q --error-exitcode=9 run_cases
	t 'the cases, in Python' cases python3 "$HERE/run_cases.py"
	t 'a table that opens leaves the last error alone' last_error
	t 'what Python adds' run 0 python3 "$HERE/python_only.py"
	t 'Python under signals and forks' run 0 python3 "$HERE/python_signals.py" 4000
	t 'a locale with a decimal comma' decimal_comma
	t 'without the library, the import says what to install' no_library
	t 'two threads with a handle each' run 0 handles threads 2000
	t 'opens and closes leak nothing' run 0 handles leaks 500
	t 'the dashboard in C' example dashboard
	t 'the dashboard in Python' example python3 "$TOP/examples/dashboard.py"
	t "the README's picture, by its command" draws_the_readme_picture \
		sh -c "$(block console README.md | sed 's|^\$ tools/||')"
	t 'the same, by its Python' draws_the_readme_picture python3 -c "$(block python README.md)"
	t 'the examples of applications.md' manual
	t 'each pin table has a state, which lasts' state
	t 'it scrolls and blinks by itself, and starts with its message' as_the_driver
	t 'a timed reading does not outlast a boot' after_a_boot
	t 'a user needs no root and no environment' as_a_user
	t 'a change is drawn on a terminal, and only there' drawing
	finish
}
