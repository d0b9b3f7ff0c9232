# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# lcdsegctl check, which needs no display

CTL=$BUILD/host/lcdsegctl
GLASSES=$TOP/dts/glasses

meter() {
	run 0 "$CTL" check vim-332 -1.234
	has "$out" 'Chip: pcf85162 at 0x38, subaddress 0, 4 backplanes, third bias
Line 0: 4 digits, aligned right. From the left:
  digit 1: half digit; point, minus
  digit 2: 7 strokes; point
  digit 3: 7 strokes; point
  digit 4: 7 strokes
  units: Ohm, A, V, k, m, M
Strokes, clockwise; if the sheet draws them otherwise, set '\''strokes'\'':
  A top, B upper right, C lower right, D bottom, E lower left, F upper left, G middle
Icons: a, v, k, omg, rc, bat, ac, dh, rh, s1, s2, m, M
Doubts: none
Frame: 02 3b 00 90 00 0c 00 00 00 00 0e 4e
'
}

odd_digits() {
	run 0 "$CTL" check --order right-to-left --missing 1F,2MINUS - <<-END
		chip,pcf85162
		S,BP0,BP1,BP2,BP3
		0,1ADG,1B,1C,1E
		1,2BC,2COL,2COL,P2
		2,bar#1,bar#2
	END
	has "$out" '  digit 2: half digit; point, colon of 2 elements
  digit 1: 7 strokes, missing F, tied A D G
    cannot show 0 4 5 6 7 8 9 - A B C D E F G H J K L M N O P Q R S T U V W X Y a b c d e f g h j k l m n o p q r s t u v w x y
Strokes'
	has "$out" 'Icons: bar (2 steps)
Doubts: 1 note'
	has "$err" "('P2'): read as the point after digit 2"
	has "$out" '[##] bar'
}

letters() {
	run 0 "$CTL" check --strokes H=I,I=H vim-878
	has "$out" 'above: I H J'
	run 0 "$CTL" check --strokes B=F,C=B,D=G,F=C,G=D gdc04212
	has "$out" 'A top, C upper right, F lower right, G bottom, E lower left, B upper left, D middle'
}

texts() {
	run 0 "$CTL" check lumex-s401m16kr 7.1
	has "$(tr -d ' \n' <<<"$out")" '#-----##||##||####||##||##o#'
	run 0 "$CTL" check instrument-4-6 12:34 123.456
	has "$out" $'Frame: 06 e3 a7 3e 00 0a fa d6 c0 0f 5c 76\n'
	ok not grep -q scrolls <<<"$out"
	run 0 "$CTL" check vim-332 2345
	has "$out" 'does not fit line 0, and scrolls'
	run 0 "$CTL" check tesla-4dr821b −12.34
	has "$out" $'Frame: 40 60 db f2 66\n'
	run 0 "$CTL" check --align right lumex-s401m16kr 42
	has "$out" $'Frame: 00 00 36 e3\n'
}

shipped() {
	local table

	for table in "$GLASSES"/*.csv; do
		run 0 "$CTL" check "$table" 1
		is "$err" ''
	done
}

# installed ARGUMENT...: runs a copy that finds the known glasses, in a folder of its own
installed() { env -C "$SCRATCH/work" "$SCRATCH/[prefix]/bin/lcdsegctl" "$@"; }

known_names() {
	run 0 installed check VIM-878 1 && is "$out" "$("$CTL" check "$GLASSES/vim-878.csv" 1)"
	run 0 installed overlay vim-878 && is "$out" "$("$CTL" overlay "$GLASSES/vim-878.csv")"
}

listed() {
	run 0 installed list --known
	is "$(cut -f1 <<<"$out" | sort)" "$(basename -s .csv "$GLASSES"/*.csv | sort)"
	is "$(awk -F'\t' 'NF != 3 || !$3 || length($1 $3) > 72' <<<"$out")$err" ''
	has "$out" $'\nvim-878\tpcf8576d\tVaritronix VIM-878: eight 14-stroke digits'
	run 0 installed list --known --json
	has "$out" '"chip": "pcf8576", "description": "Module MELT MT-10T: ten digits with points"'
	has "$out" 'with points", "module": true}' && has "$out" 'eight digits", "module": false}'
}

# To renew a picture: lcdsegctl check --svg NAME >Documentation/glasses/NAME.svg
pictured() {
	local page=$TOP/Documentation/glasses name chip description

	run 0 installed list --known
	is "$(basename -s .svg "$page"/* | sort)" "$(cut -f1 <<<"$out" | sort)"
	while IFS=$'\t' read -r name chip description; do
		ok cmp "$page/$name.svg" <(installed check --svg "$name")
		ok grep -qxF "| \`$name\` | ${chip^^} | $description | ![$name](glasses/$name.svg) |" \
			"$page.md"
	done <<<"$out"
}

file_wins() {
	cp "$GLASSES/vim-332.csv" "$SCRATCH/work/gdc04212"
	run 0 installed check gdc04212
	is "$out" "$("$CTL" check "$GLASSES/vim-332.csv")"
	mkdir "$SCRATCH/work/gdc0689"
	run 0 installed check gdc0689
	is "$out" "$("$CTL" check "$GLASSES/gdc0689.csv")"
}

# refused MESSAGE ARGUMENT...
refused() { run 1 installed "${@:2}" && has "$err" "$1" && is "$out" ''; }

unknown_names() {
	local list='is not a file or a known glass; those are car-radio-16, dm8ba10, '

	refused "'vim878' $list" check vim878 && has "$err" 'vim-332, vim-878'
	refused "'vim-323' $list" overlay vim-323
	refused "'Lumex' $list" --bus 1 --glass Lumex text 1
	refused "'pdc-6x1.csv' $list" --spi 0.0 --glass pdc-6x1.csv doctor
	refused "'gdc4212' $list" setup --glass gdc4212 --yes
	refused './vim-878: No such file' check ./vim-878
}

no_tables() {
	[ ! -e /usr/share/lcdseg ] || { skip 'this host has lcdseg installed' && return; }
	install -D "$CTL" "$SCRATCH/far/away/bin/lcdsegctl"
	run 1 "$SCRATCH/far/away/bin/lcdsegctl" check vim-332
	has "$err" 'not a file or a known glass'
}

# reading GLASS LINE READING NUMBER 'ICON...': what a virtual display shows of it
reading() {
	local -x LCDSEG_STATE_DIR=$SCRATCH LCDSEG_DISPLAY=virtual:$1

	run 0 "$CTL" clear && run 0 "$CTL" number --line "$2" "$3"
	has "$("$CTL" info)" "\"$4\""
	is "$("$CTL" icon | sed -n 's|\t1/1||p' | xargs)" "$5"
}

prefixes() {
	reading lcm0844 0 1500W 1.50 'W-3 k-3'
	reading lcm0844 0 999W 999 W-3
	reading vim-332 0 4700Ω 4.70 'k omg'
	reading vim-332 0 0.0004V 0.4 'm v'
	reading vim-332 0 0.5V 0.5 v
	reading vim-332 0 2500mV 2.50 v
	reading vim-332 0 0.00000004V .000 v
	reading sonoff-316d 0 1234Wh 1.2 energy
	reading sonoff-316d 0 5Wh 5 ''
}

known_units() {
	local unit

	for unit in % %RH; do
		reading sonoff-316d 1 45$unit 45 humidity && is "$err" ''
		reading t1t2 3 45$unit 45 humidity && is "$err" ''
		reading temp-humidity 1 45$unit 45 percent && is "$err" ''
		reading lywsd03mmc 1 45$unit 45 percent && is "$err" ''
	done
	reading pressure-4-6 1 1.5mH2O 1.5 mh2o && is "$err" ''
	run 1 "$CTL" check pressure-4-6 --number 1 1H2
}

# Without that point on the glass, 4.2 would read as 42.
doubtful_point() {
	run 0 "$CTL" check lcm88128 --number 1 4.2
	is "${out##*Line 1 shows }" 4
}

main() {
	install -D "$CTL" "$SCRATCH/[prefix]/bin/lcdsegctl"
	install -Dt "$SCRATCH/[prefix]/share/lcdseg/glasses" "$GLASSES"/*.csv
	mkdir "$SCRATCH/work"

	t 'a meter' meter
	t 'tied and missing strokes, bars and doubts' odd_digits
	t "the sheet's letters for the strokes" letters
	t 'text is drawn: on two lines, too long, outside ASCII and aligned' texts
	t 'no shipped table is in doubt' shipped
	t "a known glass's name, in any case" known_names
	t 'list --known' listed
	t 'humidity in both spellings, and a head of water' known_units
	t 'no reading relies on a point that may not exist' doubtful_point
	t 'the manual has each known glass, with its picture' pictured
	t 'a file of that name wins, but not a folder' file_wins
	t 'refused: an unknown name, with the known ones' unknown_names
	t 'refused: a name, where no tables are installed' no_tables
	t 'refused: a text without a line' refused "no line 1 for '2'" check vim-332 1 2
	t 'refused: a character without a shape' refused U+6F22 check vim-332 漢
	t 'refused: a wrong table' refused 'the lines have 5 digits' check --lines 5 vim-332
	t 'a reading takes another prefix where its own would fail' prefixes
	finish
}
