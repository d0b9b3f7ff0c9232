# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# lcdsegctl does no harm to the machine: to its terminal, its memory, its users or its files

export CLOCK=instructions

TABLE=/glasses/instrument-4-6.csv

tree() {
	display named pcf85162 4 0 "nxp,example-digits = <4>; label = \"a\\033[2J\\tb\\302\\233\";
		$(leds 'reg = <9 0>; function = "bell\033[H\302\233\233\177";')"
	bus plain pcf8576 4 0
}

# harmless STATUS ARGUMENT...: all that it prints is printable ASCII, or a tab
harmless() {
	run "$1" lcdsegctl "$2" ${3:+"$3"} </dev/null
	is "$(printf %s "$out$err" | tr -d '\t\n -~' | od -An -tx1)" ''
}

control_characters() {
	use_display named
	set_attr message "$(printf '1\033[2J')"
	harmless 0 info && has "$out" '"1?[2J"' && has "$out" 'bell?[H???'
	harmless 0 list && has "$out" '	a?[2J?b?'
	harmless 0 icon
	harmless 0 show
	harmless 0 list --json && has "$out" '"a\u001b[2J\tb\u009B"'

	printf 'chip,pcf8576\nS,BP0\n0,a\302\233\177b\n' >/tmp/bad.csv
	harmless 1 check /tmp/bad.csv && has "$err" "'a??b'"
}

endless_lines() {
	use_display named
	set_attr message 1
	read -r frame <"$SIM/glass"
	ctl 1 text - </dev/zero && has "$err" 'longer than 1 MiB'
	ctl 1 write --hex /dev/zero && has "$err" 'longer than 1 MiB'
	assert_glass "$frame"
}

# The first file that a program opens gets the number of a closed descriptor.
closed_outputs() {
	local GLASS

	use_direct plain $TABLE
	lcdsegctl --bus "$ADAPTER" --glass "$GLASS" list >&- 2>/tmp/err
	is $? 1
	ok grep -q 'standard output' /tmp/err
	lcdsegctl --bus "$ADAPTER" --glass "$GLASS" text --line 9 1 2>&-
	is $? 1
	assert_count transfers 0
}

# held_up SIGNAL STATUS ARGUMENT...: a run is going when another stalls in its turn
held_up() {
	local signal="$1" status="$2" waiter holder GLASS
	shift 2

	use_direct plain $TABLE
	background /tmp/waiter lcdsegctl --bus "$ADAPTER" --glass "$GLASS" "$@"
	waiter=$!
	within 20 count_reached flips 1
	sleep 0.1
	kill -STOP $waiter
	sim hold 1
	lcdsegctl --bus "$ADAPTER" --glass "$GLASS" doctor --yes --force >/dev/null &
	holder=$!
	within 20 grep -q 1 "$SIM/held"
	kill -CONT $waiter

	within 20 grep -q "waiting for process $holder (lcdsegctl) of user 0" /tmp/waiter
	kill "-$signal" $waiter
	within 5 has_ended $waiter
	sim hold 0
	wait $waiter 2>/dev/null
	is $? "$status"
	wait $holder
	is $? 0
}

# remap FILE [USER]: map rewrites a table that has a remark
remap() {
	printf '# mine\nchip,pcf85162\nlines,1\nS,BP0,BP1,BP2,BP3\n0,1A\n' >"$1"
	rm -f "$1.orig"
	echo quit | su "${2:-root}" -c "/usr/bin/lcdsegctl map $1" >/tmp/out 2>&1
	ok grep -q '^0,1A,' "$1" || fail "$(cat /tmp/out)"
	ok grep -q mine "$1.orig"
	is "$(find /home -name '*~')" ''
}

replaced_files() {
	use_display named
	printf '%s:x:%d:%d::/:/bin/sh\n' root 0 0 user 1000 7 >/etc/passwd
	chmod 666 "$DEV"
	mkdir -p /home/tables
	chmod 777 /home /home/tables
	: >/home/tables/glass.csv
	chmod 660 /home/tables/glass.csv
	chown 5:7 /home/tables/glass.csv
	ln -s tables/glass.csv /home/link.csv

	remap /home/link.csv
	is "$(readlink /home/link.csv)" tables/glass.csv
	is "$(stat -c '%a %u %g' /home/tables/glass.csv)" '660 5 7'
	is "$(stat -c %a /home/link.csv.orig)" 660

	# This user may write the file, but cannot make one with its owner.
	remap /home/link.csv user
	is "$(stat -c '%a %u %g' /home/tables/glass.csv)" '660 5 7'
}

main() {
	mkdir -p /etc
	no_refreshes
	t 'no control character reaches the terminal' control_characters
	t 'a line without end is refused' endless_lines
	t 'what is printed to a closed output does not reach the chips' closed_outputs
	t 'a run that scrolls names who holds it up, and ends' held_up TERM 143 text 12345678
	t 'so does the clock' held_up HUP 129 clock --format %S
	t 'a replaced file keeps its owner, mode and link' replaced_files
	allow_lit_at_exit
	finish
}
