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

# draws TEXT PICTURE: without the rules above and below it
draws() {
	put message "$1"
	run 0 lcdsegctl show
	is "$(echo "$out" | grep '^#')" "$2"
}

drawing() {
	use meter
	draws -17.11° '#                -----                   o #
#            |        |        |        |  #
#            |        |        |        |  #
#  ---                                     #
#            |        |        |        |  #
#            |        |        |        |  #
#                      o                   #'
	draws +1:11 '#                                          #
#                     |        |        |  #
#   |                 |o       |        |  #
#  -+-                                     #
#   |                 |o       |        |  #
#                     |        |        |  #
#                                          #'
}

eights() {
	use meter
	background /tmp/caption lcdsegctl test eights --step 60000
	within 20 grep -qs '8 on every digit' /tmp/caption
	spells $TABLE '1BC 2:A,B,C,D,E,F,G 3:A,B,C,D,E,F,G 4:A,B,C,D,E,F,G'
	stop $!
}

clock() {
	use meter
	date -s 23:11:00 >/dev/null
	run 0 lcdsegctl clock --once
	spells $TABLE '1BC 2:B,C,COL 2DP/2COL 3:B,C 4:B,C'
	date -s 19:11:00 >/dev/null
	run 0 lcdsegctl clock --once
	spells $TABLE '2:A,B,C,COL 2DP/2COL 3:B,C 4:B,C'
}

blinking() {
	local frame

	use meter
	put message 11:11
	run 0 lcdsegctl blink --colon --digit 1
	read -r frame <"$SIM/alternate"
	put blink off
	put segments "$frame"
	spells $TABLE '2:B,C 3:B,C 4:B,C'
}

tests() {
	each 'show' drawing
	each 'test eights' eights
	each 'a clock of 12 hours' clock
	each 'blinking a half digit and both dots of a colon' blinking
}

main() {
	both_ways tests
	finish
}
