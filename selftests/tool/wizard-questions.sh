# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# The wizard's real questions on a display in memory, answered by mapping/person.c

GLASSES=$TOP/dts/glasses
OUT=$SCRATCH/mapped.csv

# table NAME LINES ROW...: a glass on a PCF85162 in 1:4
table() {
	printf '%s\n' chip,pcf85162 "$2" S,BP0,BP1,BP2,BP3 "${@:3}" >"$SCRATCH/$1.csv"
}

# go_on STATUS TRUTH BACKPLANES [N WORD...]: status 0 is a true table. Sets $answers.
go_on() {
	run "$1" "$BUILD/mapping/one_glass" "$2" "$OUT" "${@:3}"
	answers=${out##*$'\n'} answers=${answers% answers}
}

map() { rm -f "$OUT"* && go_on "$@"; }

# plain STATUS N WORD...: question 3 is about 1A, 4 about 1C, and so on
plain() { map "$1" "$SCRATCH/plain.csv" 0 "${@:2}"; }

# The numbers are those of version 1.1, which had one check.
shipped_glasses() {
	local glass

	for glass in car-radio-16=24 flow-meter=37 gdc04212=19 gdc0689=76 instrument-4-6=57 \
		lumex-s401m16kr=19 lxd-h4235=44 lywsd03mmc=61 pca8561ahn-ard=30 tesla-4dr821b=25 \
		vim-332=74 vim-878=64 dm8ba10=55 ht1621-4-degree=42 pdc-6x1=27; do
		map 0 "$GLASSES/${glass%=*}.csv" 0
		ok [ "$answers" -le $((${glass#*=} + 4)) ]
	done
}

static_glass() {
	local right

	map 0 "$GLASSES/$1.csv" 0
	right=$answers
	ok not grep -q 'set backplanes' <<<"$out"
	map 0 "$GLASSES/$1.csv" 4
	ok [ "$answers" -le $((right + 4)) ]
	has "$out" 'set backplanes=1'
	is "$(grep -o "chip's pin BP." <<<"$out" | cut -d' ' -f3 | uniq | xargs)" 'BP3 BP2 BP1'

	map 1 "$GLASSES/$1.csv" 4 9 quit
	go_on 0 "$GLASSES/$1.csv" 4
	has "$out" 'set backplanes=1'

	# The user sets that before the table is finished.
	map 1 "$GLASSES/$1.csv" 4 9 quit
	ok grep -q BP3 "$OUT"
	go_on 0 "$GLASSES/$1.csv" 0
}

commons() {
	local static=$GLASSES/tesla-4dr821b.csv

	map 0 "$static" 4 1 0 5 x 1 ''
	is "$(grep -c '^Type a number up to 4' <<<"$out")" 3
	has "${out%%How many COM*}" 'drive against each other'
	ok not grep -q "chip's pin BP" <<<"$out"

	# The user of a board with joined pins stops, and corrects the display.
	map 1 "$static" 4 1 1 quit
	has "$out" 'Set backplanes=1'
	go_on 0 "$static" 0

	# A number that is too high or too low is found out.
	map 0 "$static" 4 1 4
	plain 0 1 2 ''
}

# random_wirings KIND COUNT WHAT: it has to count some of WHAT, or a path went untried
random_wirings() {
	run 0 env -C "$SCRATCH" "$BUILD/mapping/random_wirings" "$1" "$2"
	echo "# $out"
	ok not grep -qE "(^|, )0 $3" <<<"$out"
}

# points NAME...: six like digits, with these names where their points belong
points() {
	local digit rows=()

	for digit in 1 2 3 4 5 6; do
		rows+=("$((2 * digit - 2)),${digit}A,${digit}C,${digit}B,${!digit}")
		rows+=("$((2 * digit - 1)),${digit}F,${digit}E,${digit}G,${digit}D")
	done
	table points lines,6 "${rows[@]}"
	map 0 "$SCRATCH/points.csv" 0
	ok grep -qE '^   1\. digits [0-9] to [0-9]: DP' <<<"$out"
}

minus() {
	table minus lines,1 0,1MINUS,1A,1B,1C 1,1D,1E,1F,1G
	map 0 "$SCRATCH/minus.csv" 0 3 -
	has "$out" $'1G.\nFor a symbol'
}

missing_stroke() {
	table gap $'lines,1\nmissing,1F' 0,1A,1B,1C,1D 1,1E,-,1G,-
	map 0 "$SCRATCH/gap.csv" 0
	has "$out" 'have not turned up: 1F.'
	has "$out" 'never lit, so text does without them: 1F.'

	table meter lines,2 0,2A,2B,2C,2D 1,2E,2F,2G,1DP 2,1BC,-,-,-
	map 0 "$SCRATCH/meter.csv" 0
	ok grep -qx missing,1MINUS "$OUT" && ok not grep -q 'never lit' <<<"$out"
}

helps() {
	plain 0 1 '?' 4 help 2 HELP
	is "$(grep -c -e --G-- <<<"$out")" 3
	plain 0
	is "$(grep -c -e --G-- <<<"$out")" 1
}

slips() {
	local word words=(exit q a1 G2 a : . - + 1 1N '1A 1B' 'DP 2' colon y no back 9A 'a;=1')

	words+=(top Bottom 'upper left' 'top of digit 1')
	for word in "${words[@]}"; do
		plain 0 3 "$word"
		is "$(sed '/^S0 BP1/q' <<<"$out" | grep -c '^S0 BP0: what') $word" "2 $word"
	done
	plain 1 3 topic quit
	ok grep -q '^0,topic,' "$OUT"
	plain 1 3 icon:a1 quit
	ok grep -q '^0,icon:a1,' "$OUT"
}

move() {
	plain 0 3 1C 1C y
	has "$out" '1C is already the name of S0 BP0'
	plain 0 4 1A n
	is "$(grep -c '^S0 BP0: what' <<<"$out")" 1
}

# An answer that is taken back leaves no trace, at whichever question.
undo_each() {
	local total number

	plain 0
	total=$answers
	for ((number = 1; number < total; number++)); do
		case $(grep '?$' <<<"$out" | grep -v '^ ' | sed -n ${number}p) in
		*COM*) plain 0 $number 4 undo ;;
		How*) plain 0 $number 7 undo ;;
		*'what is lit'*) plain 0 $number wrong undo ;;
		*) plain 0 $number n undo ;;
		esac
		is "$answers" $((total + 2))
		plain 0
	done
	plain 0 1 undo
	has "$out" 'Nothing to undo'
	plain 0 3 1C 1C y undo undo
	plain 0 "$total" undo undo undo undo undo
}

wrong_count() {
	plain 0 2 1 2A lines
	has "$out" 'The glass has 1 digits'
	plain 1 2 3
	has "$out" 'the lines have 3 digits, but the table has 2'
}

# count ANSWER LINES: with a glass of these lines
count() {
	plain 1 2 "$1" quit
	ok grep -qx "lines,$2" "$OUT"
}

halves() {
	count 3.5 4
	count '3 1/2' 4
	count '4½ 2.5' 5,3
	has "$out" $'Line 0 has the digits 1 to 5, from the left.\nLine 1 has the digits 6 to 8'
	count '3 1' 3,1
	plain 1 2 3.55 '3 1/20' 1/2 '' quit
	is "$(grep -c '^Type a number' <<<"$out")" 4
}

# The digits are wired from the right, so the guess runs towards the half digit.
half_digit_guess() {
	table half lines,4 0,4A,4B,4C,4D 1,4E,4F,4G,- 2,3A,3B,3C,3D 3,3E,3F,3G,- 4,2A,2B,2C,2D \
		5,2E,2F,2G,- 6,-,1B,1C,-
	map 0 "$SCRATCH/half.csv" 0 2 3.5
	has "$out" '1. digits 2 to 3: stroke A'
	ok not grep -qE 'digits? 1( to .)?: stroke A' <<<"$out"
}

# The number of the first question that comes after a line with these words
question_after() { sed "/$1/q" <<<"$out" | grep -c '^> ' | awk '{ print $1 + 1 }'; }

stepping() {
	local check

	HABIT=steps plain 0
	has "$out" $'Picture 7 of 9. This should be lit: digits 1 to 2: stroke G (middle)
+====================+
#                    #
#                    #
#                    #
#   -----    -----   #'

	# Enter alone does not pass the last picture, and n at one leads straight to its elements.
	plain 0
	check=$(question_after 'Check 2')
	plain 0 "$check" '' '' '' '' '' '' '' '' '' '' y
	has "$out" $'Is just that lit (y/n)?\n> \nType y for yes'
	plain 0 "$check" '' '' n y
	has "$out" 'This is the one that was taken for 2B.'

	# Undo leads back to the start of the check.
	plain 0 "$check" '' '' undo
	is "$(grep -c '^Check 1' <<<"$out") $(grep -c '^Check 2' <<<"$out")" '1 2'
}

# The person answers before the second picture has come.
early_yes() {
	HABIT=hasty plain 0
	has "$out" $'here are the rest.\nPicture 2 of 9.'
}

# A table in which a faint stroke was taken for missing
stroke_turns_up() {
	plain 0
	sed -i 's/,1B,/,-,/; /^lines/a missing,1B' "$OUT"
	go_on 0 "$SCRATCH/plain.csv" 0
	ok not grep -q missing "$OUT"
}

# A backplane that was given up wrongly can still be lit through the file, as without the module.
lost_backplane() {
	plain 1 1 '' 2 n y 1A 1C 1B quit
	ok grep -qx 0,1A,1C,1B,- "$OUT"
	go_on 0 "$SCRATCH/plain.csv" 0
}

# Strokes that are swapped make a table that works, and is wrong.
working_table() {
	local last

	plain 0
	sed -i 's/1A,1C/1C,1A/' "$OUT"
	cp "$OUT" "$SCRATCH/before.csv"
	go_on 0 "$SCRATCH/plain.csv" 0
	for ((last = answers; last; last--)); do
		cp "$SCRATCH/before.csv" "$OUT"
		rm -f "$OUT.unfinished"
		go_on 1 "$SCRATCH/plain.csv" 0 $last quit
		ok cmp "$OUT" "$SCRATCH/before.csv"
	done
	ok [ ! -e "$OUT.unfinished" ]
}

# quit_mending: leaves a working table with two strokes swapped, and a draft with one mended
quit_mending() {
	plain 0
	sed -i 's/1A,1C/1C,1A/' "$OUT"
	cp "$OUT" "$SCRATCH/before.csv"
	go_on 0 "$SCRATCH/plain.csv" 0
	cp "$SCRATCH/before.csv" "$OUT"
	go_on 1 "$SCRATCH/plain.csv" 0 $(($(question_after 'already the name') + 1)) quit
	has "$out" "is unchanged, and the answers so far are in $OUT.unfinished"
}

drafts() {
	quit_mending
	go_on 0 "$SCRATCH/plain.csv" 0
	ok not grep -q 'some name is wrong' <<<"$out"
	ok [ ! -e "$OUT.unfinished" ]

	quit_mending
	touch -d '1 hour ago' "$OUT.unfinished"
	go_on 0 "$SCRATCH/plain.csv" 0
	has "$out" 'some name is wrong'
}

# The person names the symbols plainly, and gives their lines when asked.
units() {
	table units lines,1,1 0,1A,1B,1C,1D 1,1E,1F,1G,celsius/2UNIT:°C 2,2G,2E,2F,2D 3,2C,2B,2A,kg \
		4,1UNIT:M/icon:M,1UNIT:V,2UNIT:V,1UNIT:A
	map 0 "$SCRATCH/units.csv" 0
	has "$out" "Taken as the symbol 'a', and as the unit A."
	ok not grep -q 'already the name' <<<"$out"

	sed -i 's|/2UNIT:°C||; s|1UNIT:M/||' "$OUT"
	go_on 0 "$SCRATCH/units.csv" 0 1 '1 -' '1 - 2' '1 - 0 0' '1 - 0'
	has "$out" 'named like units: celsius, kg, icon:M.'
	is "$(grep -c '^Type 3 of these' <<<"$out")" 3
	has "$out" 'the symbol celsius/2UNIT:°C (a unit of line 1)'
	ok not grep -q 'some name is wrong' <<<"$out"

	plain 0 3 A 3UNIT:V
	has "$out" 'For the unit, type 1UNIT:A.'
	has "$out" 'The glass has 2 digits'
}

from_zero() {
	printf '%s\n' chip,pcf85162 first-digit,0 S,BP0,BP1,BP2,BP3 0,0A | tee "$OUT" >"$SCRATCH/before.csv"
	go_on 1 "$SCRATCH/plain.csv" 0
	has "$err" 'counts its digits from 0'
	ok cmp "$OUT" "$SCRATCH/before.csv"
}

font() {
	plain 0
	has "$out" 'can also show words'
	sed -i '1a font,kernel' "$OUT"
	go_on 1 "$SCRATCH/plain.csv" 0
	has "$out" 'Check 4'
	ok grep -qx font,kernel "$OUT"
}

nothing_lights() {
	table dead lines,4
	map 1 "$SCRATCH/dead.csv" 0
	has "$out" 'points to the wiring'
	ok [ "$answers" -le 10 ]
	ok [ ! -e "$OUT" ]

	# What was blank before the wiring was mended is asked about again.
	map 1 "$SCRATCH/dead.csv" 0 1 '' 2 n n n '' quit
	go_on 1 "$SCRATCH/dead.csv" 0
	ok grep -qx 0,,,, "$OUT"
	go_on 0 "$SCRATCH/plain.csv" 0
}

formulas() {
	table formulas lines,1 0,1A,1B,1C,1D 1,1E,1F,1G,=Sum/1DP '2,+Go#1,-Ve,@At,=Hi#1'
	map 0 "$SCRATCH/formulas.csv" 0
	ok grep -qx 1,1E,1F,1G,1DP/icon:=sum "$OUT"
	ok grep -qx '2,icon:+go#1,icon:-ve,icon:@at,icon:=hi#1' "$OUT"
}

resume() {
	plain 1 6 quit
	ok grep -qx 0,1A,1C,1B, "$OUT"
	go_on 1 "$SCRATCH/plain.csv" 0 2 quit
	ok [ ! -e "$OUT.orig" ]
	echo '# my remark' >>"$OUT"
	go_on 0 "$SCRATCH/plain.csv" 0
	ok grep -q 'my remark' "$OUT.orig"
	ok not grep -q 'S0 BP' <<<"$out"
}

main() {
	# The suite "wizard-slips" builds the same programs, perhaps at the same time.
	MAKEFLAGS='' flock "$BUILD/mapping.lock" make -s -C "$TOP/selftests/tool/mapping" \
		"O=$BUILD/mapping" "TOOL=$BUILD/host" || return
	table plain lines,2 0,1A,1C,1B,1DP 1,1F,1E,1G,1D 2,2A,2C,2B,- 3,2F,2E,2G,2D 9,-,alarm,-,-

	t 'the checks cost the shipped glasses four answers at most' shipped_glasses
	t 'a static glass in 1:4' static_glass tesla-4dr821b
	t 'a static glass on two chips in 1:4' static_glass lxd-h4235
	t 'the number of COM pins comes first' commons
	t 'random regular glasses' random_wirings regular 60 answers
	t 'random glasses with swaps, gaps and odd digits' random_wirings flawed 150 'wrong guesses'
	t 'random shuffled glasses' random_wirings shuffled 30 blinks
	t 'random symbols between gaps' random_wirings sparse 30 blinks
	t 'swapped points' points 1DP 2DP 4DP 3DP 5DP 6DP
	t 'a point that does not exist' points 1DP 2DP 3DP - 5DP -
	t 'a colon where a point would be' points 1DP 2DP 3DP 4COL 5DP -
	t 'a lit minus, answered with -' minus
	t 'a stroke that does not exist' missing_stroke
	t 'help' helps
	t 'slips are questioned' slips
	t 'a name that is taken' move
	t 'undo' undo_each
	t 'a wrong number of digits' wrong_count
	t 'half digits' halves
	t 'no guess gives a half digit other strokes' half_digit_guess
	t 'stepping through pictures' stepping
	t 'a yes before all pictures were shown' early_yes
	t 'a stroke that was taken for missing' stroke_turns_up
	t 'a backplane that was given up before a pause' lost_backplane
	t 'a table that works stays as it is at every quit' working_table
	t 'a draft goes on, unless the table is newer' drafts
	t 'units' units
	t 'a table that counts from 0 is left alone' from_zero
	t 'a table keeps the font that it names' font
	t 'a glass on which nothing lights' nothing_lights
	t 'names that would be formulas' formulas
	t 'quit, and go on' resume
	finish
}
