# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154,SC2034 # the libraries set and use variables
#
# Known modules, through "lcdsegctl setup" and through their shipped overlays. Each frame is what
# the library that the table credits sends for the same digits and symbols. The wiring is
# model-labelled, and none of it was checked on hardware.
export CLOCK=instructions

# Name, chip, backplanes, address, half bias, a text or reading for each line, an icon, the frame
MODULES='
lcd-featherwing bu9796 4 0x3e 0 -12.345 bell=1 08 2c 9b af 4e c7
lcm0844 ht1621 4 - 0 1.23,45,67.8MWh load=3 00 07 7c 5e 00 c6 da 00 fa 0f fe 80 8c 00 80 20
lcm59011 ht1621 4 - 0 12:34 battery=4 06 6b af 36 00 07 40
lcm88128 ht1621 4 - 0 1.23,45,67.8kW panel=2 00 07 7c 5e 00 c6 da 01 fa 0f fe 80 00 00 00 09
melt-mt-10t pcf8576 2 0x38 1 01234.56789 - ee 44 da d6 75 b6 be c4 fe f6
one-digit-x5 pcf85176 1 0x38 0 123.45 - 60 da f3 66 b6
pressure-4-6 pcf85176 4 0x38 0 12:34,567.890kPa battery=2 09 00 00 60 c7 e5 7c 02 00 00 eb ed ef f0 af ad
sonoff-316d tm1621 4 - 0 230.1V,0.4A - 00 00 00 00 00 00 00 00 bc 9e fb 0a e2 bf 00 10
t1t2 pcf85176 4 0x38 0 12:34,5,67.89,0.123%RH battery=2 02 90 10 06 7c 5e c6 da fa 0f fe de bf 06 7c 5e
temp-humidity pcf85176 4 0x38 0 -12.34,56.7% signal=3 06 eb a7 36 bd fd 0f 70
two-rows-4-4 pcf85176 4 0x38 0 12.34,5.678 battery=2 0a bd 9e 4e be f6 15 f7 a0
xygax-seg-i2c pcf85134 1 0x38 0 123.456 - 60 da f3 66 b6 be'

# shellcheck source=selftests/tool/setup/pi.sh
. "${TOP:+$TOP/selftests/tool/setup}/pi.sh"

tree() {
	local name chip backplanes

	pi_tree pcf85176 4 0
	pi_spi 0
	bus bu9796_4 bu9796 4 0
	bus pcf8576_2 pcf8576 2 0
	bus pcf85176_1 pcf85176 1 0
	bus pcf85134_1 pcf85134 1 0
	while read -r name chip backplanes _; do
		bus "m_${name%%-*}" "$chip" "$backplanes" 0
		overlay "$BUILD/dts/lcdseg-$name.dtbo" "m_${name%%-*}"
	done <<-END
		${MODULES#?}
	END
}

# assert_shows OPTION...: the display that these options choose gets the module's frame
assert_shows() {
	local line=0 value command

	for value in $(echo "$values" | tr , ' '); do
		case $value in *[!0-9]) command=number ;; *) command=text ;; esac
		run 0 lcdsegctl "$@" $command --line $line -- "$value" && is "$err" ''
		line=$((line + 1))
	done
	[ "$icon" = - ] || run 0 lcdsegctl "$@" icon "${icon%=*}" "${icon#*=}"
	assert_glass "$frame"
	assert_chips "backplanes=$backplanes" "half_bias=$half"
	assert_count violations 0
}

# A chip that the header's buses do not have needs --bus, and nothing else. Only the debug
# kernels can load setup's overlay.
module() {
	case ${chip}_$backplanes in
	pcf85176_4) fresh header ;;
	??1621_4) fresh spi_header ;;
	*) fresh "${chip}_$backplanes" && set -- --bus "$ADAPTER" ;;
	esac
	sim reset 1
	if [ -e /sys/kernel/debug/overlay-loader ]; then
		loading run 0 lcdsegctl setup --glass "$name" --yes "$@"
		select_bus "${SIM##*/}"
		set -- -d "$DEV"
	else
		run 0 lcdsegctl setup --glass "$name" --yes --no-module "$@"
		if [ -n "$SPI" ]; then set -- --spi "$SPI"; else set -- --bus "$ADAPTER"; fi
		set -- "$@" --glass /etc/lcdseg/glass.csv
	fi
	ok grep -qx "chip,$chip" /etc/lcdseg/glass.csv
	[ "$address" = - ] || ok grep -qx "address,$address" /etc/lcdseg/glass.csv
	assert_shows "$@"
	undo

	use_display "m_${name%%-*}"
	assert_shows -d "$DEV"
}

# Setup keeps the answers of a run that did not finish.
after_another_chip() {
	fresh header
	converse 130 '' --chip pcf8576d --backplanes 3 --bias half --no-module
	run 0 lcdsegctl setup --glass t1t2 --yes --no-module
	assert_chips backplanes=4 half_bias=0
	undo
}

# The source's example has such a board.
reversed_version_1() {
	run 0 lcdsegctl check --order right-to-left --strokes E=F,F=E one-digit-x5 123.45
	has "$out" 'Frame: ba 6a f3 d6 60'
}

# offered CHIP: sets $text to the names in setup's list
offered() {
	fresh header
	converse 130 'COM=4' --chip "$1" --no-module
	text=$(sed -n 's/^ *[0-9][0-9]*  \([^:]*\): .*/\1/p' /tmp/said | one_line)
}

short_list() {
	offered pcf85176
	has "$text" 'pressure-4-6 t1t2 temp-humidity two-rows-4-4'
	ok [ "$(echo "$text" | wc -w)" -le 12 ]
	offered pcf8576d
	has "$text" 'lywsd03mmc vim-332'
	never_said Module
}

main() {
	local name chip backplanes address half values icon frame

	pi_start
	no_refreshes
	while read -r name chip backplanes address half values icon frame <&4; do
		t "$name" module
	done 4<<-END
		${MODULES#?}
	END
	t 'the other boards of one-digit-x5' reversed_version_1
	t "a module forgets the answers about another chip" after_another_chip
	t "setup offers a module only for its own chip" short_list
	allow_lit_at_exit
	finish
}
