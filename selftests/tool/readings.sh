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
	bus "$name" pcf85162 4 0
	compile "$FILES/$name.csv" "$FILES/$name.dtbo"
	overlay "$FILES/$name.dtbo" "$name"
}

# digit NUMBER [MARK]: the two rows that make it one byte of the frame
digit() { echo "${1}A,${1}B,${1}C,${2:+$1}${2:--} ${1}F,${1}G,${1}E,${1}D"; }

# shellcheck disable=SC2046 # a digit is two words
tree() {
	local points

	points="$(digit 1 DP) $(digit 2 DP) $(digit 3 DP) $(digit 4 DP)"
	# shellcheck disable=SC2086 # and so are these
	table four $points 2COL,4UNIT:%,4UNIT:V,4UNIT:m 4UNIT:Ω,4UNIT:k,-,-
	table first $(digit 1 DP) $(digit 2) $(digit 3) $(digit 4)
	table meter -,1B,1C,1DP -,-,-,- $(digit 2 DP) $(digit 3 DP) $(digit 4) 1MINUS,-,-,-
	table clock +missing,1F +font,legible 1ADEG,1B,1C,- -,-,-,- $(digit 2 COL) $(digit 3) $(digit 4)
	table two +lines,2,2 $(digit 1 DP/2UNIT:A) $(digit 2) $(digit 3 COMMA) $(digit 4) 4UNIT:V,-,-,-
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
	shows "$frame$byte${1:+ $*}"
}

# send READING: through sysfs if there is one
send() {
	if with_module; then put number "$1"; else run 0 lcdsegctl number -- "$1"; fi
}

# becomes READING TEXT [BYTE...]
becomes() {
	send "$1"
	shift
	looks "$@"
}

rounding() {
	use four
	becomes 23.456 23.46
	reads message 23.46
	becomes 9.9996 10.00
	becomes -0.0001 0.000
	becomes '  +7' ___7
	reads message 7
	becomes -1e-2 -0.01
	becomes ,5 __0.5
	becomes 12345 ----
	reads message ----
	becomes 1E3 1000
	becomes -1000 ----
	becomes 5. ___5
	becomes -Infinity ----
	becomes "0.$(printf %03000d 25)e2999" __2.5
	for word in nan None NULL unknown Unavailable n/a; do
		becomes 1 ___1
		becomes $word ----
	done
}

points_and_signs() {
	use first
	becomes 3.45678 3.457
	becomes 123.4 _123
	becomes 3.4 3.4__
	use meter
	becomes -199.94 199.9 80
	reads message -199.9
	becomes 2000 _---
	becomes 0.1234 _.123
	use clock
	becomes 13.5 13:5_
	use two
	ctl 0 number --line 1 1.25
	looks __1,3
}

units() {
	use four
	becomes 12.50V 12.50 20
	becomes '45 %' __45 40
	becomes 1mV ___1 30
	becomes 4.7kΩ __4.7 0c
	becomes 'nan V' ---- 20
	becomes 23.46°C '23*C'
	reads message 23°C
	becomes 123.4℃ 123.4
	becomes 1.234A 1.23A

	# A unit on digits must not cost the value.
	becomes '0.45 bar' _0.45
	becomes '1.49 bar' _1.49
	becomes '0.045 A' 0.045
	becomes '0.04 A' 0.04A
	becomes '7 A' __7A

	# Each of these would be taken for another unit, or for a numeral.
	becomes 1MV ___1
	becomes 1v ___1
	becomes 1mm ___1
	becomes 12s __12
	use first
	becomes 45% __45

	# The A of this line is wired to its point.
	use two
	becomes 12A 12
	ctl 0 number --line 1 7 V
	becomes 3V _3_7 80
}

units_and_icons() {
	use four
	ctl 0 icon % on
	becomes 1V ___1 60
	ctl 0 icon V && has "$out" 1/1
	put message 2
	looks 2___ 40
}

# The m of this line is wired to its first point.
prefix_on_point() {
	use prefix
	becomes '120 mV' 120
	becomes '12.5 mV' 12.5
	becomes '1.25 mV' 1.25 80
	becomes '1.25 V' _1.3 80
}

# restore: the frame that was saved last comes back
restore() { ctl 0 write --binary /tmp/frame; }

raw_writes_between() {
	use prefix
	becomes -5V __5 c0
	lcdsegctl -d "$DEV" read >/tmp/frame
	restore
	becomes 7 __7
	restore
	becomes 7 __7

	becomes -5V __5 c0
	put clear 1
	restore
	put message 7
	looks 7__

	# An icon that the user has lit stays, until a reading has used it.
	ctl 0 icon V on
	put clear 1
	restore
	becomes 7 __7 80
	becomes 7V __7 80
	becomes 7 __7
}

larger_digits() {
	use radio
	send 5V
	spells /radio.csv '1:A,C,D,F,G1/1G2 2:E,F,J,K'
	send 5O
	spells /radio.csv 2:A,D,F,G1,M
	put message 33
	spells /radio.csv '1:A,B,C,D,G1/1G2 2:A,B,C,D,G2'
}

refusals() {
	local value

	use four
	becomes 1V ___1 20
	sim reset 1
	for value in '' - . V 1.2.3 1,234.5 '1 000' 12:34 0x1f 0xff -0XA 0x 4k7 1e 1e+ --1 \
		'1 V V' 1½ 1abcdefghijklmnop; do
		! with_module || refuses number "$value"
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
	counted transfers 0
	reads message 1
}

notes() {
	use four
	ctl 0 number -12.5 mV
	looks -12.5 30
	run 0 lcdsegctl -d "$DEV" number 12345 && has "$err" "'12345' does not fit, so line 0"
	looks ----
	run 0 lcdsegctl -d "$DEV" number -inf && has "$err" 'is not a finite number'
}

as_programs_print_them() {
	use four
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
	use four
	told 1 "without its unit" '0.45 bar' '1.49 bar' 3W
	told 0 . 1V 4.7kΩ 23.46°C 7A
	told 1 'decimal comma' 1,234 -12,500
	told 0 . 1,23 0,125 1234,567 1,2345 1.234
	use prefix
	told 1 "'120 mV' without its unit" '120 mV'
}

from_pipe() {
	use four
	printf '%s\n' 1 99999 88888 2 77777 oops >/tmp/readings
	printf '23.456 V\r\n' >>/tmp/readings
	ctl 1 number - </tmp/readings
	looks 23.46 20
	is "$(echo "$err" | cut -d"'" -f2 | xargs)" '99999 77777 oops'
	ctl 1 number - </dev/null && has "$err" 'has no reading'
	looks 23.46 20
}

stays_put() {
	use four
	printf '%s\n' HELLO 7 | lcdsegctl -d "$DEV" text --step 20 -
	! with_module || put message HELLO
	becomes 7V ___7 20
	if with_module; then
		put align left
	else
		# The run sets the alignment, and then finds no line to show.
		printf '\0\n' | lcdsegctl text --align left - 2>/dev/null
	fi
	sleep 0.1
	looks ___7 20
	reads message 7

	put element '0 0 1'
	reads message ''
	put message 1
	looks 1

	# What scrolls starts again on the digits after its end.
	use first
	! with_module || put message HELLO
	becomes 3.4 3.4__
}

both_banks() {
	use four
	becomes 1V ___1 20
	put write_bank hidden
	becomes 2% ___1 20
	reads message 2
	put bank 1
	looks ___2 40
	becomes 3 ___2 40
	put bank 0
	looks ___3
}

legible_font() {
	use clock
	put message BAD
	looks _bAd
	becomes 5dB _5db
	use first
	put message BAD
	looks 8A0
	becomes 5dB ___5
}

clock_without_zero() {
	use clock
	date -s 09:05:00 >/dev/null
	ctl 0 clock --once
	looks _9:05
	use first
	ctl 0 clock --once
	looks 0905
}

tests() {
	each 'rounding, and dashes' rounding
	each 'lines with few points, a sign, a colon or a comma' points_and_signs
	each 'units on symbols, on digits, or left out' units
	each 'a unit is also an icon' units_and_icons
	each 'a prefix that is wired to a point' prefix_on_point
	each 'no sign or symbol outlives its reading' raw_writes_between
	each 'digits of 14 strokes, one with tied bars' larger_digits
	each 'what is no reading changes nothing' refusals
	each 'number tells of dashes' notes
	each 'number takes other minus signs and spaces' as_programs_print_them
	each 'number tells once what it leaves out or assumes' what_is_left_out
	each 'number from a pipe' from_pipe
	each 'a reading neither scrolls nor follows the alignment' stays_put
	each 'each bank has its reading and its unit' both_banks
	each 'the legible font' legible_font
	each 'the clock leaves out a 0 that its digit cannot show' clock_without_zero
}

# cost FILE VALUE: puts in $n the bytes that it takes after 1.111
cost() {
	put message 1.111
	sim reset 1
	put "$1" "$2"
	counted transfers 1
	count bytes
}

one_update() {
	local text_bytes

	use four
	cost message 23.46
	text_bytes=$n
	cost number 23.456
	is "$n" "$text_bytes"
	cost number 23.456V
	looks 23.46 20
}

# With this font, the half digit can no longer show a 1.
new_font() {
	use meter
	becomes 123.4 123.4
	cat "$LCD/map_seg7" >/tmp/font
	printf '\060' | dd of=/tmp/font bs=1 seek=49 conv=notrunc status=none
	ok dd if=/tmp/font of="$LCD/map_seg7" bs=128 status=none
	shows '00 0a c7 e5'
	reads message 123
}

main() {
	t 'a reading is one update, and costs what its text does' one_update
	t 'a new font fits a reading again' new_font
	both_ways tests
	finish
}
