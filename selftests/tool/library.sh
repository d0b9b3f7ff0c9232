# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The library on simulated chips: through the driver, i2c-dev and spidev

export CPUS=2
export GLIBC_TUNABLES=glibc.malloc.tcache_count=0

tree() {
	local source

	cp "$TOP/dts/glasses/instrument-4-6.csv" "$FILES/instrument.csv"
	sed 's/^chip,.*/chip,ht1621/; /^address/d' "$FILES/instrument.csv" >"$FILES/wire.csv"
	shipped instrument pcf8576 4 instrument-4-6
	bus wire ht1621 4 0

	cp -r "$CACHE"/python-parts/* "$TOP"/selftests/tool/library/* \
		"$TOP/tools/python/lcdseg" "$FILES"
	for source in "$TOP"/selftests/tool/library/*.c; do
		aarch64-linux-gnu-gcc -O2 "-I$TOP/tools/lib" -o "$FILES/usr/bin/$(basename "$source" .c)" \
			"$source" "-L$BUILD/arm64" -llcdseg -Wl,--allow-shlib-undefined
	done
}

# cases BUS COMMAND...
cases() {
	use_display "$1"
	shift
	run 0 "$@" </cases
	is "$out" "$(grep -cvE '^(#|$)' /cases) passed"
}

# Each thread ends on 103, with three steps of its bar.
threads() {
	use_display instrument
	run 0 handles threads 103
	assert_glass '00 06 d7 a7 1c ee 5e b6'
}

leaks() { use_display instrument && run 0 handles leaks 100; }

no_descriptors() { use_display instrument && run 0 handles no_descriptors; }

gone() {
	if with_module; then
		use_display instrument
		REMOVE="echo $CLIENT >$DRIVER/unbind; echo $CLIENT >$DRIVER/bind" run 0 handles removal
		assert_glass ''
	else
		use_display wire
		REMOVE="echo $CLIENT >/sys/bus/spi/drivers/spidev/unbind" run 0 handles removal
	fi
}

rebinds() {
	use_display instrument
	while unbind && bind; do sleep 0.05; done &
	run 0 handles rebinds 300
	stop $!
}

during_test() {
	use_display instrument
	lcdsegctl test on --step 60000 >/dev/null &
	within 20 not glass_is ''
	run 0 handles interrupted
	echo 'text|0|7|' | run_cases >/dev/null &
	sleep 1
	ok not has_ended $!
	killall lcdsegctl
	wait
	assert_glass 07
}

python_signals() { use_display instrument && run 0 python3 /python_signals.py 200; }

held_lock() {
	use_display instrument
	sim hold 1
	lcdsegctl text 1 &
	within 20 grep -q 1 "$SIM/held"
	run 0 handles interrupted
	sim hold 0
	ok wait $!
}

forks() {
	use_display instrument
	run 137 handles forks 60
	ctl 0 blink && has "$out" off
	ok killall handles
}

tests() {
	t_both 'the cases, in C' cases instrument run_cases
	t_both 'the cases, in Python' cases instrument python3 /run_cases.py
	t_both 'a change waits for a test, or until a signal' during_test
	if with_module; then
		t 'during a rebind, a handle is whole or has gone' rebinds
		t 'icons that cannot be listed are an error' no_descriptors
	else
		t 'the cases, in C, through spidev' cases wire run_cases
		t 'Python under signals and forks, with steps' python_signals
		t 'a signal ends the wait for a lock' held_lock
		t "a forked child has none of its parent's locks" forks
	fi
	t_both 'two threads with a handle each' threads
	t_both 'opens and closes leak nothing' leaks
	t_both 'a display that goes' gone
}

main() {
	with_and_without_module tests
	finish
}
