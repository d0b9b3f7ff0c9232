# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# Calls among the driver's files and the tool's go one way, judged by their objects' symbols

OBJECTS=$BUILD/$KERNEL/drivers/auxdisplay/lcdseg

# calls SOURCES OBJECTS: prints "caller callee" for each pair of files
calls() {
	(cd "$1" && find . -name '*.c' ! -name '*.mod.c') | sed 's|^\./||; s/c$/o/' |
		(cd "$2" && while read -r object; do [ ! -e "$object" ] || nm -A -g "$object"; done) |
		awk '{ sub(/:.*/, "", $1) }
			$(NF - 1) == "U" { uses[$1 " " $NF] = 1; next }
			{ home[$NF] = $1 }
			END {
				for (use in uses)
					if (split(use, part) && part[2] in home)
						print part[1], home[part[2]]
			}' | sort -u
}

# no_circle LIST CALL: that call shows that the list is not empty
no_circle() {
	ok grep -qx "$2" "$SCRATCH/$1"
	run 0 tsort "$SCRATCH/$1"
}

tool_folders() {
	sed 's|/[^ ]*||g' "$SCRATCH/tool" | sort -u >"$SCRATCH/folders"
	no_circle folders 'setup wizard'
	is "$(grep '^lib ' "$SCRATCH/folders")" 'lib lib'
}

# The front ends leave the chips to the core, but any layer may use lib/.
downwards() {
	is "$(grep -E '^(lib/.* chips/|(lib|chips)/.* model/|(lib|chips|model)/.* (front|core)/)' \
		"$SCRATCH/calls")" ''
	is "$(grep -E '^(core/.* front/|front/.* chips/)' "$SCRATCH/calls")" ''
	is "$(grep -E '/.* [^/]*$|^(front|core|model|chips|lib)/.* bus/' "$SCRATCH/calls")" ''
}

only_a_bus_calls_its_subsystem() {
	is "$(cd "$OBJECTS" && nm -A -u ./*/*.o | grep -E ' _*(devm_)?(i2c|spi|gpiod)_' | cut -d: -f1 |
		sort -u | xargs)" './bus/gpio.o ./bus/i2c.o ./bus/spi.o'
}

only_the_table_names_families() {
	is "$(grep -E '^(front|core)/.* chips/' "$SCRATCH/calls" |
		grep -vE 'chips/(cascade|commit|link)\.o$')" ''
}

# symbols_of FOLDER...: prints "object type name" for the tool's sources there, and its shared ones
symbols_of() {
	{
		(cd "$TOP/tools" && find "$@" -name '*.c')
		(cd "$TOP/drivers/auxdisplay/lcdseg" && printf 'shared/%s\n' {lib,chips,model}/*.c)
	} | sed 's|^\./||; s/c$/o/' | (cd "$BUILD/host" && xargs nm -A -f sysv) |
		awk -F ' *[|:] *' 'NF > 7 { print $1, $4, $2, $8 }'
}

# uses LIST NAMES: prints the objects that need a symbol of that pattern
uses() { grep -E " U _*($2)(_chk)? " "$SCRATCH/$1" | cut -d' ' -f1 | sort -u | xargs; }

ENDS='exit|Exit|v?errx?|error'
HANDLES='signal|sysv_signal|sigaction|setitimer|alarm|timer_create|pthread_(create|sigmask|kill)|thrd_.*|sem_.*'

library_is_silent() {
	has "$(uses library getrandom)" lib/state_file.o
	is "$(uses library 'std(in|out|err)|v?printf|puts|putchar|perror|v?warnx?|syslog')" ''
	is "$(uses library "$ENDS|(cxa_)?atexit|$HANDLES|sig[a-z]*|raise|kill|fork")" ''
}

# Constants with pointers are in .data.rel.ro, which the loader makes read-only.
library_has_no_globals() {
	is "$(grep -E ' (\.t?(data|bss)(\.rel(\.local)?)?|\*COM\*)$' "$SCRATCH/library" |
		cut -d' ' -f3 | sort | xargs)" 'attached_files attached_lock last_error'
}

library_is_lgpl() {
	cd "$TOP/tools" || return
	run 0 cc -MM -I. -Ikernel -I../include/uapi -I../drivers/auxdisplay lib/*.c lib/*/*.c \
		../drivers/auxdisplay/lcdseg/{lib,chips,model}/*.c
	is "$(grep -o '[^ ]*\.[ch]' <<<"$out" | sort -u | xargs grep -L 'Identifier: LGPL-2.1-or-later')" \
		../include/uapi/linux/lcdseg.h
}

only_the_loop_waits_and_ends() {
	is "$(uses program lcdseg_display_sleep)" ''
	is "$(uses program 'p?poll|p?select|signalfd|(clock_)?nanosleep|u?sleep')" \
		'lib/spi_link.o lib/util.o loop.o'
	is "$(uses program "$ENDS")" loop.o
	is "$(uses program "stdin|getchar|$HANDLES")" 'loop.o setup/journal.o'
}

main() {
	calls "$OBJECTS" "$OBJECTS" >"$SCRATCH/calls"
	calls "$TOP/tools" "$BUILD/host" >"$SCRATCH/tool"
	t "there is no circle among the driver's files" no_circle calls 'front/sysfs.o core/display.o'
	t "nor among the tool's files" no_circle tool 'main.o cmd/command.o'
	t "nor among the tool's folders" tool_folders
	t 'no layer calls one above it' downwards
	t 'the core reaches a back end only through its table' only_the_table_names_families
	t 'only the driver for a bus uses that bus' only_a_bus_calls_its_subsystem
	symbols_of lib >"$SCRATCH/library"
	symbols_of . >"$SCRATCH/program"
	t 'the library never prints, exits, handles a signal or starts a thread' library_is_silent
	t "its only variables are each thread's last error and the files to close at a fork" library_has_no_globals
	t 'all that goes into it is under the LGPL, but for the uapi header' library_is_lgpl
	t 'the tool waits, reads its input and ends only in its loop' only_the_loop_waits_and_ends
	finish
}
