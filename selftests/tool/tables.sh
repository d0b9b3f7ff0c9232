# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
# suite: slow
#
# The files that lcdsegctl takes for pin tables, and those that it refuses

# shellcheck source=selftests/lib/tables.sh
. "$TOP/selftests/lib/tables.sh"

FILE=$SCRATCH/glass.csv
CLEAN='chip,pcf85162
lines,1
S,BP0,BP1,BP2,BP3
0,1A,1C,1B,1DP
1,1F,1E,1G,1D
8,battery#1,battery#2,°ä,1COL'

same() { run 0 "$CTL" overlay "$FILE" && is "$out" "$("$CTL" overlay - <<<"$CLEAN")"; }
saved_by() { "$@" <<<"$CLEAN" >"$FILE" && ok not cmp -s "$FILE" - <<<"$CLEAN" && same; }
code_page() { saved_by iconv -f UTF-8 -t WINDOWS-1252 && has "$err" 'read as Windows-1252'; }
typed() { printf '%s\n' "$@" >"$FILE" && same; }

content() {
	assert_compiles - <<<"$CLEAN"
	is "$(property 38 compatible)" nxp,pcf85162
	is "$(property 38/digits/digit@0 segments)" '0 0 0 2 0 1 1 3 1 1 1 0 1 2'
	is "$(property 38/digits/digit@0 colon)" '8 3'
	is "$(property 38/leds/led@8,0 reg)" '8 0 8 1'
	is "$(property 38/leds/led@8,2 function -ts)" °ä
}

options() {
	assert_compiles --chip PCA85132 -a 0x39 -s 8,1 --bias half - <<<"$CLEAN"
	is "$(property 39 compatible) $(property 39 reg)" 'nxp,pca85132 57 56'
	is "$(property 39 nxp,subaddresses)" '8 1'
	ok property 39 nxp,half-bias >/dev/null
}

names_stay_text() {
	local name

	for name in 'a"; status = "disabled' 'b\x41 */ /include/ "x"' '??/ %s%n' com1; do
		assert_compiles - <<<"${CLEAN/°ä/\"${name//\"/\"\"}\"}"
		is "$(property 38/leds/led@8,2 function -ts)" "$name"
	done
}

# refused EDIT MESSAGE
refused() {
	sed "$1" <<<"$CLEAN" >"$FILE"
	run 1 "$CTL" overlay "$FILE"
	has "$err" "$FILE: $2"
	is "$out" ''
}

too_large() {
	run 1 "$CTL" overlay /dev/zero && has "$err" '/dev/zero: over 1 MiB'
	run 1 "$CTL" overlay "$SCRATCH/none" && has "$err" 'none: No such file'
}

fuzzing() {
	ok make -s -C "$TOP/selftests/tool/fuzz" "O=$BUILD/fuzz" "TOOL=$BUILD/host" &&
		ok "$BUILD/fuzz/mutate_tables" 4000 "$TOP"/dts/glasses/*.csv \
			"$TOP"/selftests/tool/fuzz/samples/*
}

main() {
	export MAKEFLAGS=''

	t 'the overlay says what the table does' content
	t 'options replace settings' options
	t 'names stay text' names_stay_text

	t 'saved with a byte-order mark' saved_by sed '1s/^/\xef\xbb\xbf/'
	t 'saved as UTF-16' saved_by iconv -f UTF-8 -t UTF-16
	t 'saved as UTF-16 without a mark' saved_by iconv -f UTF-8 -t UTF-16BE
	t 'saved as Windows-1252' code_page
	t 'saved with semicolons' saved_by tr , ';'
	t 'saved with tabs' saved_by tr , '\t'
	t 'saved with CRLF' saved_by sed 's/$/\r/'
	t 'saved with CR' saved_by tr '\n' '\r'
	t 'in upper case' saved_by env LC_ALL=C.UTF-8 sed 's/.*/\U&/'
	t 'in lower case' saved_by tr '[:upper:]' '[:lower:]'
	t 'with stray spaces' saved_by sed 's/,/ ,\xc2\xa0/g'
	t 'with every cell quoted' saved_by sed 's/[^,]*/"&"/g'
	t 'with empty rows and cells' saved_by sed 's/.*/,&,,\n,,,\n/'
	t 'with a column of notes' saved_by sed '3s/$/,Notes/; 4s/$/,checked/'
	t 'with 8.0 for 8' saved_by sed 's/^8,/8.0,/'
	t 'with stray quotes' saved_by sed '1i "VIM" panel
		3s/$/,Notes/; 4s/$/,"big" digit/; 5s/$/,"/; 5a # the 5" one, "old'
	t 'with its header again' saved_by sed '5a S,BP0,BP1,BP2,BP3'
	t 'with a space in a name' saved_by sed 's/1DP/1 DP/'
	t 'with a title in two cells' saved_by sed '1i VIM-878,Varitronix'
	t 'with a title' saved_by sed '1i Our panel, second revision'
	t 'as a glass data sheet prints it' typed chip,pcf85162 PIN,SEG,COM1,COM2,COM3,COM4 \
		1,,COM1,-,-,- 2,S0,1A,1C,1B,P1 3,SEG1,1F,1E,1G,1D 4,S8,battery#1,battery#2,°ä,1COL \
		5,S9,NC,/,-,
	t 'on its side' typed chip,pcf85162 PIN,1,2,3 S,0,1,8 COM0,1A,1F,battery#1 \
		COM1,1C,1E,battery#2 COM2,1B,1G,°ä COM3,DP1,1D,1COL
	t 'as Markdown, with a rule and bold cells' typed chip,pcf85162 '' \
		'| **S** | **BP0** | **BP1** | **BP2** | **BP3** |' '|:--|:-:|---|---|--:|' \
		'| **0** | 1A | __1C__ | *1B* | **1DP** |' '| **1** | 1F | 1E | 1G | 1D |' \
		'| **8** | battery#1 | battery#2 | **°ä** | 1COL |'
	t 'with headings of several words' typed chip,pcf85162 \
		'LCD Pin,SEG no.,10 - COM1,COM2 (9),pin 8/COM3,COM_4' \
		1,0,1A,1C,1B,1DP 2,1,1F,1E,1G,1D 3,8,battery#1,battery#2,°ä,1COL
	t "with the outputs under I.C.PIN, beside the glass's own" typed chip,pcf85162 \
		LCD,SEG1,SEG2,SEG3 I.C.PIN,S0,S1,S8 COM0,1A,1F,battery#1 COM1,1C,1E,battery#2 \
		COM2,1B,1G,°ä COM3,1DP,1D,1COL
	t 'on its side, in blocks one under another' typed chip,pcf85162 \
		PIN,1,2 S,0,1 COM1,1A,1F COM2,1C,1E COM3,1B,1G COM4,1DP,1D '' \
		PIN,3 S,8 COM4,1COL COM3,°ä COM2,battery#2 COM1,battery#1
	t 'in blocks side by side' typed chip,pcf85162 S,BP0,BP1,BP2,BP3,,S,BP0,BP1,BP2,BP3 \
		0,1A,1C,1B,1DP,,8,battery#1,battery#2,°ä,1COL 1,1F,1E,1G,1D
	t 'on its side, with its header again' typed chip,pcf85162 S,0,S,1,8 \
		BP0,1A,BP0,1F,battery#1 BP1,1C,BP1,1E,battery#2 BP2,1B,BP2,1G,°ä BP3,1DP,BP3,1D,1COL
	t 'with an extra column' saved_by sed '3s/$/,Wire/; 4s/$/,red/'
	t 'with an extra column in front' saved_by sed '3s/^/Wire,/; 4,6s/^/red,/'
	t 'with a package suffix' saved_by sed 's|pcf85162|NXP PCF85162T/1|'
	t 'with a decomposed accent' saved_by sed 's/ä/A\xcc\x88/'
	t 'with outputs that a spreadsheet rewrote' saved_by sed \
		"s/^0,/'0,/; s/^1,/\"1,00\",/; s/^8,/8.00E+00,/"

	while IFS='|' read -r edit message; do
		t "refused: $message" refused "$edit" "$message"
	done <<-'END'
		s/1G/1a/|row 5, cell 4 ('1a'): is there twice, also at S0 BP0
		s/^8,/32,/|row 6, cell 1 ('32'): column 32 is past the last, 31
		s/^8,/1,/|row 6, cell 1 ('1'): column 1 is there twice
		s/^8,/x,/|row 6, cell 1 ('x'): S needs the number of an output
		s/1COL/1COL,more/|row 6, cell 6 ('more'): this cell has no heading
		s/1COL/1G1/|row 4, cell 2 ('1A'): stroke 1G2 is missing
		s/,1\([A-G]\)/,2\1/g; s/1COL//|row 4, cell 2 ('2A'): digit 1 is missing
		s/#2/#3/|row 6, cell 3 ('battery#3'): step battery#2 is missing
		s/#[12]//g|row 6, cell 3 ('battery'): is there twice
		s/°ä/a\x01b/|row 6, cell 4 ('a?b'): an icon's name is
		s/BP3/BP9/|row 3, cell 5 ('BP9'): lcdseg drives up to 8 backplanes
		s/BP1/BP4/|row 3, cell 1 ('S'): the header needs 1 to 8 backplanes
		/^S,/d|no header
		/^chip/d|no chip is named
		s/lines,1/lines,2/|row 2, cell 2 ('2'): the lines have 2 digits, but the table has 1
		s/lines,1/adress,0x39/|row 2, cell 1 ('adress'): settings are
		s/lines,1/I2C address,0x39/|row 2, cell 1 ('I2C address'): settings are
		s/lines,1/bias: half/|row 2, cell 1 ('bias: half'): settings are
		5a S,BP1,BP0|row 6, cell 2 ('BP1'): a second header
		s/lines,1/address,0x70/|row 2, cell 2 ('0x70'): the address of a PCF85162 is
		s/lines,1/subaddresses,1,1/|row 2, cell 2 ('1,1'): subaddress 1 is there twice
		s/lines,1/bias,quarter/|row 2, cell 2 ('quarter'): the bias is half or third
		s/1[DG]$//; s/1G//|row 4, cell 2 ('1A'): stroke 1D is missing; if the glass has none, add the row 'missing,1D 1G'
		s/85162/85162X/|row 1, cell 2 ('pcf85162X'): pcf85162X is not a chip that lcdseg drives; those are pcf85134 pca85134
		s/BP3/C0M3/|row 3, cell 5 ('C0M3'): headings are
		3s/$/,S,BP0/|row 3, cell 6 ('S'): this heading is there twice, and a second block needs
		s/^8,/8.5,/|row 6, cell 1 ('8.5'): S needs the number of an output
		s/1A/\x00/|not text
	END
	t 'refused: too large, or not there' too_large
	t 'fuzzing under ASan and UBSan' fuzzing
	finish
}
