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

	set_attr line1/message "$2"
	read -r wanted <"$SIM/glass"
	set_attr line1/message ''
	ctl 0 text --line 1 "$1"
	assert_glass "$wanted"
	assert_attr line1/message "$2"
}

nearest_shapes() {
	use_display instrument
	ctl 0 text −1℃
	assert_lit $TABLE '1:G 2:B,C 3:A,B,F,G 4:A,D,E,F'
	ctl 0 text ''
	stands 21º 21°
	stands 70℉ 70°F
	stands 5µA 5uA
	stands Café Cafe
	stands "$(printf 'Cafe\314\201')" Cafe
	stands 10² 10^2
	stands '1m²?' '1m2?'
	ctl 1 text -l 1 "$(printf '21\260')" && has "$err" 'not UTF-8'
	assert_attr line1/message '1m2?'
}

minus_words() {
	use_display instrument
	ctl 0 text -OL
	assert_lit $TABLE '1:G 2:C,D,E,G 3:D,E,F'
	ctl 0 text ''
	stands -Err -Err
	stands --.- --.-
	stands -inf -inf
	run 0 lcdsegctl text -s0 -1 -l1 -2 -d "$DEV" -3
	assert_attr line1/message '-1 -2 -3'
	ctl 0 text -l 1 -- -lo
	assert_attr line1/message -lo
	ctl 2 text -h
}

aligning() {
	use_display instrument
	ctl 0 text --align right 1
	assert_lit $TABLE 4:B,C
	ctl 0 text 17
	assert_lit $TABLE '3:B,C 4:A,B,C'
	ctl 1 text --align left 中
	ctl 1 text --align left "$(printf %01025d 0)" && has "$err" 'longer than 1024'
	ctl 2 text --align middle 1
	assert_lit $TABLE '3:B,C 4:A,B,C'
	ctl 0 text --line 1 --align right 1
	ctl 0 text --align left 1
	assert_lit $TABLE '1:B,C 10:B,C'

	ctl 0 text --line 1 --step 70 1
	ctl 0 info
	has "$(echo "$out" | tr -s ' \n' ' ')" \
		'"1" align left scroll_step_ms 500 line 1 6 digits: "1" align right scroll_step_ms 70'
}

text_from_pipe() {
	use_display instrument
	rm -f /tmp/lines
	mkfifo /tmp/lines
	lcdsegctl -d "$DEV" text - </tmp/lines 2>/tmp/complaints &
	exec 3>/tmp/lines
	echo 1 >&3
	within 20 glass_is 06
	printf '−7\r\n' >&3
	within 20 attr_is message -7
	sync_display
	assert_lit $TABLE '1:G 2:A,B,C'
	printf '中\n1\0002\n11' >&3
	exec 3>&-
	wait $!
	is $? 1
	assert_lit $TABLE '1:B,C 2:B,C'
	slurp /tmp/complaints
	has "$text" U+4E2D && has "$text" 'is not text'
}

# The line that met the fault is kept, and the next one still gets its turn.
pipe_on_bad_bus() {
	use_display instrument
	printf '1\n7\n' >/tmp/readings
	inject_fault 0 1000000 110
	ctl 1 text - </tmp/readings && has "$err" 'the chips do not answer'
	inject_fault 0 0
	with_module || sync_display
	within 20 attr_is status ok
	! with_module || assert_logged 'no acknowledge from address 0x38'
	assert_lit $TABLE 1:A,B,C
}

misfits() {
	use_display instrument
	ctl 0 text --step 0 12.34
	ctl 0 text '1234  '
	run 0 lcdsegctl -d "$DEV" text HELLO
	has "$err" 'does not fit line 0' && has "$err" 'is cut' && is "${err#*number}" "$err"
	run 0 lcdsegctl -d "$DEV" text 12345 && has "$err" 'is cut' && has "$err" 'lcdsegctl number'
	assert_lit $TABLE '1:B,C 2:A,B,D,E,G 3:A,B,C,D,G 4:B,C,F,G'
	ctl 0 text --line 1 12345

	# The last line ends the scrolling, so that no run has to stay.
	printf '%s\n' '3 apples' 1 >/tmp/texts
	ctl 0 text --step 500 - </tmp/texts
	printf '%s\n' 23.456 23.457°C 1 >/tmp/texts
	run 0 lcdsegctl -d "$DEV" text - </tmp/texts
	is "$err" "lcdsegctl: note: as text, this number scrolls; 'lcdsegctl number' fits it to the line"
}

lone_dash() {
	use_display instrument
	ctl 0 text - </dev/null
	assert_lit $TABLE 1:G
	echo 8 >/tmp/eight
	set_attr message ''
	ctl 0 text -- - </tmp/eight
	assert_lit $TABLE 1:G
}

# refused_dump TEXT
refused_dump() {
	printf '%b' "$1" >/tmp/dump
	ctl 1 write /tmp/dump && has "$err" 'is a hex dump; add -x'
	run 1 sh -c "cat /tmp/dump | lcdsegctl -d $DEV write" && has "$err" 'is a hex dump'
}

hex_dumps() {
	use_display raw
	set_attr segments '60 a7 e3'
	ctl 0 read --hex
	refused_dump "$out\n"
	refused_dump 'ff\n'
	refused_dump '60 a7'
	refused_dump '60a7e3\n'
	refused_dump '0x60, 0xa7,\r\n0x1\r\n'
	assert_glass '60 a7 e3'

	printf 'ff\n' >/tmp/dump
	ctl 0 write --binary /tmp/dump
	assert_glass '66 66 0a'
}

frames_like_text() {
	use_display raw
	printf '12 ' >/tmp/frame
	ctl 0 write /tmp/frame
	assert_glass '31 32 20'
	printf '1 23 4' >/tmp/frame
	ctl 0 write /tmp/frame
	assert_glass '31 20 32 33 20 34'

	set_attr segments '36 30 20 61 37 0a'
	lcdsegctl -d "$DEV" read >/tmp/frame
	set_attr clear 1
	run 0 lcdsegctl -d "$DEV" write /tmp/frame && has "$err" 'if it is hex, add -x'
	assert_glass '36 30 20 61 37 0a'
}

# lights NAME FRAME
lights() {
	set_attr clear 1
	ctl 0 icon "$1" on
	assert_glass "$2"
}

icon_names() {
	use_display units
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
	assert_glass 04
}

enabling() {
	use_display raw
	set_attr segments 12
	ctl 0 enable && is "$out" on
	ctl 0 enable off
	assert_chips enabled=0
	ctl 0 enable && is "$out" off
	run 0 lcdsegctl -d "$DEV" element 0 0 && has "$err" 'is disabled'
	ctl 2 enable maybe
	assert_chips enabled=0
	ctl 0 enable on
	assert_chips enabled=1
	assert_glass 92
}

json() {
	use_display raw
	ctl 0 list --json
	has "$out" '{"name": "'"${DEV##*/}"'", "chip": "pcf8566", "columns": 24, "backplanes": 2, '
	! with_module || has "$out" '"status": "ok", "label": "a \"b\" '"$(printf '\357\277\275')"'", '

	use_display instrument
	set_attr line1/message '"4\2'
	ctl 0 info --json
	has "$out" '"enable": true, "bank": 0, "write_bank": "shown"'
	has "$out" '{"digits": 6, "align": "left", "scroll_step_ms": 500, "number_timeout_ms": 0, "message": "\"4\\2"}], "icons": [{'
	ctl 0 icon --json battery 2
	is "$out" '[{"name": "battery", "level": 2, "steps": 5}]'
	ctl 0 icon --json && has "$out" '{"name": "signal", "level": 0, "steps": 4}'
}

out_of_sight() {
	use_display instrument
	set_attr message 1
	ctl 0 bank --write hidden
	run 0 lcdsegctl -d "$DEV" text 7 && has "$err" 'goes to the hidden bank'
	run 0 lcdsegctl -d "$DEV" clear && has "$err" 'goes to the hidden bank'
	run 0 lcdsegctl -d "$DEV" element 0 0 && has "$err" 'goes to the hidden bank'
	assert_lit $TABLE 1:B,C
	ctl 0 show --grid && has "$out" 'BP0 ..'
	ctl 0 bank flip
	assert_glass 80
	ctl 0 show --grid && has "$out" 'BP0 #.'
	ctl 0 bank flip
	ctl 0 bank --write shown

	lcdsegctl bank --help | sed -n "s|^  lcdsegctl |lcdsegctl -d $DEV |p" >/tmp/example
	run 0 sh -e /tmp/example
	assert_lit $TABLE '1:B,C,F,G 2:A,B,D,E,G'
	ctl 0 text 7
	assert_lit $TABLE 1:A,B,C
}

tests() {
	t_both 'text gets its nearest shape' nearest_shapes
	t_both 'text that starts with a minus' minus_words
	t_both 'text --align and --step last, and info shows them' aligning
	t_both 'text from a pipe' text_from_pipe
	t_both 'text from a pipe on a bad bus' pipe_on_bad_bus
	t_both 'text tells what it cuts, and of a number that scrolls' misfits
	t_both 'a lone dash with no pipe' lone_dash
	t_both 'write refuses a hex dump' hex_dumps
	t_both 'write takes frames that look like text' frames_like_text
	t_both 'the names of icons' icon_names
	t_both 'enable' enabling
	t_both 'JSON' json
	t_both 'writing out of sight' out_of_sight
}

main() {
	with_and_without_module tests
	finish
}
