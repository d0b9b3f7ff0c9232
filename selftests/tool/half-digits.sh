# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# lcdsegctl on a glass with a half digit, signs, a degree mark and a colon of two elements

TABLE=/meter.csv

tree() {
	bus meter pcf85162 2 0
	shuffled pcf85162 32 2 4 1BC 1MINUS 1PLUS 2DP/2COL 2COL 4DEG \
		"$(seq 2 4 | sed 's/.*/&A &B &C &D &E &F &G/' | xargs)" >"$FILES/meter.csv"
	compile "$FILES/meter.csv" "$FILES/meter.dtbo"
	overlay "$FILES/meter.dtbo" meter
}

# assert_draws TEXT PICTURE: without the rules above and below it
assert_draws() {
	set_attr message "$1"
	run 0 lcdsegctl show
	is "$(echo "$out" | grep '^#')" "$2"
}

drawing() {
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
}

disabled_svg() {
	use_display meter
	set_attr message 1888
	set_attr enable 0
	run 0 lcdsegctl show --svg
	has "$out" '<g class="lit"></g>'
	has "$err" 'the display is disabled'
}

eights() {
	use_display meter
	background /tmp/caption lcdsegctl test eights --step 60000
	within 20 grep -qs '8 on every digit' /tmp/caption
	assert_lit $TABLE '1BC 2:A,B,C,D,E,F,G 3:A,B,C,D,E,F,G 4:A,B,C,D,E,F,G'
	stop $!
}

clock() {
	use_display meter
	date -s 23:11:00 >/dev/null
	run 0 lcdsegctl clock --once
	assert_lit $TABLE '1BC 2:B,C,COL 2DP/2COL 3:B,C 4:B,C'
	date -s 19:11:00 >/dev/null
	run 0 lcdsegctl clock --once
	assert_lit $TABLE '2:A,B,C,COL 2DP/2COL 3:B,C 4:B,C'
}

blinking() {
	local frame

	use_display meter
	set_attr message 11:11
	run 0 lcdsegctl blink --colon --digit 1
	read -r frame <"$SIM/alternate"
	set_attr blink off
	set_attr segments "$frame"
	assert_lit $TABLE '2:B,C 3:B,C 4:B,C'
}

tests() {
	t_both 'show' drawing
	t_both 'the SVG of a disabled display is blank' disabled_svg
	t_both 'test eights' eights
	t_both 'a clock of 12 hours' clock
	t_both 'blinking a half digit and both dots of a colon' blinking
}

main() {
	with_and_without_module tests
	finish
}
