# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The glass never shows a false reading, and the driver, i2c-dev and the virtual display
# agree. truth/ has the program. $SOAK is how many operations each of four seeds gets.

export CLOCK=instructions

tree() {
	cp "$TOP/selftests/tool/truth/glass.csv" "$FILES/truth.csv"
	compile "$FILES/truth.csv" "$FILES/truth.dtbo"
	bus driver pcf85162 4 '0 1' 'sim,lenient;'
	overlay "$FILES/truth.dtbo" driver
	bus direct pcf85162 4 '0 1' 'sim,lenient;'
	aarch64-linux-gnu-gcc -O2 "-I$TOP/tools/lib" "-I$TOP/selftests/lib" -o "$FILES/truth" \
		"$TOP"/selftests/tool/truth/*.c "-L$BUILD/arm64" -llcdseg -Wl,--allow-shlib-undefined
}

# sequence SEED
sequence() {
	local count="${SOAK:-2500}"

	use_direct direct /truth.csv
	sim silent 0
	sim fault_count 0
	printf 'bus=%s\nglass=/truth.csv\n' "$ADAPTER" >/etc/lcdseg/display-direct
	rm -rf /tmp/lcdseg-0
	select_bus driver
	sim silent 0
	sim fault_count 0
	use_display driver
	set_attr refresh_ms 10000
	may_log 'retrying$|callbacks suppressed'
	run 0 /truth "$1" "$count" || return

	# Enough of the glasses had a number, or a timeout, to be judged.
	ok [ "${out% *}" -gt $((count / 4)) ]
	ok [ "${out#* }" -gt $((count / 50)) ]
}

main() {
	local seed

	mkdir -p /etc/lcdseg
	echo 0 >/sys/module/suspend/parameters/pm_test_delay
	echo devices >/sys/power/pm_test
	for seed in 1 2 3 4; do t "seed $seed" sequence $seed; done
	finish
}
