# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# What the cells and settings of a pin table mean, and the notes on doubtful ones

# shellcheck source=selftests/lib/cells.sh
. "$TOP/selftests/lib/cells.sh"

NONE='65535 65535'

# digit INDEX PROPERTY COLUMNS: "-" among the columns is an absent stroke
digit() {
	local wanted

	wanted=$(sed "s/[0-9]\+/& 0/g; s/-/$NONE/g" <<<"$3")
	is "$(property "38/${LINE:-digits}/digit@$1" "$2" 2>/dev/null)" "$wanted"
}

half_digit() {
	assert_no_note '' 1BC 2{A..G} && digit 0 segments '- 0 0 - - - -' && assert_leds ''
	assert_no_note '' 1B 1C 2{A..G} && digit 0 segments '- 0 1 - - - -'
	assert_no_note '' 1B/C 2{A..G} && digit 0 segments '- 0 0 - - - -' && assert_leds ''
}

tied_strokes() {
	assert_no_note missing,1F 1A/1D/1G 1B 1C 1E km/h
	digit 0 segments '0 1 2 0 3 - 0'
	assert_leds km/h
}

marks() {
	assert_no_note '' 1BC 2{A..G} minus/1MINUS/1PLUS 1PLUS 1DP/1COL 1COL 2DEG km/h/2DP
	digit 0 minus 8 && digit 0 plus '8 9'
	digit 0 decimal-point 10 && digit 0 colon '10 11'
	digit 1 degree 12 && digit 1 decimal-point 13
	assert_leds 'minus km/h'
}

clock_colon() {
	assert_no_note '' COL {1..4}{A..G} && digit 1 colon 0 && assert_leds col
	assert_no_note order,right-to-left COL {1..4}{A..G} && digit 1 colon 0
	assert_no_note '' icon:COL {1..4}{A..G} && digit 1 colon '' && assert_leds COL
	assert_note "('COL'): read as the icon" '' COL {1..3}{A..G} && digit 1 colon ''
	assert_note "('COL'): read as the icon" '' COL {1..4}{A..G} 2COL && digit 1 colon 29
}

literal_icons() {
	assert_no_note '' 1{A..G} icon:24H icon:m icon:M icon:1A/2A icon:Bar#1 icon:Bar#2 \
		1DP/icon:P1
	assert_leds '24H m M 1A/2A Bar P1'
	digit 0 decimal-point 13
}

sheet_letters() {
	assert_no_note strokes,G=G1,M=G2,J=I,K=J,Q=K,P=L,N=M 1{A..H} 1{J,K,M,N,P,Q}
	digit 0 segments '0 1 2 3 4 5 6 10 7 8 9 13 12 11'
	assert_no_note 'strokes,H = DP;missing,1G' 1{A..F} 1H && digit 0 decimal-point 6
}

right_to_left() {
	assert_no_note 'order,right-to-left;lines,2,2' 1{A..G} 2BC 2DP 2MINUS {3,4}{A..G}
	digit 0 segments '- 7 7 - - - -' && digit 0 decimal-point 8 && digit 0 minus 9
	digit 1 segments '0 1 2 3 4 5 6'
	LINE=digits-1 digit 0 segments '17 18 19 20 21 22 23'
}

from_zero() {
	assert_no_note 'first-digit,0;missing,1F' 0BC 1{A..E} 1G DP0 0MINUS 1UNIT:V
	digit 0 decimal-point 7 && digit 0 minus 8 && digit 1 segments '1 2 3 4 5 - 6'
	assert_no_note 'first-digit,0;order,right-to-left' {A..G}0 {A..G}1 BC
	digit 1 segments '0 1 2 3 4 5 6' && assert_leds bc
	assert_error "add the row 'first-digit,0'" '' 0{A..G}
	assert_note "add the row 'first-digit,0'" lines,1 {A..G}0 {A..G}1
	assert_error 'stroke 0G is missing' first-digit,0 0{A..F}
	assert_error 'digit 0 is missing' first-digit,0 1{A..G}
}

middle_bar() {
	assert_no_note strokes,G=G1/G2 1{A..M} 2{A..G}
	digit 0 segments '0 1 2 3 4 5 6 6 7 8 9 10 11 12' && digit 1 segments '13 14 15 16 17 18 19'
	assert_error G=G1/G2 '' 1{A..M}
	assert_note "not 'G=G1/DP'" strokes,G=G1/DP 1B 1C
}

quoted_names() {
	assert_no_note '' "'1"{A..G}"'" "'1DP'" "‘bell’" "'-'" "''"
	digit 0 segments '0 1 2 3 4 5 6' && digit 0 decimal-point 7 && assert_leds bell
	assert_note 'write 1MINUS' '' {1,2}{A..G} "'p1'" "'sign'" "'2MINUS'" "'3DP'" "'0A'"
	digit 0 decimal-point 14 && assert_leds "sign '2minus' '3dp' '0a'"
	has "$notes" 'read as the point after digit 1'
	assert_note 'without its quotes it does not fit' '' 1{A..G} bell "'bell'" "'1DP'"
	assert_leds "bell 'bell'" && digit 0 decimal-point 9
	assert_note 'without its quotes' rotate,180 1{A..G} "'p1'" && assert_leds "'p1'"
	assert_note 'without its quotes' points,left 1{A..G} "'1DP'" && assert_leds "'1dp'"
	assert_error 'stroke 1G is missing' lines,1 "'1"{A..F}"'"
}

# Each of these would be refused for something that only follows from it.
first_causes() {
	local name

	assert_error 'after a line of 2, the next starts with digit 3' lines,2,1 {1,2,1}{A..G} AM AM
	assert_error 'digits count on through the lines' '' {1,1}{A..G}
	for name in lG 16 G1 1С; do
		assert_error "('$name'): read as an icon, and stroke 1G is missing" '' 1{A..F} T1 \
			"$name"
	done
	assert_error 'if nothing is there, write -' '' .. .. && has "$err" 'the steps of a bar'
	assert_error 'a mark has the number of its digit' '' {1,2}{A..G} DP DP
	assert_error 'a stroke has the number of its digit' '' {A..G} {A..G}
}

upside_down() {
	assert_no_note rotate,180 {1..3}{A..G} 1COL
	digit 2 segments '3 4 5 0 1 2 6' && digit 1 colon 21
	assert_no_note rotate,180 1{A1,B,C,D1,E,F,G1,G2,H,I,J,K,L,M,A2,D2}
	digit 0 segments '15 4 5 14 1 2 7 6 13 12 11 10 9 8 3 0'
	assert_note "('1DP'): text will not light this" rotate,180 {1,2}{A..G} 1DP 2COL
	ok not grep -q 'decimal-point\|colon' <<<"$out"
}

alignment() {
	assert_no_note 'align,right;lines,1,1' {1,2}{A..G}
	is "$(property 38/digits align) $(property 38/digits-1 align)" 'right right'
	assert_no_note align,left 1BC 2{A..G} && is "$(property 38/digits align)" left
	assert_compiles --align right --missing 1A - < <(table '' 1{B..G})
	is "$(property 38/digits align)" right
}

other_spellings() {
	assert_no_note lines,2 {A..G}1 {A..G}2 L1 L2 && digit 1 segments '7 8 9 10 11 12 13' &&
		assert_leds 'l1 l2'
	assert_no_note '' {A..G}1 DP1 && digit 0 segments '0 1 2 3 4 5 6'
	assert_no_note 'order,right-to-left;missing,2MINUS' s1{a..g} s2bc s2dp sA
	digit 0 segments '- 7 7 - - - -' && digit 0 decimal-point 8 && assert_leds sa
	assert_no_note '' 1{A..G} A2 B2 S1 && assert_leds 'a2 b2 s1'
}

every_chip() {
	local chip

	for chip in pcf85162 pcf8551 bu9792 ht16c21 ht1621; do
		assert_compiles --chip $chip - < <(table '' 1{A..G} 1MINUS 1DP/1COL {A..G}2 2DEG)
		is "$notes" '' && assert_leds '' && is "$(grep -c digit@ <<<"$out")" 2
		assert_compiles --chip $chip - < <(table Order,AB-12 1{A..G} 2AC 2MINUS)
		assert_leds '2ac 2minus' && has "$notes" 'order is left-to-right or right-to-left; the row'
	done
}

# misfit NAME REASON 'SETTING...' CELL...: among those cells, the name is the only icon
misfit() {
	assert_note "('$1'): read as the icon '${1,,}'; $2" "${@:3}" "$1" && assert_leds "${1,,}"
}

misfits() {
	local name

	for name in 1A/2A 1A/1DP 1A/bell; do
		misfit $name 'an element that is a stroke can only be' '' {1,2}{A..G}
	done
	assert_error "('1A/2A'): an element can be" '' 1A/2A {1,2}{B..G}
	assert_error "('1A/1DP'): an element can be" '' 1A/1DP 1{B..G}
	assert_error "('1A/bell'): an element can be" '' 1A/bell 1{B..G}
	misfit 2F/2A 'the digit has these strokes' '' 1BC 2{A..G} && digit 0 segments '- 0 0 - - - -'
	misfit 1G1/1G2 'the digit has these strokes' '' 1{A..G}
	misfit 2BC "for a further digit, count it in the row 'lines'" lines,1 1{A..G}
	misfit 3BC 'its digit or an earlier one lacks strokes' '' 1{A..G}
	misfit 2DP 'a mark takes the number of its digit' '' 1BC
	misfit 1DP/2DP 'marks share an element only within a line' lines,1,1 1BC 2BC
	misfit 2MINUS 'a sign belongs to the leftmost digit' '' 1BC 2{A..G}
	misfit 1MINUS 'a sign belongs to the leftmost digit' order,right-to-left 1{A..G} 2BC
	misfit 1DP/1COL 'the mark has all the elements' '' 1BC 1COL{,,,}
	assert_note 'another cell has the icon' '' 1BC bell bell/1DP && assert_leds 'bell bell/1dp'
	assert_note 'lacks strokes' '' 1{A..G} {A..E}2 1MINUS
	assert_leds 'a2 b2 c2 d2 e2' && digit 0 minus 12
}

no_misfits() {
	assert_error 'stroke 2G is missing' lines,2 1{A..G} {A..F}2
	assert_error "('1BC'): is there twice" '' 1BC 1BC
	assert_error 'digits count on through the lines' lines,2,2 1BC 2{A..G} {1,2}{A..G}
}

doubtful_icons() {
	local name

	for name in 1. COL1 'DP 2' n/a none x 1N COM2 '**1DP**' '1:00 AM' 0BC '1DP 1COL'; do
		assert_note "('$name'): read as the icon" '' 1{A..G} "$name"
		assert_no_note '' 1{A..G} "icon:$name"
	done
}

signs() {
	local name

	for name in MINUS sign NEG Minus_sign +/- ± '\-'; do
		assert_note 'if it is the sign before the digits, write 1MINUS' '' 1{A..G} "$name"
	done
	assert_note 'write 2PLUS' order,right-to-left {1,2}{A..G} +
	assert_no_note '' 1{A..G} signal +5 && assert_no_note '' minus
}

unknown_strokes() {
	assert_note "('MS_100_A'): read as an icon, as are those like it with B to G" '' \
		MS_100_{A..G}
	assert_note "('a_tens'): read as an icon" '' 1{A..G} {a..g}_tens
	assert_note '7 names are read as icons, and none as a stroke' '' T{1..7}
	assert_no_note '' T{1..6} icon:T7 bar#{1..9} &&
		assert_no_note '' 1{A..G} T{1..9} face-{a..f}
}

doubtful_rows() {
	assert_note "('addr'): passed over as a title" 'addr,39h;half_bias;bias,' bell
	has "$notes" "('half_bias'): passed over" && has "$notes" "('bias'): passed over"
	assert_note "('low'): read as far as the line break" '' $'"low\nbatt"'
	assert_note "('#REF!'): the row is passed over as a remark" '' $'bell\n#REF!,alarm'
	assert_compiles - <<<$'chip,pcf85134\nPIN,S,BP0,Wire\n#1,0,bell\n2,1,alarm,red\nbias,half'
	has "$notes" "('#1'): the row is passed over as a remark"
	has "$notes" "('Wire'): passed over with its cells"
	has "$notes" "('half'): passed over, since it is no output"
	assert_compiles - <<<$'chip,pcf85134\nLCD,BP0\nSEG1,bell'
	has "$notes" "('LCD'): read as the chip's outputs"
}

mistyped_settings() {
	local row

	for row in point,left 'points left' 'points: left' points=left pionts,left; do
		assert_note "start the row with 'points,'" "$row" 1{A..G}
	done
	assert_note "start the row with 'order,'" oder,right-to-left 1{A..G}
	assert_note "start the row with 'first-digit,'" 'first=0' 1{A..G}
	assert_no_note 'Panel 7;Front glass' 1{A..G}
	assert_error "write 'message' in lower case" Message,8 1{A..G}
	assert_note "write 'message' in lower case" MESSAGE,HI 1{A..G}
}

points_before_digits() {
	assert_note "add the row 'points,left'" '' DP1 1{A..G} DP2 2{A..G}
	assert_note "add the row 'points,left'" '' DP1 1{C..E} DP2 2{A..G} 1{A,B,F,G}
	assert_no_note '' 1{A..G} DP1 2{A..G} DP2 && assert_no_note '' DP2 2{A..G} DP1 1{A..G}
	assert_no_note points,right DP1 1{A..G} DP2 2{A..G}
}

advice() {
	assert_note 'write 2DP for one before digit 2' points,left DOT {1..3}{A..G}
	assert_note 'write 2COL for one after digit 2' points,left colon {1..3}{A..G}
	assert_no_note rotate,180 DOT sign {1..3}{A..G}
}

points_on_the_left() {
	assert_note "('1P'): read as a point after the line's last digit" order,right-to-left \
		1P 2P {1..3}{A..G} && has "$notes" "'points,left'" && digit 2 decimal-point 0
	assert_no_note 'order,right-to-left;points,left' 1P 2P {1..3}{A..G} &&
		digit 0 decimal-point 1 && digit 1 decimal-point 0 && digit 2 decimal-point ''
	assert_no_note points,left 2DP 3DP 2COL {1..3}{A..G} &&
		digit 0 decimal-point 0 && digit 1 decimal-point 1 && digit 1 colon 2
	assert_note "('3DP'): text will not light" 'points,left;lines,2,1' 3DP {1..3}{A..G} &&
		ok not grep -q decimal-point <<<"$out"
	assert_compiles --points left - < <(table '' 2DP {1,2}{A..G}) && digit 0 decimal-point 0

	# These are an icon and a title.
	assert_compiles - < <(printf '%s\n' chip,pcf85162 name,S points,5) && assert_leds points
	assert_note 'points is right or left; the row is passed over' Points,none 1BC
}

dashes() { assert_no_note '' __ ___ - ----- ------ \\ \\ —— bell icon:---- && assert_leds 'bell ----'; }

no_sign() {
	assert_note "('1BC'): this half digit has no sign" '' 1BC 1DP 2{A..G}
	assert_note 'write 4MINUS' 'order,right-to-left;lines,1,3' {1..3}{A..G} 4BC 3DP
	assert_no_note missing,1MINUS 1BC 1DP 2{A..G} && digit 0 segments '- 0 0 - - - -'
	assert_no_note '' 1BC 1COL 2{A..G}
}

numbered_icons() {
	assert_note "('bar0'): read as one of 46 icons" '' 1{A..G} bar{45..0} &&
		has "$notes" 'write bar#1 to bar#46' && is "$(wc -l <<<"$notes")" 1
	assert_note "('Sig01'): read as one of 12 icons" '' 1{A..G} Sig{01..12}
	assert_no_note '' 1{A..G} ch{1..3} icon:zone{1..6} && assert_no_note '' {1..4}{A..G} up{1..4}
}

main() {
	t 'a half digit' half_digit
	t 'tied and missing strokes' tied_strokes
	t 'marks that share elements, and have several' marks
	t 'COL on a clock' clock_colon
	t 'icons, whatever they look like' literal_icons
	t "the sheet's own letters" sheet_letters
	t 'digits counted from the right' right_to_left
	t 'digits counted from 0' from_zero
	t 'a middle bar of one element' middle_bar
	t 'names in quotes' quoted_names
	t 'a glass upside down' upside_down
	t 'alignment, and options' alignment
	t 'strokes written A1 or s1a' other_spellings
	t 'a name means the same on every chip' every_chip
	t 'a name that cannot be what it looks like is an icon, if no digit needs it' misfits

	t 'noted: icons that look like something else' doubtful_icons
	t 'noted: names that look like a sign' signs
	t 'noted: strokes whose names are not known' unknown_strokes
	t 'noted: what is passed over' doubtful_rows
	t 'noted: P2' assert_note "('P2'): read as the point after digit 2" '' {1,2}{A..G} P2
	t 'noted: one point twice' assert_note 'a second element of the point' '' 1{A..G} 1DP 1DP
	t 'noted: a half digit on the right' assert_note 'order,right-to-left' lines,2 1{A..G} 2BC
	t 'noted: no point after digit 1' assert_note 'order,right-to-left' '' {1..3}{A..G} {2,3}DP
	t 'not noted once the order is given' \
		assert_no_note "order,left-to-right;points,right" {1..3}{A..G} {2,3}DP
	t 'points on the left of their digits' points_on_the_left
	t 'noted: each point is listed before its digit' points_before_digits
	t 'noted: a setting that is mistyped' mistyped_settings
	t "advice holds under the table's settings" advice
	t 'dashes, underscores and a backslash are unused' dashes
	t 'noted: a half digit with no sign' no_sign
	t 'noted: a row of numbered names' numbered_icons
	t 'noted: one letter twice' assert_note "not 'A=C'" strokes,A=B,A=C 1B 1C
	t 'noted: DEG' assert_note 'write 2DEG' '' 1{A..G} DEG
	t 'notes have an end' assert_note 'note: and 8 more' '' 1{A..G} dot{1..40}

	t 'refused: for the first cause' first_causes
	t 'refused: an incomplete digit, and a repeated stroke' no_misfits
	t 'refused: a mark of five elements' assert_error '4 elements at most' '' 1BC 1COL{,,,,}
	t 'refused: a missing stroke that is there' assert_error '1A is here' missing,1A 1{A..G}
	t 'refused: a missing stroke of no digit' assert_error 'has no digit 2' missing,2A 1{A..G}
	t 'refused: a missing mark' assert_error "not '1DP'" missing,1DP 1{A..G}
	t 'refused: a quarter turn' assert_error 'rotate is 0 or 180' rotate,90 1{A..G}
	t "refused: another sheet's letters" assert_error \
		"stroke 1G1 is missing; map all the sheet's letters" '' 1{A..N}
	t 'refused: COL twice' assert_error '2COL in both cells' '' {1..4}{A..G} COL COL
	t 'refused: m and M' assert_error 'as in icon:M' '' m M
	t 'refused: two names of one LED' assert_error 'make one LED name' '' km/h 'km!h'
	finish
}
