#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck disable=SC2154 # the libraries set variables
#
# What kselftest's own runner runs: the tests that suit any display, on each one
# that is on a simulated bus. sim/example.dtsi describes some. A display on any
# other bus is left alone.

KSFT_SKIP=4
SIMS=/sys/kernel/debug/lcdseg-sim

cd "$(dirname "$0")" || exit
PATH=$PWD:$PATH

skip_all() {
	echo 'KTAP version 1'
	echo "1..0 # SKIP $1"
	exit $KSFT_SKIP
}

# simulated BUS: the driver has a display there
simulated() { select_bus "$1" && [ -e "$DRIVER/$CLIENT" ]; }

arriving() {
	use_display "$1"
	ok [ -e "$DEV" ] || return
	ok frames arrive
	set_attr clear 1
	ok frames walk
}

one_fault() { use_display "$1" && ok fault_sweep every_byte 121; }
random_calls() { use_display "$1" && ok random_input ioctls 500; }

unbinding() {
	use_display "$1"
	set_attr segments 81
	assert_glass 81
	unbind
	assert_chips enabled=0
	ok bind
}

# shellcheck source=selftests/lib/guest.sh
. lib/guest.sh

[ "$(id -u)" = 0 ] || skip_all 'the tests need root'
modprobe -qa lcdseg-sim lcdseg 2>/dev/null
[ -d $DRIVER ] || skip_all 'lcdseg.ko is not loaded'
[ -d $SIMS ] || skip_all 'lcdseg-sim.ko is not loaded, or debugfs is not mounted'
buses=$(for dir in "$SIMS"/*; do ! simulated "${dir##*/}" || echo "${dir##*/}"; done)
[ -n "$buses" ] || skip_all 'there is no display on a simulated bus'

SCRATCH=$(mktemp -d) || exit
trap 'rm -r "$SCRATCH"' EXIT
# shellcheck source=selftests/lib/ktap.sh
. lib/ktap.sh
# shellcheck source=selftests/lib/messages.sh
. lib/messages.sh
watch_messages

for bus in $buses; do
	t "$bus: frames arrive" arriving "$bus"
	t "$bus: one fault at every byte" one_fault "$bus"
	t "$bus: random ioctls and writes" random_calls "$bus"
	t "$bus: unbinding blanks the glass" unbinding "$bus"
done
finish
