# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# Pin tables that are no grid of CSV: columns between spaces, lists, and empty corners

# shellcheck source=selftests/lib/tables.sh
. "$TOP/selftests/lib/tables.sh"

SAMPLES=$TOP/selftests/tool/fuzz/samples
DIGIT='S,BP0,BP1,BP2,BP3
0,1A,1C,1B,1DP
1,1F,1E,1G,1D'
GAPS="$DIGIT
8,battery#1,,low batt,1COL"
STATIC='S,BP0
0,1E
1,1D
2,1C
3,1DP
4,1B
5,1A
6,1F
7,1G
8,bell'

table() { printf '%s\n' "chip,${CHIP:-pcf85162}" "$@"; }

# file_like GRID FILE: both give the same overlay, and the file needs no note
file_like() {
	assert_compiles "$2" && is "$notes" '' && is "$out" "$(table "$1" | "$CTL" overlay -)"
}

# like GRID ROW...
like() { file_like "$1" <(table "${@:2}"); }

spaces() {
	like "$DIGIT" 'S   BP0  BP1  BP2  BP3' '0   1A   1C   1B   1DP' '1   1F   1E   1G   1D'
	like "$DIGIT" 'Pin map, rev B' 'S BP0 BP1 BP2 BP3' '0 1A 1C 1B 1DP' '# x' '1 1F 1E 1G 1D'
	like "$DIGIT" 'PIN NO. 1 2' 'S 0 1' 'COM1 1A 1F' 'COM2 1C 1E' 'COM3 1B 1G' 'COM4 1DP 1D'
	like "$DIGIT" 'COM1 1A 1F' 'COM2 1C 1E' 'COM3 1B 1G' 'COM4 1DP 1D' 'S 0 1'
	like "$DIGIT" 'S  COM 1  COM 2  COM 3  COM 4' '0  1A  1C  1B  1DP' '1  1F  1E  1G  1D'
	like "$DIGIT" 'S  10 - COM1  9 - COM2  8 - COM3  7 - COM4' \
		'0  1A  1C  1B  1DP' '1  1F  1E  1G  1D'
	like "$DIGIT" $'S\tBP0  BP1\tBP2\xc2\xa0BP3' $'S\xc2\xa00\t1A 1C\t1B 1DP' '1 1F 1E 1G 1D'
}

empty_cells() {
	like "$GAPS" \
		'│ S │       BP0  BP1       BP2   BP3 │' \
		'├───┼────────────────────────────────┤' \
		'│ 0 │        1A   1C        1B   1DP │' \
		'│ 1 │        1F   1E        1G    1D │' \
		'│ 8 │ battery#1       low batt  1COL │'
	like "$GAPS" \
		$'S   BP0\t\tBP1  BP2       BP3' \
		'0   1A          1C   1B        1DP' \
		'1   1F          1E   1G        1D' \
		'8   battery#1        low batt  1COL'
	like $'S,BP0,BP1,BP2\n0,ääääääää,,bell' \
		'S  BP0       BP1  BP2' \
		'0  ääääääää       bell'
}

not_lined_up() {
	local message='has not one word for each heading, and the columns are not lined up'

	assert_error "row 3 $message" 'S BP0 BP1 BP2' '0 low bat'
	assert_error "row 4 $message" 'S  BP0  BP1  BP2' '0  battery  bell  alarm' '1  am   pm'
	assert_error "row 3 $message" 'S BP0 BP1' '0 low batt bell'
	assert_error "row 3 $message" 'S  BP0  BP1  BP2' '0  battery#1  low batt'
	assert_note "row 3: 'low batt' is read as two cells" 'S BP0 BP1 BP2' '0 battery#1 low batt'
	like $'S,BP0,BP1\n1,hold,rel\n2,auto,low\n3,ac,dc' \
		'S 1 2 3' 'BP0  HOLD AUTO   AC' 'BP1  REL  LOW    DC'
	assert_error 'the paste has lost its rows' PIN 1 2 3 '' COM1 COM2 '' 1A 1B 1C 1D 1E 1F
}

corners() {
	like "$DIGIT" ,COM0,COM1,COM2,COM3 SEG0,1A,1C,1B,1DP SEG1,1F,1E,1G,1D
	like "$DIGIT" PIN,,COM0,COM1,COM2,COM3 5,S0,1A,1C,1B,1DP 6,S1,1F,1E,1G,1D
	like "$DIGIT" ,SEG0,SEG1 COM0,1A,1F COM1,1C,1E COM2,1B,1G COM3,1DP,1D
	like "$DIGIT" 'COM0 COM1 COM2 COM3' 'SEG0 1A 1C 1B 1DP' 'SEG1 1F 1E 1G 1D'
	file_like "$GAPS" "$SAMPLES/corner.txt"
	like $'S,BP0,BP1\n0,low batt,\n1,,bell' \
		'           BP0   BP1' \
		'SEG0  low batt' \
		'SEG1            bell'
	assert_note 'with SEG1 on S1' ,COM0,COM1 SEG1,am,pm
	assert_note "('COM0'): passed over as a backplane's own pin" ,COM0,COM1 SEG0,am,pm \
		,COM1,COM0
	assert_error 'add a heading S' ,COM0,COM1 0,am,pm
}

lists() {
	local grid=$'S,BP0,BP1\n3,am,pm\n4,,bell'

	file_like "$GAPS" "$SAMPLES/list.csv"
	like "$grid" SEG,COM,Segment SEG3,COM0,am SEG4,COM1,bell SEG3,COM1,pm SEG5,-,NC
	like "$grid" '```csv' name,BP,S am,0,3 pm,1,3 bell,1,4 '```'
	assert_error "give each one's backplane under BP" name,S 1B,0 1C,0
	like "$grid" name,BP,S{,,,} am,0,3 pm,1,3 bell,1,4
	like $'S,BP0\n5,message' name,S message,5
	like "$grid" 'name BP S' 'am 0 3' 'pm 1 3' 'bell 1 4'
	like "$grid" S,BP,Symbol,S,BP,Symbol 3,1,am,4,2,bell 3,2,pm
	like $'S,BP0,BP1\n0,1B,1C' name,1B,1C S,0,0 COM,1,2
	assert_note "('Wire'): passed over" Wire,name,S,BP red,1B,0,0 blue,1C,0,1
	assert_error "row 4, cell 1 ('1C'): '1B' has this output and backplane too" name,S,BP \
		1B,0,0 1C,0,0
	assert_error 'a PCF85162 drives up to 4 backplanes, and the table has 5' \
		name,S,BP 1B,0,0 1C,0,4
	assert_error "('9'): an element needs its backplane, which in this list is 0 to 3" \
		name,S,BP 1B,0,0 1C,0,9
	assert_error "('1C'): an element needs its backplane" name,S,BP 1B,0,1 1C,1,
	assert_error "('1C'): S needs the number" name,S,BP 1B,0,1 1C,,1
}

static_glass() {
	CHIP=pcf85176 file_like "$STATIC" "$SAMPLES/static.csv"
	like "$STATIC" PIN,S,SEGMENT 1,,COM "$(sed '1d; s/^/9,/' <<<"$STATIC")"
	like "$STATIC" SEGMENT,1E,1D,1C,1DP,1B,1A,1F,1G,bell S,0,1,2,3,4,5,6,7,8
	assert_error "('B1'): headings are" S,B0,B1 0,1B,1C
}

pins() {
	local sheet=('PIN 1 2 3 4 5 6 7' 'COM1 COM1 1A - - - - 1F' 'COM2 - 1C COM2 - - - 1E'
		'COM3 - 1B - - COM - 1G' 'COM4 - 1DP - - - COM3 1D')
	local grid=$'S,BP0,BP1\n0,am,pm\n1,,bell'

	like "$DIGIT" pins,in-order "${sheet[@]}"
	like $'S,BP0,BP1,BP2,BP3\n4,1F,1E,1G,1D\n9,1A,1C,1B,1DP' 'pins 7=4 2=9' "${sheet[@]}"
	like "$grid" pins,9-8=0,20=7 PIN,COM1,COM2 9,am,pm 8,,bell
	like "$grid" pins,in-order PIN,COM1,COM2,PIN,COM1,COM2 12,,bell,3,am,pm 1,COM1,,2,,COM2
	like "$grid" pins,in-order Pin,COM,Function 7,2,bell 4,1,am 4,2,pm
	like $'S,BP0\n0,am\n1,pm' pins,in-order 'PIN SEGMENT' '1 COM' '2-8 N/C' '10 pm' '9 am'
	like $'S,BP0\n0,am\n1,pm' pins,in-order Pin,Symbol 1,COM 10,pm 9,am

	run 0 "$CTL" check --pins 7=4,2=9 <(table pins,in-order "${sheet[@]}")
	has "$out" $'outputs:\n  1 to BP0, 2 to S9, 3 to BP1, 5 to BP2, 6 to a backplane, 7 to S4\n'
	assert_checked '1 to BP1, 2 to a backplane, 4 to S0' pins,in-order Pin,COM,Function 4,1,am \
		4,2,pm 1,2,COM2 2,,COM3
}

pin_headings() {
	like "$DIGIT" pins,in-order 'PIN:  1    2' 'COM1: 1A   1F' 'COM2: 1C   1E' \
		'COM3: 1B   1G' 'COM4: 1DP  1D'
	like "$DIGIT" pins,in-order '|PIN7|PIN8' 'COM0|1A|1F' 'COM1|1C|1E' 'COM2|1B|1G' 'COM3|1DP|1D'
	like "$DIGIT" pins,in-order 'PIN7 PIN8' 'COM0 1A 1F' 'COM1 1C 1E' 'COM2 1B 1G' 'COM3 1DP 1D'
	like "$DIGIT" pins,8=0,7=1 ,COM0,COM1,COM2,COM3 'Pin 8,1A,1C,1B,1DP' 'Pin 7,1F,1E,1G,1D'
	assert_error 'S needs the number of an output' S,COM0 PIN7,am
}

backplane_pins() {
	local names name

	for names in '"1B,1C"' 1B/1C; do
		assert_error 'one heading for each backplane' pins,in-order PIN,Function 1,COM1 \
			2,COM2 "3,$names"
	done
	assert_note 'one heading for each backplane' PIN,S,Function 1,,COM1 2,,COM2 3,0,1B/1C
	like $'S,BP0\n0,am' pins,in-order PIN,Function 1,COM1 2,am 3,COM1 4,COM
	for name in C2 CM2 COM-B; do
		assert_note "('$name'): read as the icon '${name,,}'; if this is a backplane's own pin" \
			pins,in-order PIN,COM1,COM2 "1,,$name" 2,1B,1C
	done
	like $'S,BP0,BP1\n0,c1,c2' pins,in-order PIN,COM1,COM2 1,C1,C2
}

wrong_pins() {
	local sheet=('PIN,BP0' '1,COM' '2,am' '3,pm') list

	assert_error "add the row 'pins,in-order'" "${sheet[@]}"
	assert_error 'pin 3 has an element and no output' pins,2=0 "${sheet[@]}"
	assert_error "pin 1 is a backplane's, and cannot be on S0" pins,1-3=0 "${sheet[@]}"
	assert_error 'column 32 is past the last' pins,2-3=31 "${sheet[@]}"
	assert_error "('4-5'): an element needs the number of one" pins,in-order "${sheet[@]}" 4-5,x
	assert_note 'if nothing is there, write -' pins,in-order "${sheet[@]}" '4,No connection'
	assert_note 'type it again as plain text' pins,in-order PIN,BP0 1,ＣＯＭ 2,am
	assert_error 'pins count up to 2000' pins,in-order "${sheet[@]}" 2001,x
	assert_error "('IC Pin'): add a heading S" 'IC Pin,BP0' 2,am
	assert_error 'pin numbers under one heading PIN' pins,in-order 'IC Pin,BP0' 2,am
	assert_error 'pin numbers under one heading PIN' pins,in-order ,COM0,COM1 2,am,pm
	assert_error "('PIN'): the rows under this need headings" pins,in-order \
		'PIN  1   2   3     4' '     1B  am  COM1' '     1C  pm        COM2'
	assert_note "pin 4 has only the name '-'" pins,in-order "${sheet[@]}" 4,-
	for list in 2=0,3=0 2-3=0,3=5 2=0,3= 2-3=0x1 2-2001=0 2-3=-1 backwards; do
		assert_error 'with each pin and each output once' "pins,$list" "${sheet[@]}"
	done

	# These rows may be titles.
	assert_note 'has outputs of its own' pins,in-order PIN,S,BP0 1,5,am && has "$out" led@5,0
	assert_note 'passed over as a title' 'Pins,40 DIP' S,BP0 5,am
	run 1 "$CTL" check --pins in-order <(table S,BP0 5,am) && has "$err" 'only a table without outputs'
}

quotes() {
	like "$DIGIT" "'S','BP0','BP1','BP2','BP3'" "'0','1A','1C','1B','1DP'" \
		$'1,\xe2\x80\x981F\xe2\x80\x99,\xe2\x80\x9c1E\xe2\x80\x9d,1G,1D'
	like "$DIGIT" '// | S | BP0 | BP1 | BP2 | BP3 |' '// |----|----|' \
		'// | 0 | 1A | 1C | 1B | 1DP |' '// | 1 | 1F | 1E | 1G | 1D |'
}

fewer_backplanes() {
	local CHIP=ht16c22

	like $'S,BP0,BP1,BP2,BP3\n1,am,pm,bell,-' S,BP0,BP1,BP2 1,am,pm,bell
	assert_note "backplane 1 is read as the chip's first" S,COM1,COM2,COM3 1,am,pm,bell
}

main() {
	t 'words between spaces' spaces
	t 'empty cells among columns that are lined up' empty_cells
	t 'a source comment, with bars and a rule' file_like "$GAPS" "$SAMPLES/comment.txt"
	t 'rows that leave open which cell is empty' not_lined_up
	t 'an empty corner' corners
	t 'one element to a row' lists
	t "a static glass's SEGMENT row" static_glass
	t "only the glass's pin numbers" pins
	t 'headings with a colon, and pins like PIN7' pin_headings
	t "the backplanes' own pins" backplane_pins
	t 'pins that have no output, or a wrong one' wrong_pins
	t 'quotes, and Markdown in a comment' quotes
	t 'fewer backplanes than the chip drives' fewer_backplanes
	finish
}
