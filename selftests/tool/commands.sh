# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Each command of lcdsegctl, through the real driver and without it

export CLOCK=instructions

TABLE=/glasses/instrument-4-6.csv

tree() {
	bus instrument pcf8576 4 0
	overlay "$BUILD/dts/lcdseg-instrument-4-6.dtbo" instrument
	cp "$TOP/dts$TABLE" "$FILES/instrument.csv"
	bus car pcf8576 4 1
	overlay "$BUILD/dts/lcdseg-car-radio-16.dtbo" car
	cp "$TOP/dts/glasses/car-radio-16.csv" "$FILES/car.csv"
	bus generic pcf85134 4 0
	overlay "$BUILD/dts/lcdseg.dtbo" generic
	bare pcf85134 4 >"$FILES/generic.csv"
	display raw pcf8566 2 0 'label = "back";'
	bare pcf8566 2 >"$FILES/raw.csv"
	# A half digit, signs, a degree mark and a colon of two elements
	shuffled pcf85162 32 2 4 1BC 1MINUS 1PLUS 2DP/2COL 2COL 4DEG \
		"$(seq 2 4 | sed 's/.*/&A &B &C &D &E &F &G/' | xargs)" >"$FILES/meter.csv"
	table_display meter pcf85162 2 0
}

usage() {
	local name

	run 0 lcdsegctl --version && has "$out" 'lcdsegctl 1.'
	run 0 lcdsegctl --help && has "$out" Examples
	for name in $(echo "$out" | sed -n '/^Commands/,/^$/s/^  \([a-z]*\) .*/\1/p'); do
		run 0 lcdsegctl "$name" --help && has "$out" "Usage: lcdsegctl $name"
	done
	is "$name" doctor
	run 2 lcdsegctl && has "$err" 'no command'
	run 2 lcdsegctl paint && has "$err" "unknown command 'paint'"
	run 2 lcdsegctl text --loud x && has "$err" --loud
	run 2 lcdsegctl text && has "$err" TEXT
	run 2 lcdsegctl clear all && has "$err" "'all'"
}

# helps_with COMMAND OPTIONS: its help has just those of the options that choose a display
helps_with() {
	run 0 lcdsegctl "$1" --help
	is "$(echo "$out" | sed -nE 's/^ +(-d, )?--(display|bus|spi|glass)=.*/\2/p' | xargs)" "$2"
}

only_options_in_use() {
	helps_with text 'bus display glass spi'
	helps_with list 'bus glass spi'
	helps_with setup 'bus glass spi'
	helps_with scan 'bus spi'
	helps_with check ''
	helps_with overlay ''
	run 0 lcdsegctl check -d 0 /glasses/vim-332.csv
}

choosing() {
	local which other

	use_display raw
	run 0 lcdsegctl list
	has "$out" "${LCD##*/}	pcf8566	24x2	ok	back"
	is "$(echo "$out" | wc -l)" 5
	for which in back "${DEV#/dev/lcdseg}" "${LCD##*/}" "$DEV" "$LCD/"; do
		set_attr segments ff
		run 0 lcdsegctl clear --display "$which"
		assert_glass ''
	done
	run 1 lcdsegctl -d front clear && has "$err" "no display 'front'"
	run 1 lcdsegctl clear && has "$err" '5 displays'

	for other in instrument car generic meter; do select_bus $other && unbind; done
	select_bus raw
	run 0 lcdsegctl element 0 1
	assert_glass 40
}

info() {
	use_display instrument
	set_attr line1/message 42
	ctl 0 info
	has "$out" 'chip             pcf8576'
	has "$out" 'line 1           6 digits: "42"'
	has "$out" 'icon             battery'
}

texts() {
	use_display instrument
	ctl 0 text -1.1 --line 0
	ctl 0 text --line 1 --step 70 1 1
	assert_lit $TABLE '1:G 2:B,C,DP 3:B,C 5:B,C 7:B,C'
	! with_module || assert_attr line1/scroll_step_ms 70
	ctl 0 text ''
	assert_lit $TABLE '5:B,C 7:B,C'
	ctl 1 text 中 && has "$err" 'only ASCII' && has "$err" U+4E2D
	ctl 1 text -l 2 x && has "$err" 'has no line 2'
	ctl 2 text -s soon x && has "$err" "step 'soon'"
	assert_lit $TABLE '5:B,C 7:B,C'
	inject_fault 0 1000000
	ctl 1 text 1 && has "$err" 'the chips do not answer'
	! with_module || assert_logged 'no acknowledge from address 0x38'
	inject_fault 0 0
	use_display raw
	ctl 1 text x && has "$err" 'has no digits'
}

elements() {
	use_display generic
	ctl 0 element 1 3 on
	ctl 0 element 0 0
	ctl 0 element 1 3 off
	ctl 2 element 60 0 && has "$err" "column '60' is not a number from 0 to 59"
	ctl 2 element 0 1 dim && has "$err" "state 'dim'"
	assert_glass 80
}

icons() {
	use_display instrument
	ctl 0 icon battery 2
	ctl 0 icon Celsius on
	ctl 2 icon battery 6 && has "$err" 'from 0 to 5'
	ctl 1 icon bell on && has "$err" "no icon 'bell'"
	assert_lit $TABLE 'battery#1 battery#2 celsius'
	ctl 0 icon && has "$out" 'battery	2/5' && has "$out" 'signal	0/4'
}

banks() {
	use_display raw
	set_attr segments ff
	ctl 0 bank --write hidden
	set_attr segments 11
	assert_glass ff
	ctl 0 bank flip
	assert_glass 11
	ctl 0 bank && is "$out" 1
	ctl 2 bank 2
}

frames() {
	use_display raw
	printf abcdefABCDEF >/tmp/two
	ctl 0 write /tmp/two
	assert_glass '41 42 43 44 45 46'
	ctl 0 read && is "$out" ABCDEF
	printf z | ctl 0 write
	ctl 0 read --hex && is "$out" '7a 42 43 44 45 46'

	printf abcdefg >/tmp/ragged
	ctl 1 write /tmp/ragged && has "$err" '/tmp/ragged: ends within a frame'
	echo zz >/tmp/bad
	ctl 1 write -x /tmp/bad && has "$err" '/tmp/bad: line 1 is not'
	ctl 1 write /tmp/none && has "$err" /tmp/none
	ctl 2 write --rate 0 /tmp/two
	ctl 2 write --hex --binary /tmp/two
	assert_glass '7a 42 43 44 45 46'

	# At a frame in 100 s, the second is not due while anyone waits.
	printf '01\r\n\n02\n' >/tmp/hex
	lcdsegctl -d "$DEV" write --hex --rate 0.01 /tmp/hex &
	within 20 glass_is '01 42 43 44 45 46'
	sleep 0.5
	assert_glass '01 42 43 44 45 46'
	stop $!
	sim reset 1
	ctl 0 write --hex --rate 50 /tmp/hex
	! with_module || assert_sent '3e: 00 02'
	assert_glass '02 42 43 44 45 46'
}

has_seconds() { get_attr line1/message && [ "${text%??}" = 11:11: ]; }

clock() {
	use_display instrument
	date -s '11:11:00' >/dev/null
	ctl 0 clock --once
	assert_lit $TABLE '1:B,C 2:B,C,COL 3:B,C 4:B,C'
	lcdsegctl -d "$DEV" clock --line 1 &
	within 20 has_seconds
	sim reset 1
	within 20 count_reached transfers 2
	stop $!
	ctl 0 clock -o -f '%H.'
	assert_lit $TABLE '1:B,C 2:B,C,DP'

	# A half digit makes a clock of 12 hours.
	use_display meter
	date -s 23:11:00 >/dev/null
	ctl 0 clock --once
	assert_lit /meter.csv '1BC 2:B,C,COL 2DP/2COL 3:B,C 4:B,C'
	date -s 19:11:00 >/dev/null
	ctl 0 clock --once
	assert_lit /meter.csv '2:A,B,C,COL 2DP/2COL 3:B,C 4:B,C'
}

lit_in_svg() {
	echo "$out" | sed -n '/"lit"/{s/<use href="#\(.\)"\/>/\1/g; s/<path[^>]*>/#/g; s/<\/g>/ /g
		s/<[^>]*>//g; s/ *$//p}'
}

show() {
	use_display instrument
	set_attr message 47:1.
	set_led :battery brightness 2
	ctl 0 show
	has "$out" '#            -----                     #
#  |     |        |        |           #
#  |     |        |o       |           #
#   -----                              #
#        |        |o       |           #
#        |        |        |           #
#                           o          #'
	has "$out" '[##...] battery'
	ctl 0 show --svg
	is "$(lit_in_svg)" 'bcfz bcswx bcq battery##'
	ctl 2 show --svg --follow
	use_display car
	ctl 0 show --frame 00000000000000000000000000000440
	has "$out" '#    /|  ' && has "$out" '#   / |  '

	use_display raw
	set_attr segments '80 00 04'
	ctl 0 show
	is "$out" '    S0         S10        S20
BP0 #......... .......... ....
BP1 .......... #......... ....'
	ctl 0 show --svg
	is "$(lit_in_svg)" '##'
	background /tmp/follow lcdsegctl -d "$DEV" show --follow
	within 20 grep -q 'BP0 #\.' /tmp/follow
	set_attr element '1 0 1'
	within 20 grep -q 'BP0 ##' /tmp/follow
	stop $!
}

# assert_draws TEXT PICTURE: without the rules above and below it
assert_draws() {
	set_attr message "$1"
	ctl 0 show
	is "$(echo "$out" | grep '^#')" "$2"
}

show_marks() {
	use_display meter
	assert_draws -17.11° '#                -----                   o #
#            |        |        |        |  #
#            |        |        |        |  #
#  ---                                     #
#            |        |        |        |  #
#            |        |        |        |  #
#                      o                   #'
	assert_draws +1:11 '#                                          #
#                     |        |        |  #
#   |                 |o       |        |  #
#  -+-                                     #
#   |                 |o       |        |  #
#                     |        |        |  #
#                                          #'
	set_attr enable 0
	run 0 lcdsegctl -d "$DEV" show --svg
	has "$out" '<g class="lit"></g>' && has "$err" 'the display is disabled'
}

# pattern NAME FRAME: shown while it runs, and gone when it is told to end
pattern() {
	lcdsegctl -d "$DEV" test "$1" --step 60000 >/dev/null &
	within 20 glass_is "$2"
	stop $!
}

patterns() {
	use_display raw
	set_attr segments 12
	set_attr write_bank hidden
	set_attr segments 34
	set_attr blink fast
	pattern on 'ff ff ff ff ff ff'
	pattern checker '99 99 99 99 99 99'
	pattern walk 80
	assert_glass 12
	assert_chips blink=1
	set_attr bank 1
	assert_glass 34

	use_display instrument
	set_attr message 1
	pattern eights 'f7 f7 f7 f7 00 0e fe fe f0 0e fe fe f0'
	set_attr enable 0
	sim reset 1
	ctl 0 test --step 1
	has "$out" 'all off' && has "$out" 'S39 BP3' && has "$out" '8 on every digit'
	ok count_reached flips 900
	assert_chips enabled=0
	set_attr enable 1
	assert_glass 06
	assert_attr message 1
	ctl 2 test stripes

	use_display meter
	background /tmp/caption lcdsegctl -d "$DEV" test eights --step 60000
	within 20 grep -qs '8 on every digit' /tmp/caption
	assert_lit /meter.csv '1BC 2:A,B,C,D,E,F,G 3:A,B,C,D,E,F,G 4:A,B,C,D,E,F,G'
	stop $!
}

tests() {
	t_both 'info' info
	t_both 'text' texts
	t_both 'element' elements
	t_both 'icon' icons
	t_both 'bank' banks
	t_both 'read and write' frames
	t_both 'clock' clock
	t_both 'show' show
	t_both 'show, with a half digit and marks, and disabled' show_marks
	t_both 'test' patterns
}

main() {
	t 'help and usage errors' usage
	t 'help lists only the options that a command uses' only_options_in_use
	t 'choosing a display' choosing
	with_and_without_module tests
	finish
}
