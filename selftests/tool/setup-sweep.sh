# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154,SC2034 # the libraries set and use variables
# suite: slow
#
# Setup and its undo fail or are killed at each of their changes. What they print and
# their exit status are then true, and another run finishes the job. Setup loads an
# overlay where the kernel can, and otherwise records the display.

export CLOCK=instructions

# shellcheck source=selftests/tool/setup/pi.sh
. "${TOP:+$TOP/selftests/tool/setup}/pi.sh"

tree() {
	pi_tree pcf85162 4 13
	aarch64-linux-gnu-gcc -O2 -Wall -Werror -D_GNU_SOURCE -shared -fPIC -o "$FILES/trip.so" \
		"$TOP/selftests/tool/setup/trip.c"
}

# Faster than system_state, and with the drafts that a kill may leave
state() {
	find /etc /boot/firmware -type f -exec md5sum {} + | sort
	echo /var/lib/lcdseg/[co]* /run/lcdseg-setup.json* /sys/bus/i2c/devices/*-00*
}

install() { set_up ${NO_MODULE:+"$NO_MODULE"}; }
is_in() { is "$(state)" "$1" || fail "after '$how' at change $step: $said"; }

# tripped OPTIONS: fails if there is no such step. Sets $status, and $said to what is printed.
tripped() {
	rm -f /tmp/tripped
	# shellcheck disable=SC2086
	{ setsid env LD_PRELOAD=/trip.so TRIP="$how" TRIP_AT=$step lcdsegctl setup $1 >/tmp/log 2>&1; } \
		2>/dev/null
	status=$?
	within 5 not pidof lcdsegctl >/dev/null
	slurp /tmp/log
	said=$text
	[ -e /tmp/tripped ]
}

prepare() {
	how=$1 step=0
	fresh header '[pi4]\ndtoverlay=lcdseg,addr=0x39\n'
	find /boot/firmware/overlays -type f ! -name lcdseg.dtbo -exec rm {} +
	mkdir /etc/lcdseg
	echo mine >/etc/lcdseg/glass.csv
	may_log 'memory leak will occur'
	before=$(state)
	install
	after=$(state)
	undo
	is_in "$before"
}

# sweep_setup HOW NEXT: NEXT is the run that follows, install or undo
sweep_setup() {
	prepare "$1"
	while step=$((step + 1)) && tripped "$SCRIPTED $NO_MODULE"; do
		case $how:$status:$said in
		kill:137:*) ;;
		*:0:*'without'*) ok lcdsegctl text 7 && assert_lit "$FOUR" 1:A,B,C ;;
		break:1:*'changes stay'*) ;;
		*:1:*) is_in "$before" ;;
		*) fail "status $status at change $step: $said" ;;
		esac
		[ "$2" = undo ] || { install && is_in "$after"; }
		undo
		is_in "$before" || return
	done
	ok [ $step -gt 12 ]
	undo
}

sweep_undo() {
	prepare "$1"
	while step=$((step + 1)) && install && tripped --undo; do
		case $how:$status:$said in
		*'has taken back'*) fail "it claims success at change $step: $said" ;;
		kill:137:* | fail:1:*'Not everything is taken back'*) ;;
		*) fail "status $status at change $step: $said" ;;
		esac
		undo
		is_in "$before" || return
	done
	ok [ $step -gt 8 ]
	is "$status" 0
	is_in "$before"
}

main() {
	pi_start
	[ -e /sys/kernel/debug/overlay-loader ] || NO_MODULE=--no-module

	t 'a change of setup fails' sweep_setup fail undo
	t 'all changes fail from there on, and undo follows' sweep_setup 'break' undo
	t 'setup is killed, and undo follows' sweep_setup kill undo
	t 'setup is killed, and runs again' sweep_setup kill install
	t 'a change of undo fails' sweep_undo fail
	t 'undo is killed' sweep_undo kill
	allow_lit_at_exit
	finish
}
