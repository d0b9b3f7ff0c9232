# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# Units, the font and the messages in a pin table, and the readings that check draws with them

# shellcheck source=selftests/lib/cells.sh
. "$TOP/selftests/lib/cells.sh"

# units NODE 'COLUMN:UNIT...'
units() {
	local columns names i found=()

	read -ra columns < <(property "38/$1" units 2>/dev/null)
	read -ra names < <(property "38/$1" unit-names -ts 2>/dev/null)
	for i in "${!names[@]}"; do found+=("${columns[2 * i]}:${names[i]}"); done
	is "${found[*]}" "$2"
}

named_units() {
	assert_no_note lines,1,1 1UNIT:V celsius/2UNIT:°C '2 unit: km/h' 1UNIT:m/s/icon:Fast \
		{1,2}{A..G}
	units digits '0:V 3:m/s' && units digits-1 '1:degC 2:km/h'
	assert_leds 'v celsius km/h Fast'
}

shared_elements() {
	assert_no_note '' ring/1UNIT:°C/1UNIT:°F foot/1UNIT:°C 1UNIT:kΩ/1DP 1{A..G}
	units digits '0:degC 0:degF 1:degC 2:kOhm' && assert_leds 'ring foot kω'
	is "$(property 38/digits/digit@0 decimal-point)" '2 0'
}

one_unit_twice() {
	assert_no_note lines,1,1 1UNIT:V 2UNIT:V 1UNIT:m 1UNIT:M {1,2}{A..G}
	units digits '0:V 2:m 3:M' && units digits-1 1:V && assert_leds 'V-1 V-2 m-1 M-1'
}

usual_units() {
	assert_no_note '' V % °C kg km/h m icon:M Ω µ bell 1{A..G}
	units digits '0:V 1:% 2:degC 3:kg 4:km/h 5:m 6:M 7:Ohm 8:u'
	assert_leds 'v % °c kg km/h m M ω µ bell'
	assert_no_note '' KWH mv MW percent icon:K 1{A..G} && units digits '0:kWh 1:mV 2:MW 3:% 4:K 4:k'
	assert_no_note '' mw icon:v kg#1 1{A..G} && units digits ''
	assert_no_note '' V volt/1UNIT:V 1{A..G} && units digits 1:V
	assert_no_note '' V kg && assert_leds 'v kg'
	assert_checked $'units: Ohm, V, A, k, Hz, W\n' '' 1{A..G} \
		Ohms VOLTS amp kilo Hertz watts voltage
}

doubtful_units() {
	local name

	for name in K LB MIN min H BAR; do
		assert_note "('$name'): read as the unit" '' "$name" 1{A..G}
		assert_no_note lines,1,1 "$name" {1,2}{A..G}
		assert_no_note '' "$name"
	done
	assert_note 'write icon:lb' '' LB 1{A..G} && units digits 0:lb
	assert_no_note '' icon:lb 1UNIT:min k 1{A..G} && units digits '1:min 0:lb 2:k'
}

# What check suggests has to keep the LEDs' names.
several_lines() {
	local cells

	assert_no_note lines,1,1 V icon:M bell {1,2}{A..G} && units digits '' && units digits-1 ''
	run 0 "$CTL" check - < <(table lines,1,1 V icon:M bell {1,2}{A..G})
	mapfile -t cells < <(sed -n 's/^  \(.*\)<N>UNIT:/\11UNIT:/p' <<<"$out")
	assert_no_note lines,1,1 "${cells[@]}" {1,2}{A..G} && units digits '0:V 1:M' &&
		assert_leds 'v M'
}

font() {
	assert_no_note '' 1{A..G} && is "$(property 38 font)" legible
	assert_no_note font,kernel 1{A..G} && ok not grep -q font <<<"$out"
	assert_note 'font is kernel or legible; the row is passed over' font,Arial 1BC
	run 0 "$CTL" check - B < <(table '' 1{A..G}) && has "$out" 'Frame: 3e'
	run 0 "$CTL" check --font kernel - B < <(table '' 1{A..G}) && has "$out" 'Frame: fe'
}

messages() {
	local odd='-1,5°"\ /*??/'

	assert_no_note 'lines,1,1,1;message,HI,,"-1,5°""\ /*??/"' {1..3}{A..G}
	is "$(property 38/digits default-message)" HI
	ok not property 38/digits-1 default-message 2>/dev/null
	is "$(property 38/digits-2 default-message -ts)" "$odd"
	run 0 "$CTL" check --message ,Lo - < <(table lines,1,1 {1,2}{A..G})
	has "$out" $'digit 2: 7 strokes\n  message: Lo'
	run 0 "$CTL" check - < <(echo message,,Lo && table lines,1,1 {1,2}{A..G} | sed 's/,/  /')
	has "$out" $'digit 2: 7 strokes\n  message: Lo'

	# These rows may be titles.
	assert_note 'more values than the glass has lines' message,A,B 1{A..G}
	run 0 timeout 20 "$CTL" overlay - < <(table "message,$(printf %01000000d 1)" 1{A..G})
	has "$err" 'a message has up to 1024 bytes'
	assert_note 'ASCII and degree signs' message,é 1{A..G} && ok not grep -q default-message <<<"$out"
	assert_note 'passed over as a title' Message,board 1{A..G} && ok not grep -q board <<<"$out"
	run 1 "$CTL" overlay --message $'1\n2' - < <(table '' 1{A..G}) && has "$err" 'control characters'
}

refusals() {
	assert_error 'the table has no digit 2' '' 1{A..G} 2UNIT:V
	assert_error 'digits count from 1' '' 1{A..G} 0UNIT:V
	assert_error "no reading can have the unit '24h'" '' 1{A..G} 1UNIT:24h
	assert_error "no reading can have the unit ''" '' 1{A..G} 1UNIT:
	assert_error 'marks of its own line' lines,1,1 {1,2}{A..G} 1DP/1UNIT:V/2UNIT:V
	assert_error 'give each part of a unit a name' '' 1{A..G} 1UNIT:V 1UNIT:V
	assert_error '4 units at most' '' 1{A..G} 1UNIT:a/1UNIT:b/1UNIT:c/1UNIT:d/1UNIT:f
	assert_error '32 units at most' '' 1{A..G} part{1..33}/1UNIT:V
	assert_note 'as in 4UNIT:V' '' 1{A..G} UNIT:V
}

# assert_drawn TABLE 'SAID' 'LIT ICON...' READING...
assert_drawn() {
	run 0 "$CTL" check "$TOP/dts/glasses/$1.csv" --number "${@:4}" && has "$out" "$2"
	is "$(grep -o '\[#\] [^ ]*' <<<"$out" | cut -c5- | xargs)" "$3"
}

readings() {
	assert_drawn vim-332 'Line 0 shows -1.235' 'k omg' -1.2345kΩ
	assert_drawn vim-332 'Line 0 shows 12.50' 'v m' '12.50 mV'
	assert_drawn vim-332 'Line 0 shows dashes, since the reading does not fit' '' 2000
	assert_drawn vim-332 'is no finite number' '' -inf
	assert_drawn lywsd03mmc $'Line 0 shows 23.5\nLine 1 shows 45' 'percent unit-a unit-c' \
		23.46°C 45%
	assert_drawn lywsd03mmc 'Line 0 shows 74.2' 'unit-a unit-b' 74.2°F
	assert_drawn lywsd03mmc 'Line 0 shows 74.2' 'unit-a unit-b' 74.2degF
	assert_drawn instrument-4-6 $'Line 0 shows 23°C\nLine 1 shows 23.46' celsius 23.46°C 23.46°C
	run 1 "$CTL" check "$TOP/dts/glasses/vim-332.csv" --number 1.2.3
	has "$err" "'1.2.3' is" && is "$out" ''
	run 2 "$CTL" check "$TOP/dts/glasses/vim-332.csv" --number
}

main() {
	t 'UNIT: names the line, and is an icon too' named_units
	t 'a unit of two elements, and an element with several roles' shared_elements
	t 'units that would have one name' one_unit_twice
	t 'the usual units, also spelt out, on a glass of one line' usual_units
	t 'noted: units whose names have other uses' doubtful_units
	t 'with more lines, check suggests cells that work' several_lines
	t 'the legible font' font
	t 'default messages' messages
	t 'wrong units' refusals
	t 'check --number on the shipped glasses' readings
	finish
}
