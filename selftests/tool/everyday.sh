# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# lcdsegctl with the input that people and their scripts really give it

TABLE=/glasses/instrument-4-6.csv

tree() {
	bus instrument pcf8576 4 0
	overlay "$BUILD/dts/lcdseg-instrument-4-6.dtbo" instrument
	cp "$TOP/dts$TABLE" "$FILES/instrument.csv"
	display raw pcf8566 2 0 'label = "a \"b\" \377";'
	bare pcf8566 2 >"$FILES/raw.csv"
	# The chips blink by themselves, with both phases in their RAM, only up to 1:2.
	bus small pcf85162 2 0
	shuffled pcf85162 32 2 '2 1' \
		"$(seq 3 | sed 's/.*/&A &B &C &D &E &F &G/' | xargs) 1COL bell" >"$FILES/small.csv"
	compile "$FILES/small.csv" "$FILES/small.dtbo"
	overlay "$FILES/small.dtbo" small
	display units pcf85162 4 0 "$(leds 'reg = <0 0>; function = "m";' \
		'reg = <0 1>; function = "M";' 'reg = <0 2>; function = "km/h";' \
		'reg = <0 3>; function = "\303\251t\303\251";' 'reg = <1 0>; function = "24H";' \
		'reg = <1 1>; function = "!";' 'reg = <1 2>; function = "Hz";' \
		'reg = <1 3>; function = "hZ";')"
	printf '%s\n' chip,pcf85162 S,BP0,BP1,BP2,BP3 0,icon:m,icon:M,km/h,été \
		'1,icon:24H,icon:!,icon:Hz,icon:hZ' >"$FILES/units.csv"
}

# stands TEXT ASCII: the glass shows the one as it shows the other
stands() {
	local wanted

	put line1/message "$2"
	read -r wanted <"$SIM/glass"
	put line1/message ''
	ctl 0 text --line 1 "$1"
	shows "$wanted"
	reads line1/message "$2"
}

nearest_shapes() {
	use instrument
	ctl 0 text −1℃
	spells $TABLE '1:G 2:B,C 3:A,B,F,G 4:A,D,E,F'
	ctl 0 text ''
	stands 21º 21°
	stands 70℉ 70°F
	stands 5µA 5uA
	stands Café Cafe
	stands "$(printf 'Cafe\314\201')" Cafe
	stands 10² 10^2
	stands '1m²?' '1m2?'
	ctl 1 text -l 1 "$(printf '21\260')" && has "$err" 'not UTF-8'
	reads line1/message '1m2?'
}

minus_words() {
	use instrument
	ctl 0 text -OL
	spells $TABLE '1:G 2:A,B,C,D,E,F 3:D,E,F'
	ctl 0 text ''
	stands -Err -Err
	stands --.- --.-
	stands -inf -inf
	run 0 lcdsegctl text -s0 -1 -l1 -2 -d "$DEV" -3
	reads line1/message '-1 -2 -3'
	ctl 0 text -l 1 -- -lo
	reads line1/message -lo
	ctl 2 text -h
}

aligning() {
	use instrument
	ctl 0 text --align right 1
	spells $TABLE 4:B,C
	ctl 0 text 17
	spells $TABLE '3:B,C 4:A,B,C'
	ctl 1 text --align left 中
	ctl 1 text --align left "$(printf %01025d 0)" && has "$err" 'longer than 1024'
	ctl 2 text --align middle 1
	spells $TABLE '3:B,C 4:A,B,C'
	ctl 0 text --line 1 --align right 1
	ctl 0 text --align left 1
	spells $TABLE '1:B,C 10:B,C'

	ctl 0 text --line 1 --step 70 1
	ctl 0 info
	has "$(echo "$out" | tr -s ' \n' ' ')" \
		'"1" align left scroll_step_ms 500 line 1 6 digits: "1" align right scroll_step_ms 70'
}

text_from_pipe() {
	use instrument
	rm -f /tmp/lines
	mkfifo /tmp/lines
	lcdsegctl -d "$DEV" text - </tmp/lines 2>/tmp/complaints &
	exec 3>/tmp/lines
	echo 1 >&3
	within 20 showing 06
	printf '−7\r\n' >&3
	within 20 holds message -7
	settle
	spells $TABLE '1:G 2:A,B,C'
	printf '中\n1\0002\n11' >&3
	exec 3>&-
	wait $!
	is $? 1
	spells $TABLE '1:B,C 2:B,C'
	slurp /tmp/complaints
	has "$text" U+4E2D && has "$text" 'is not text'
}

# The line that met the fault is kept, and the next one still gets its turn.
pipe_on_bad_bus() {
	use instrument
	printf '1\n7\n' >/tmp/readings
	fault 0 1000000 110
	ctl 1 text - </tmp/readings && has "$err" 'the chips do not answer'
	fault 0 0
	with_module || settle
	within 20 holds status ok
	! with_module || logged 'no acknowledge from address 0x38'
	spells $TABLE 1:A,B,C
}

misfits() {
	use instrument
	ctl 0 text --step 0 12.34
	ctl 0 text '1234  '
	run 0 lcdsegctl -d "$DEV" text HELLO
	has "$err" 'does not fit line 0' && has "$err" 'is cut' && is "${err#*number}" "$err"
	run 0 lcdsegctl -d "$DEV" text 12345 && has "$err" 'is cut' && has "$err" 'lcdsegctl number'
	spells $TABLE '1:B,C 2:A,B,D,E,G 3:A,B,C,D,G 4:B,C,F,G'
	ctl 0 text --line 1 12345

	# The last line ends the scrolling, so that no run has to stay.
	printf '%s\n' '3 apples' 1 >/tmp/texts
	ctl 0 text --step 500 - </tmp/texts
	printf '%s\n' 23.456 23.457°C 1 >/tmp/texts
	run 0 lcdsegctl -d "$DEV" text - </tmp/texts
	is "$err" "lcdsegctl: note: as text, this number scrolls; 'lcdsegctl number' fits it to the line"
}

lone_dash() {
	use instrument
	ctl 0 text - </dev/null
	spells $TABLE 1:G
	echo 8 >/tmp/eight
	put message ''
	ctl 0 text -- - </tmp/eight
	spells $TABLE 1:G
}

# stays LIT: the names, as for spells, of what the chips show in the other phase of a blink
stays() {
	local frame

	read -r frame <"$SIM/alternate"
	put blink off
	put segments "$frame"
	spells /small.csv "$1"
}

blink_parts() {
	local all

	use small
	put message 1:7
	put line1/message 1
	ctl 0 icon bell on
	ctl 0 read --hex
	all=$out

	ctl 0 blink --digit 2
	reads blink medium
	stays '1:B,C,COL 3:B,C bell'
	put segments "$all"
	ctl 0 blink fast --colon --icon Bell
	ctl 1 blink slow --digit 4 && has "$err" 'has no digit 4'
	ctl 1 blink slow --icon horn && has "$err" "no icon 'horn'"
	ctl 2 blink slow --digit 0
	ctl 2 blink slow --colon --mode banks
	chips blink=1
	stays '1:B,C 2:A,B,C 3:B,C'
	put segments "$all"
	put blink slow
	ctl 0 blink --digit 1,3
	chips blink=3
	stays '1:COL 2:A,B,C bell'

	use raw
	ctl 1 blink --colon && has "$err" 'has no colon'
}

short_mask() {
	use raw
	put segments 'ff ff'
	ctl 0 blink slow --mask '0f 0f'
	shows 'f0 f0' alternate
	ctl 0 blink slow --mask 01
	shows 'fe ff' alternate
}

# refused_dump TEXT
refused_dump() {
	printf '%b' "$1" >/tmp/dump
	ctl 1 write /tmp/dump && has "$err" 'is a hex dump; add -x'
	run 1 sh -c "cat /tmp/dump | lcdsegctl -d $DEV write" && has "$err" 'is a hex dump'
}

hex_dumps() {
	use raw
	put segments '60 a7 e3'
	ctl 0 read --hex
	refused_dump "$out\n"
	refused_dump 'ff\n'
	refused_dump '60 a7'
	refused_dump '60a7e3\n'
	refused_dump '0x60, 0xa7,\r\n0x1\r\n'
	shows '60 a7 e3'

	printf 'ff\n' >/tmp/dump
	ctl 0 write --binary /tmp/dump
	shows '66 66 0a'
}

frames_like_text() {
	use raw
	printf '12 ' >/tmp/frame
	ctl 0 write /tmp/frame
	shows '31 32 20'
	printf '1 23 4' >/tmp/frame
	ctl 0 write /tmp/frame
	shows '31 20 32 33 20 34'

	put segments '36 30 20 61 37 0a'
	lcdsegctl -d "$DEV" read >/tmp/frame
	put clear 1
	run 0 lcdsegctl -d "$DEV" write /tmp/frame && has "$err" 'if it is hex, add -x'
	shows '36 30 20 61 37 0a'
}

# lights NAME FRAME
lights() {
	put clear 1
	ctl 0 icon "$1" on
	shows "$2"
}

icon_names() {
	use units
	lights m 80
	lights M 40
	lights icon:m 80
	lights icon:M 40
	lights km/h 20
	lights KM/H 20
	lights été 10
	lights "$(printf 'E\314\201te\314\201')" 10
	lights icon:24h 08
	lights '!' 04
	ctl 1 icon hz on && has "$err" 'name one exactly'
	shows 04
}

enabling() {
	use raw
	put segments 12
	ctl 0 enable && is "$out" on
	ctl 0 enable off
	chips enabled=0
	ctl 0 enable && is "$out" off
	run 0 lcdsegctl -d "$DEV" element 0 0 && has "$err" 'is disabled'
	ctl 2 enable maybe
	chips enabled=0
	ctl 0 enable on
	chips enabled=1
	shows 92
}

json() {
	use raw
	ctl 0 list --json
	has "$out" '{"name": "'"${DEV##*/}"'", "chip": "pcf8566", "columns": 24, "backplanes": 2, '
	! with_module || has "$out" '"status": "ok", "label": "a \"b\" '"$(printf '\357\277\275')"'", '

	use instrument
	put line1/message '"4\2'
	ctl 0 info --json
	has "$out" '"enable": true, "bank": 0, "write_bank": "shown"'
	has "$out" '{"digits": 6, "align": "left", "scroll_step_ms": 500, "message": "\"4\\2"}], "icons": [{'
	ctl 0 icon --json battery 2
	is "$out" '[{"name": "battery", "level": 2, "steps": 5}]'
	ctl 0 icon --json && has "$out" '{"name": "signal", "level": 0, "steps": 4}'
}

out_of_sight() {
	use instrument
	put message 1
	ctl 0 bank --write hidden
	run 0 lcdsegctl -d "$DEV" text 7 && has "$err" 'goes to the hidden bank'
	run 0 lcdsegctl -d "$DEV" clear && has "$err" 'goes to the hidden bank'
	run 0 lcdsegctl -d "$DEV" element 0 0 && has "$err" 'goes to the hidden bank'
	spells $TABLE 1:B,C
	ctl 0 show --grid && has "$out" 'BP0 ..'
	ctl 0 bank flip
	shows 80
	ctl 0 show --grid && has "$out" 'BP0 #.'
	ctl 0 bank flip
	ctl 0 bank --write shown

	lcdsegctl bank --help | sed -n "s|^  lcdsegctl |lcdsegctl -d $DEV |p" >/tmp/example
	run 0 sh -e /tmp/example
	spells $TABLE '1:B,C,F,G 2:A,B,D,E,G'
	ctl 0 text 7
	spells $TABLE 1:A,B,C
}

tests() {
	each 'text gets its nearest shape' nearest_shapes
	each 'text that starts with a minus' minus_words
	each 'text --align and --step last, and info shows them' aligning
	each 'text from a pipe' text_from_pipe
	each 'text from a pipe on a bad bus' pipe_on_bad_bus
	each 'text tells what it cuts, and of a number that scrolls' misfits
	each 'a lone dash with no pipe' lone_dash
	each 'blinking digits, icons and colons' blink_parts
	each 'a short mask clears the rest' short_mask
	each 'write refuses a hex dump' hex_dumps
	each 'write takes frames that look like text' frames_like_text
	each 'the names of icons' icon_names
	each 'enable' enabling
	each 'JSON' json
	each 'writing out of sight' out_of_sight
}

main() {
	both_ways tests
	finish
}
