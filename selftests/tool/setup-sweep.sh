# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154,SC2034 # the libraries set and use variables
# suite: slow
#
# Setup and its undo fail or are killed at each of their changes. What they print and
# their exit status are then true, and another run finishes the job. Setup loads an
# overlay where the kernel can, and otherwise records the display.

export CLOCK=instructions

tree() {
	# shellcheck source=selftests/tool/setup/pi.sh
	. "$TOP/selftests/tool/setup/pi.sh"
	pi_tree pcf85162 4 13
	aarch64-linux-gnu-gcc -O2 -Wall -Werror -D_GNU_SOURCE -shared -fPIC -o "$FILES/trip.so" \
		"$TOP/selftests/tool/setup/trip.c"
}

# Faster than system_state, and with the drafts that a kill may leave
state() {
	find /etc /boot/firmware -type f -exec md5sum {} + | sort
	echo /var/lib/lcdseg/[co]* /run/lcdseg-setup.json* /sys/bus/i2c/devices/*-00*
}

# shellcheck disable=SC2086 # one word for each option
set_up() { lcdsegctl setup $SETUP >/tmp/log 2>&1 || fail "$(cat /tmp/log)"; }
undo() { lcdsegctl setup --undo >/tmp/log 2>&1 || fail "$(cat /tmp/log)"; }
is_in() { is "$(state)" "$1" || fail "after '$how' at change $step: $text"; }

# tripped OPTIONS: fails if there is no such step. Sets $status, and $text to what is printed.
tripped() {
	rm -f /tmp/tripped
	# shellcheck disable=SC2086
	{ setsid env LD_PRELOAD=/trip.so TRIP="$how" TRIP_AT=$step lcdsegctl setup $1 >/tmp/log 2>&1; } \
		2>/dev/null
	status=$?
	within 5 not pidof lcdsegctl >/dev/null
	slurp /tmp/log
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
	set_up
	after=$(state)
	undo
	is_in "$before"
}

# sweep_setup HOW NEXT: NEXT is the run that follows, set_up or undo
sweep_setup() {
	prepare "$1"
	while step=$((step + 1)) && tripped "$SETUP"; do
		case $how:$status:$text in
		kill:137:*) ;;
		*:0:*'without'*) ok lcdsegctl text 7 && assert_lit "$FOUR" 1:A,B,C ;;
		break:1:*'changes stay'*) ;;
		*:1:*) is_in "$before" ;;
		*) fail "status $status at change $step: $text" ;;
		esac
		[ "$2" = undo ] || { set_up && is_in "$after"; }
		undo
		is_in "$before" || return
	done
	ok [ $step -gt 12 ]
	undo
}

sweep_undo() {
	prepare "$1"
	while step=$((step + 1)) && set_up && tripped --undo; do
		case $how:$status:$text in
		*'has taken back'*) fail "it claims success at change $step: $text" ;;
		kill:137:* | fail:1:*'Not everything is taken back'*) ;;
		*) fail "status $status at change $step: $text" ;;
		esac
		undo
		is_in "$before" || return
	done
	ok [ $step -gt 8 ]
	is "$status" 0
	is_in "$before"
}

main() {
	# shellcheck source=selftests/tool/setup/pi.sh
	. /pi.sh
	pi_start
	SETUP=$SCRIPTED
	[ -e /sys/kernel/debug/overlay-loader ] || SETUP="$SETUP --no-module"

	t 'a change of setup fails' sweep_setup fail undo
	t 'all changes fail from there on, and undo follows' sweep_setup 'break' undo
	t 'setup is killed, and undo follows' sweep_setup kill undo
	t 'setup is killed, and runs again' sweep_setup kill set_up
	t 'a change of undo fails' sweep_undo fail
	t 'undo is killed' sweep_undo kill
	allow_lit_at_exit
	finish
}
