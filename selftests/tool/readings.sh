# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Readings, through sysfs and through lcdsegctl on both of its ways, and the digits
# that cannot show every character

# table NAME ROW...: a display whose rows are its columns, or settings if they start with +
table() {
	local name="$1"
	shift

	printf '%s\n' "$@" | awk 'BEGIN { print "chip,pcf85162" }
		sub(/^\+/, "") { print; next }
		!column { print "S,BP0,BP1,BP2,BP3" }
		{ print column++ "," $0 }' >"$FILES/$name.csv"
	table_display "$name" pcf85162 4 0
}

# digit NUMBER [MARK]: the two rows that make it one byte of the frame
digit() { echo "${1}A,${1}B,${1}C,${2:+$1}${2:--} ${1}F,${1}G,${1}E,${1}D"; }

# shellcheck disable=SC2046 # a digit is two words
tree() {
	local points

	points="$(digit 1 DP) $(digit 2 DP) $(digit 3 DP) $(digit 4 DP)"
	# shellcheck disable=SC2086 # and so are these
	table four $points 2COL,4UNIT:%,4UNIT:V,4UNIT:m 4UNIT:Ω,4UNIT:k,-,-
	table first +font,kernel $(digit 1 DP) $(digit 2) $(digit 3) $(digit 4)
	table meter -,1B,1C,1DP -,-,-,- $(digit 2 DP) $(digit 3 DP) $(digit 4) 1MINUS,-,-,-
	table clock +missing,1F 1ADEG,1B,1C,- -,-,-,- $(digit 2 COL) $(digit 3) $(digit 4)
	table two +lines,2,2 $(digit 1 DP/2UNIT:A) $(digit 2) $(digit 3 COMMA) $(digit 4) 4UNIT:V,-,-,-
	table shared +lines,1,1 $(digit 1) $(digit 2) mains/1UNIT:V/2UNIT:A,2UNIT:W,-,-
	table prefix $(digit 1 DP/icon:m) $(digit 2 DP) $(digit 3) V,minus/1MINUS,-,-
	table radio 1F,1H,1E,1K 1A,1I/1L,1G1/1G2,1D 1B,1J,1C,1M \
		2F,2H,2E,2K 2A,2I,2G1,2D 2B,2J,2C,2M 2L,2G2,-,-
}

# looks TEXT [BYTE...]: the digits show TEXT, where _ is a blank one and * a degree sign,
# and the bytes after them are these. Any of . , : is the digit's mark.
looks() {
	local rest="$1" frame='' byte='' shape

	shift
	while [ -n "$rest" ]; do
		case $rest in
		[.,:]*) shape= ;;
		0*) shape=eb ;; 1*) shape=60 ;; 2*) shape=c7 ;; 3*) shape=e5 ;; 4*) shape=6c ;;
		5*) shape=ad ;; 6*) shape=af ;; 7*) shape=e0 ;; 8*) shape=ef ;; 9*) shape='ed' ;;
		A*) shape=ee ;; b*) shape=2f ;; C*) shape=8b ;; d*) shape=67 ;;
		-*) shape=04 ;; \**) shape=cc ;; _*) shape=00 ;;
		*) fail "no shape for '$rest'" || return ;;
		esac
		if [ -n "$shape" ]; then
			frame=$frame${byte:+$byte } byte=$shape
		else
			byte=$(printf %02x $((0x$byte | 0x10)))
		fi
		rest=${rest#?}
	done
	assert_glass "$frame$byte${1:+ $*}"
}

# send READING: through sysfs if there is one
send() {
	if with_module; then set_attr number "$1"; else run 0 lcdsegctl number -- "$1"; fi
}

# assert_reading READING TEXT [BYTE...]
assert_reading() {
	send "$1"
	shift
	looks "$@"
}

rounding() {
	use_display four
	assert_reading 23.456 23.46
	assert_attr message 23.46
	assert_reading 9.9996 10.00
	assert_reading -0.0001 0.000
	assert_reading '  +7' ___7
	assert_attr message 7
	assert_reading -1e-2 -0.01
	assert_reading ,5 __0.5
	assert_reading 12345 ----
	assert_attr message ----
	assert_reading 1E3 1000
	assert_reading -1000 ----
	assert_reading 5. ___5
	assert_reading -Infinity ----
	assert_reading "0.$(printf %03000d 25)e2999" __2.5
	for word in nan None NULL unknown Unavailable n/a; do
		assert_reading 1 ___1
		assert_reading $word ----
	done
}

points_and_signs() {
	use_display first
	assert_reading 3.45678 3.457
	assert_reading 123.4 _123
	assert_reading 3.4 3.4__
	use_display meter
	assert_reading -199.94 199.9 80
	assert_attr message -199.9
	assert_reading 2000 _---
	assert_reading 0.1234 _.123
	use_display clock
	assert_reading 13.5 13:5_
	use_display two
	ctl 0 number --line 1 1.25
	looks __1,3
}

units() {
	use_display four
	assert_reading 12.50V 12.50 20
	! with_module || assert_count transfers 1
	assert_reading '45 %' __45 40
	assert_reading 1mV ___1 30
	assert_reading 4.7kΩ __4.7 0c
	assert_reading 1MV 1000 24
	assert_reading 'nan V' ---- 20
	assert_reading 23.46°C '23*C'
	assert_attr message 23°C
	assert_reading 123.4℃ 123.4
	assert_reading 1.234A 1.23A

	# A unit on digits must not cost the value.
	assert_reading '0.45 bar' _0.45
	assert_reading '1.49 bar' _1.49
	assert_reading '0.045 A' 0.045
	assert_reading '0.04 A' 0.04A
	assert_reading '7 A' __7A

	# Each of these would be taken for another unit, or for a numeral.
	assert_reading 1v ___1
	assert_reading 1mm ___1
	assert_reading 12s __12
	use_display first
	assert_reading 45% __45

	# The A of this line is wired to its point.
	use_display two
	assert_reading 12A 12
	ctl 0 number --line 1 7 V
	assert_reading 3V _3_7 80
}

units_and_icons() {
	use_display four
	ctl 0 icon % on
	assert_reading 1V ___1 60
	ctl 0 icon V && has "$out" 1/1
	set_attr message 2
	looks 2___ 40
}

# The m of this line is wired to its first point.
prefix_on_point() {
	use_display prefix
	assert_reading '120 mV' 120
	assert_reading '12.5 mV' 12.5
	assert_reading '1.25 mV' 1.25 80
	assert_reading '1.25 V' _1.3 80
}

# second READING TEXT [BYTE...]: the same as assert_reading, for line 1
second() { run 0 lcdsegctl -d "$DEV" number --line 1 "$1" && shift && looks "$@"; }

# The V of the first line and the A of the second are one element.
shared_unit() {
	use_display shared
	assert_reading 1V 1_ 80
	second 2W 12 c0
	second 3A 13 80
	assert_reading 4 43 80
	assert_reading 5V 53 80
	set_attr message 6
	looks 63 80
	second 7 67
	assert_reading 8V 87 80
	ctl 0 text --line 1 9
	looks 89 80

	# The other bank's reading has no say, nor has one that a raw write has ended.
	set_attr write_bank hidden
	second 1A 89 80
	second 2 89 80
	set_attr bank 1
	looks _2
	set_attr write_bank shown
	second 3A _3 80
	set_attr element '3 0 1'
	assert_reading 4 49
}

# restore: the frame that was saved last comes back
restore() { ctl 0 write --binary /tmp/frame; }

raw_writes_between() {
	use_display prefix
	assert_reading -5V __5 c0
	lcdsegctl -d "$DEV" read >/tmp/frame
	restore
	assert_reading 7 __7
	restore
	assert_reading 7 __7

	assert_reading -5V __5 c0
	set_attr clear 1
	restore
	set_attr message 7
	looks 7__

	# An icon that the user has lit stays, until a reading has used it.
	ctl 0 icon V on
	assert_reading 7 __7 80
	assert_reading 7V __7 80
	assert_reading 7 __7

	# A clear forgets that the user had lit it.
	ctl 0 icon V on
	set_attr clear 1
	restore
	assert_reading 7 __7
}

larger_digits() {
	use_display radio
	send 5V
	assert_lit /radio.csv '1:A,C,D,F,G1/1G2 2:E,F,J,K'
	send 5O
	assert_lit /radio.csv 2:A,D,F,G1,M
	set_attr message 33
	assert_lit /radio.csv '1:A,B,C,D,G1/1G2 2:A,B,C,D,G2'
}

refusals() {
	local value

	use_display four
	assert_reading 1V ___1 20
	sim reset 1
	for value in '' - . V 1.2.3 1,234.5 '1 000' 12:34 0x1f 0xff -0XA 0x 4k7 1e 1e+ --1 \
		'1 V V' 1½ 1abcdefghijklmnop; do
		! with_module || assert_refused number "$value"
		ctl 1 number -- "$value" && has "$err" 'is not a reading'
	done
	ctl 1 number "$(printf %04096d 1)" && has "$err" 'longer than 4095'
	ctl 1 number --line 1 1 && has "$err" 'has no line 1'
	if with_module; then
		printf '2\0003' >/tmp/value
		run 1 dd if=/tmp/value of="$LCD/number" && has "$err" 'Invalid argument'
		printf %05000d 1 >/tmp/value
		run 1 dd if=/tmp/value of="$LCD/number" bs=8k && has "$err" 'Message too long'
	fi
	assert_count transfers 0
	assert_attr message 1
}

notes() {
	use_display four
	ctl 0 number -12.5 mV
	looks -12.5 30
	run 0 lcdsegctl -d "$DEV" number 12345 && has "$err" "'12345' does not fit, so line 0"
	looks ----
	run 0 lcdsegctl -d "$DEV" number -inf && has "$err" 'is not a finite number'
}

as_programs_print_them() {
	use_display four
	printf '\357\273\277\342\210\2221.5e\342\210\2221\302\240V\n' >/tmp/readings
	ctl 0 number - </tmp/readings
	looks -0.15 20
	ctl 0 number "$(printf '2\t%%')"
	looks ___2 40
}

# told COUNT WORDS READING...: from a pipe, these bring so many notes with those words
told() {
	local count="$1" words="$2"
	shift 2

	printf '%s\n' "$@" >/tmp/readings
	run 0 lcdsegctl -d "$DEV" number - </tmp/readings
	is "$(grep -c "$words" /tmp/err)" "$count"
}

what_is_left_out() {
	use_display four
	told 1 "without its unit" '0.45 bar' '1.49 bar' 3W
	told 0 . 1V 4.7kΩ 23.46°C 7A
	ctl 1 number -12,500 && has "$err" 'either of two numbers'
	told 0 . 1,23 0,125 1234,567 1,2345 1.234
	use_display prefix
	told 1 "'120 mV' without its unit" '120 mV'
}

from_pipe() {
	use_display four
	printf '%s\n' 1 99999 88888 2 77777 oops >/tmp/readings
	printf '23.456 V\r\n' >>/tmp/readings
	ctl 1 number - </tmp/readings
	looks 23.46 20
	is "$(echo "$err" | cut -d"'" -f2 | xargs)" '99999 77777 oops'
	ctl 1 number - </dev/null && has "$err" 'has no reading'
	looks 23.46 20
}

stays_put() {
	use_display four
	printf '%s\n' HELLO 7 | lcdsegctl -d "$DEV" text --step 20 -
	! with_module || set_attr message HELLO
	assert_reading 7V ___7 20
	if with_module; then
		set_attr align left
	else
		# The run sets the alignment, and then finds no line to show.
		printf '\0\n' | lcdsegctl text --align left - 2>/dev/null
	fi
	sleep 0.1
	looks ___7 20
	assert_attr message 7

	set_attr element '0 0 1'
	assert_attr message ''
	set_attr message 1
	looks 1

	# What scrolls starts again on the digits after its end.
	use_display first
	! with_module || set_attr message HELLO
	assert_reading 3.4 3.4__
}

both_banks() {
	use_display four
	assert_reading 1V ___1 20
	set_attr write_bank hidden
	assert_reading 2% ___1 20
	assert_attr message 2
	set_attr bank 1
	looks ___2 40
	assert_reading 3 ___2 40
	set_attr bank 0
	looks ___3
}

legible_font() {
	use_display clock
	set_attr message BAD
	looks _bAd
	assert_reading 5dB _5db
	use_display first
	set_attr message BAD
	looks 8A0
	assert_reading 5dB ___5
}

clock_without_zero() {
	use_display clock
	date -s 09:05:00 >/dev/null
	ctl 0 clock --once
	looks _9:05
	use_display first
	ctl 0 clock --once
	looks 0905
}

tests() {
	t_both 'rounding, and dashes' rounding
	t_both 'lines with few points, a sign, a colon or a comma' points_and_signs
	t_both 'units on symbols, on digits, or left out' units
	t_both 'a unit is also an icon' units_and_icons
	t_both 'a prefix that is wired to a point' prefix_on_point
	t_both 'one element that is a unit of two lines' shared_unit
	t_both 'no sign or symbol outlives its reading' raw_writes_between
	t_both 'digits of 14 strokes, one with tied bars' larger_digits
	t_both 'what is no reading changes nothing' refusals
	t_both 'number tells of dashes' notes
	t_both 'number takes other minus signs and spaces' as_programs_print_them
	t_both 'number tells once what it leaves out or assumes' what_is_left_out
	t_both 'number from a pipe' from_pipe
	t_both 'a reading neither scrolls nor follows the alignment' stays_put
	t_both 'each bank has its reading and its unit' both_banks
	t_both 'the legible font' legible_font
	t_both 'the clock leaves out a 0 that its digit cannot show' clock_without_zero
}

# With this font, the half digit can no longer show a 1.
new_font() {
	use_display meter
	assert_reading 123.4 123.4
	cat "$LCD/map_seg7" >/tmp/font
	printf '\060' | dd of=/tmp/font bs=1 seek=49 conv=notrunc status=none
	ok dd if=/tmp/font of="$LCD/map_seg7" bs=128 status=none
	assert_glass '00 0a c7 e5'
	assert_attr message 123
}

main() {
	t 'a new font fits a reading again' new_font
	with_and_without_module tests
	finish
}
