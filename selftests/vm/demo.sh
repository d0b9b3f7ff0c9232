# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# "make demo": a user's commands, and what the simulated chips then show

tree() {
	glasses
	shipped meter pcf85162 4 vim-332
	shipped six ht1621 4 pdc-6x1
	echo '/ { aliases { lcdseg0 = "/instrument/display-controller@38"; }; };'
}

# types COMMAND
types() {
	echo "\$ $1"
	eval "$1" || exit
}

# glass [FILE [OPTION]]: drawn from the simulator's RAM, not from the driver's copy
glass() {
	sync "$DEV" && lcdsegctl -d "$DEV" show ${2:+"$2"} --frame "$(cat "$SIM/${1:-glass}")" || exit
	echo
}

title() { printf '\n== %s\n\n' "$1"; }

# bitmap BUS TITLE FRAME
bitmap() {
	select_bus "$1"
	title "$2"
	types "echo 1 >$LCD/clear"
	types "echo $3 | xxd -r -p >$DEV"
	echo "The simulated chips hold: $(sed 's/\( 00\)*$//' "$SIM/glass")"
	glass_is "$3" || exit
	glass
}

main() {
	select_bus instrument
	cd "$LCD" || exit
	echo "Linux $(uname -r), lcdseg.ko, and simulated chips. In $LCD:"

	title 'Text, a number and an icon'
	types 'echo 12:34 >message'
	types 'echo 23.5°C >line1/number'
	types 'echo 3 >/sys/class/leds/lcdseg0::battery/brightness'
	glass

	title 'Banks: prepare out of sight, then flip'
	types 'echo hidden >write_bank; echo HELP >message; echo 1 >bank'
	glass
	types 'echo shown >write_bank; echo 0 >bank'

	bitmap instrument 'A bitmap' '06 e3 a7 3e 00 0a fa d6 c0 0f 5c 76'
	glass glass --grid

	select_bus meter
	title 'A meter with a half digit, a sign and units: VIM-332'
	for reading in -1.23456V 23.4mA 2000; do
		types "lcdsegctl -d $DEV number $reading 2>&1"
		glass
	done

	select_bus vim
	title '14 strokes: VIM-878'
	types "lcdsegctl -d $DEV text ANYTHING"
	glass
	bitmap car '16 strokes: a car radio' '00 00 00 00 00 00 99 99 01 19 01 19 09 9d b0 0d'
	bitmap flow '1:3: a flow meter' '00 00 00 00 00 00 03 01 3a dc 65 17 8b ed'
	bitmap lxd 'Two chips: LXD H4235' '0c b6 9e cd da fa 00 00 cb 69 ec cd af a8'
	bitmap tesla 'Static: Tesla 4DR821B' '01 60 da f2 66'

	title 'The chip blinks the colon by itself; the other half of the blink'
	types "cd $LCD; echo 01 >blink_mask; echo mask >blink_mode; echo slow >blink"
	glass alternate

	select_bus instrument
	title 'A dashboard: two readings, a bar, a needle and a blinking digit in one update'
	types 'lcdsegctl -d 0 set number=25.3 number1=21.5°C icon:battery=70% needle:signal=3 blink=4'
	types 'lcdsegctl -d 0 blink off'
	glass

	select_bus six
	title 'A ready-made module on SPI: PDC-6X1, with an HT1621'
	types "lcdsegctl -d $DEV number 3141.5926"
	types "lcdsegctl -d $DEV icon battery 2"
	glass
}
