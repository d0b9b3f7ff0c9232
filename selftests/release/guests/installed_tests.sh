# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The kernel's run_kselftest.sh, on the tests that are installed in $SCRATCH

VERDICT='1 selftests: lcdseg: any_display.sh'

tree() {
	cp -r "$SCRATCH/kselftest" "$FILES"
	cat "$FILES/kselftest/lcdseg/sim/example.dtsi"
}

# verdict LINE: the last of the runner, which has only the installed programs to run
verdict() {
	out=$(PATH=/bin /kselftest/run_kselftest.sh 2>&1)
	is "$(echo "$out" | tail -n 1)" "$1" || fail "$out"
}

passing() {
	verdict "ok $VERDICT"
	is "$(echo "$out" | grep -c '^# ok ')" 8
}

failing() {
	select_bus lcdseg-static
	may_log "$CLIENT: "
	inject_fault 0 1000000
	verdict "not ok $VERDICT # exit=1"
	inject_fault 0 0
}

skipping() {
	verdict "ok $VERDICT # SKIP"
	has "$out" "$1"
}

no_display() {
	for bus in lcdseg-cascade lcdseg-static; do
		select_bus $bus
		[ ! -e "$DRIVER/$CLIENT" ] || unbind
	done
	skipping 'no display on a simulated bus'
}

without() { ok rmmod "$1" && skipping "$1.ko is not loaded"; }

main() {
	# The runner writes to /dev/stdout.
	ln -s /proc/self/fd/1 /dev/stdout

	t 'they pass on the example buses' passing
	t 'they fail on a dead bus' failing
	t 'they skip without a display' no_display
	t 'they skip without the simulator' without lcdseg-sim
	t 'they skip without the driver' without lcdseg
	finish
}
