# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Screens, timeouts, formats and text that scrolls once, with and without the module.
# In the first four bytes, 1 is 06, 2 is e3, 3 is a7, 7 is 07, a dash is 20 and a point 08.

export CLOCK=instructions

DASHES='20 20 20 20'

tree() {
	cp "$TOP/dts/glasses/instrument-4-6.csv" "$FILES/instrument.csv"
	bus instrument pcf8576 4 0
	overlay "$BUILD/dts/lcdseg-instrument-4-6.dtbo" instrument
}

# start ARGUMENT...: without the module, the command stays; $runs has its process
start() {
	background /tmp/run lcdsegctl "$@"
	runs="${runs-} $!"
	sleep_ms 50
}

stop_all() {
	for run in $runs; do stop "$run" 2>/dev/null; done
	runs=
}

words() {
	use_display instrument
	ctl 0 set number=1.2334 'number1=7 °C' icon:battery=70% needle:signal=0%
	assert_glass '0e e3 a7 a7 1e 8f'
	assert_count flips 27
	ctl 0 set text0=−1 icon:battery=9% icon:maintenance=on needle:signal=50%
	assert_glass '20 06 00 00 20 2f'
	ctl 0 set icon:maintenance=off needle:signal=100% text1==
	assert_attr line1/message =
	run 0 lcdsegctl set number=12345 text1= && has "$err" "'12345' does not fit"
	assert_glass "$DASHES 00 10"
}

bad_entries() {
	local entry

	use_display instrument
	for entry in number2=1 number=0x1 numbers=1 icon:nothing=1 icon:battery=6 icon:battery=101% \
		icon:battery=.% needle:signal=on blink=11 blink= text=☃; do
		ctl 1 set text1=1 "$entry" icon:maintenance=on
		has "$err" "lcdsegctl: ${entry%%=*}: "
	done
	ctl 2 set text=1 number && has "$err" "'number' is not KEY=VALUE"
	ctl 2 set text=1 text=2 && has "$err" twice
	assert_count transfers 0
}

json() {
	local line

	use_display instrument
	printf '%s\n' '{"number": 1.1, "icon:battery": true}' '' '{"needle:signal": 1, "number1": 7}' \
		>/tmp/in
	ctl 0 set - </tmp/in
	assert_glass '00 00 0e 06 1f 8e'
	echo '{"number": 100.0, "icon:battery": false}' | ctl 0 set -
	assert_attr message 100.0
	echo '{"number": null}' | run 0 lcdsegctl set -
	assert_glass "$DASHES 00 8e"

	for line in '[1]' 7 '{"text": "1"' '{"text": 1} 2' '{"text": {"a": 1}}' \
		'{"text": null}' '{"number": true}' '{"text": "\u0000"}' "$(printf '{"text": "\377"}')" \
		"$(printf '%04000d' 0 | tr 0 '[')" "$(printf '%09000d' 0)"; do
		set_attr clear 1
		printf '%s\n{"icon:battery": 1}\n' "$line" | ctl 1 set -
		ok [ "$(wc -l </tmp/err)" = 1 ]
		assert_glass '00 00 00 00 10'
	done
	ctl 1 set - </dev/zero && has "$err" 'longer than 1 MiB'
	ctl 1 set - </dev/null && has "$err" 'no screen'
}

payloads() {
	local pair

	use_display instrument
	for pair in 21.50:21.50 NaN:---- -Infinity:---- 99999999999999999999:---- 1e400:---- 1e-400:0.000; do
		printf '\357\273\277{"number": %s}\n' "${pair%:*}" | run 0 lcdsegctl set -
		assert_attr message "${pair#*:}"
	done
	printf '%s\n' '{"blink": "ALL", "icon:battery": "70 %", "icon:maintenance": "On"}' \
		'{"blink": false, "icon:maintenance": "unavailable", "number": 12345, "text": ""}' |
		ctl 0 set -
	assert_glass '00 00 00 00 1e'
	assert_attr blink off
}

# after_bad_line COMMAND FIRST BAD FRAME
after_bad_line() {
	use_display instrument
	printf '%s\n' "$2" "$3" | ctl 1 "$1" -
	assert_glass "$4"
}

old_values() {
	local both='{"number": 1, "number1": 1}' bad

	for bad in '' 'e-3 °C' 1,234 "$(printf %09000d 1)"; do
		after_bad_line number 1 "$bad" "$DASHES"
	done
	after_bad_line set "$both" '{"number": 2, "icon:none": 1}' "$DASHES 00 06"
	after_bad_line set "$both" '{"number": 2' "$DASHES 00 00 40 40 40 00 40 40 40"
	after_bad_line set '{"number": 1, "text": "7"}' '{"number": "x", "number1": 1}' 07
	{ echo 1 && cat /dev/zero; } | ctl 1 number -
	assert_glass "$DASHES"
}

scroll_keeps_its_place() {
	use_display instrument
	start set text=1233333333 text1=7777777777
	sleep_ms 1200
	assert_glass 'a7 a7 a7 a7 00 0e 0e 0e 00 0e 0e 0e'
	ctl 0 set text=1233333333 text1=
	sleep_ms 250
	start text 1277777777
	assert_glass '07 07 07 07'
	start text 127777777
	assert_glass '06 e3 07 07'
	stop_all
}

blink_restarts() {
	use_display instrument
	ctl 0 set text=11
	start blink 2000 --digit 1
	sleep_ms 1200
	ctl 0 set text=17 blink=1
	assert_glass '00 07'
	ctl 0 set text=77
	assert_glass '00 07'
	ctl 0 set blink=2
	sleep_ms 900
	assert_glass '07 07'
	sleep_ms 500
	assert_glass 07
	ctl 0 set blink=off
	assert_glass '07 07'
	start set blink=2,icon:battery#2 icon:battery=2
	within 2 glass_is '07 00 00 00 10'
	run 0 lcdsegctl blink && has "$out" medium
	ctl 0 set blink=all
	run 0 lcdsegctl blink && has "$out" display
	stop_all
}

timeout_in_both_banks() {
	use_display instrument
	set_attr write_bank hidden
	start number --timeout 60 2
	set_attr write_bank shown
	sleep 30
	start number 1
	start number --line 1 --timeout 10 7°C
	sleep_ms 9800
	assert_glass '00 00 00 06 00 0f'
	sleep_ms 200
	assert_glass '00 00 00 06 00 00 40 40 40 00 40 40 40'
	ctl 0 text --line 1 7
	sleep 25
	set_attr bank 1
	assert_glass "$DASHES"
	set_attr bank 0
	assert_glass '00 00 00 06 00 00 00 00 00 00 00 0e'
	sleep 25
	assert_glass "$DASHES 00 00 00 00 00 00 00 0e"
	for run in $runs; do ok wait "$run"; done
	runs=
	ctl 0 number --timeout 0 1
	sleep 100
	assert_attr message 1
}

# The driver expires the reading of a killed writer. Without it, only a catchable signal can.
repeats_then_dies() {
	use_display instrument
	rm -f /tmp/fifo && mkfifo /tmp/fifo
	exec 3<>/tmp/fifo
	lcdsegctl number --timeout 1 - </tmp/fifo &
	for _ in 1 2 3 4 5; do
		echo 7 >&3
		sleep_ms 900
	done
	assert_count flips 3
	if with_module; then stop $! KILL; else stop $!; fi
	sleep_ms 150
	assert_glass "$DASHES"
	exec 3>&-
}

# The old reading must not show even in the first update: that would flip its elements too.
across_a_suspend() {
	use_display instrument
	set_attr number_timeout_ms 900
	set_attr number 1111
	sim reset 1
	suspend_and_resume 1
	sync_display
	assert_glass "$DASHES"
	assert_count flips 12
}

timeout_file() {
	use_display instrument
	assert_attr line1/number_timeout_ms 0
	assert_refused number_timeout_ms -1
	assert_refused number_timeout_ms 2147483648
	set_attr number 1
	sleep 5
	set_attr number_timeout_ms 5000
	assert_glass "$DASHES"
	assert_attr number_timeout_ms 5000
	set_attr align right
	assert_glass "$DASHES"
	set_attr number 1
	set_attr segments 07
	sleep 10
	assert_glass '07 00 00 06'
}

without_the_device() {
	use_display instrument
	mv "$DEV" /tmp/node
	printf '7\n7\n' | run 0 lcdsegctl text -
	run 1 lcdsegctl set text=1 text1=1
	mv /tmp/node "$DEV"
	assert_glass 07
}

# formats OPTIONS READING MESSAGE
formats() {
	# shellcheck disable=SC2086 # several options
	run 0 lcdsegctl number $1 -- "$2"
	assert_attr message "$3"
}

decimals_and_unit() {
	use_display instrument
	formats '--decimals 2' 7 7.00
	formats '--decimals 1' -0.04 0.0
	formats '--decimals 0' 9.5e1 95
	formats '--decimals 1' 9.96 10.0
	formats '--decimals 3' 123.449 123.4
	formats '--decimals 2' 123.449 123.4
	formats '--decimals 2' 1e99 ----
	formats '--decimals 2' nan ----
	formats '--decimals 2' 23.456°C 23.46
	formats '--decimals 1' 23.456°C 23.5
	formats '--decimals 0' 23.456°C 23°C
	formats '--unit A' 7 7A
	formats '--unit A --decimals 1' 7H 7.0H
	printf '1\n7\n' | ctl 0 number --line 1 --unit °C -
	assert_glass '00 0f d7 76 00 0f'
	sim reset 1
	for option in '--unit 5' --unit= '--decimals -1' '--timeout 1e3' '--timeout 0.0001' --timeout=; do
		# shellcheck disable=SC2086 # an option and its value
		ctl 2 number $option 1
	done
	ctl 1 number --timeout 1 0x1
	sleep 2
	assert_count transfers 0
}

once() {
	local frame

	use_display instrument
	ctl 0 text --once --align right 12
	assert_glass '00 00 06 e3'
	start text --once 1.2371
	for frame in '0e e3 a7 07' 'e3 a7 07 06' 'a7 07 06' '07 06' 06 ''; do
		assert_glass "$frame"
		sleep_ms 500
	done
	ok wait $!
	start text --once 11111111
	ctl 0 text 7
	ok wait $!
	assert_glass '00 00 00 07'
	start text --once 11111111
	stop $!
	assert_glass ''
	ctl 1 text --once --step 0 11111111 && has "$err" '--step 500'
	runs=
}

tests() {
	t_both 'a screen from words' words
	t_both 'a bad entry is named, and nothing changes' bad_entries
	t_both 'screens from JSON, and lines that are refused' json
	t_both 'the numbers and words of real payloads' payloads
	t_both 'a bad line of a feed leaves no old value' old_values
	t_both 'a text of the same length keeps the place in the scroll' scroll_keeps_its_place
	t_both 'a blink starts anew when its parts change, not when what they show does' blink_restarts
	t_both 'readings time out, in both banks' timeout_in_both_banks
	t_both 'a reading that repeats stays, until its writer dies' repeats_then_dies
	with_module && t 'time in suspend counts' across_a_suspend
	with_module && t 'number_timeout_ms' timeout_file
	with_module && t 'sysfs alone takes one change, but no screen of two' without_the_device
	t_both '--decimals and --unit' decimals_and_unit
	t_both 'text --once' once
}

main() {
	with_and_without_module tests
	finish
}
