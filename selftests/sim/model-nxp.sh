# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The model of NXP's older chips against the data sheets, with i2c-tools and without the driver

tree() {
	bus control pcf85134 4 '0 1'
	bus c_bit pcf85162 4 0
	bus static pcf85162 1 0
	bus wide pca85132 4 '0 1'
	bus gated pca85132 4 '0 8'
	bus drops pcf8576d 4 0 'sim,drops-overrun;'
	bus joined1 pcf85162 1 0 'sim,joined-backplanes;'
	bus joined2 pcf85162 2 0 'sim,joined-backplanes;'
	bus joined3 pcf85162 3 0 'sim,joined-backplanes;'
	bus pale pcf85162 2 0 'sim,joined-backplanes; sim,contention-is-blank;'
}

fresh() {
	select_bus "$1"
	sim lenient 1
	sim lose_power 0
	case $1 in control | wide) sim lose_power 1 ;; esac
	sim reset 1
}

# rows ROW0 ROW1 ROW2 ROW3: how each row of RAM starts; "-" was never written
rows() {
	local row

	while read -r row; do
		has "^$row" "^$1"
		shift
	done <"$SIM/ram"
}

# Two bytes, 1100 1010 and 0101 1001, in each mode of the filling order figure
filling() {
	local mode="$1"
	shift

	fresh control
	ok send 80 "c$mode" 80 00 40 ca 59
	rows "$@"
	fresh c_bit
	ok send "c$mode" 00 ca 59
	rows "$@"
	assert_count violations 0
}

# "Entire RAM filling by rewriting": a at 0, b at 2, c at 4
rewriting() {
	fresh control
	replay '80 c3 80 00 40 ca' '80 02 40 59' '80 04 40 b6'
	rows 1001111- 1111000- 000011-- --------
}

split_pointer() {
	fresh wide
	ok send 80 09 80 4b 40 f0
	has "$(head -n 1 "$SIM/ram")" '-10--- -'
	assert_chips pointer=157
	ok send 00 ed
	assert_chips frequency=5
}

acknowledges() {
	fresh control
	ok send 00 e5
	ok not send 80 e5 80 00 40 ff
	ok send 80 e1 80 00 40 ff
	has "$(head -n 1 "$SIM/ram")" '- 11-'
	rows - - - -
	ok not transfer w1@0x39 0
}

spilling() {
	fresh wide
	ok send 80 09 80 4f 40 81
	is "$(cut -c 159-164 "$SIM/ram" | tr '\n' /)" '-1 0--/-0 0--/-0 0--/-0 1--/'
	assert_chips counter=1 pointer=1
	assert_count violations 0
}

dropping() {
	fresh drops
	ok not send 27 81
	is "$(cut -c 1,39,40 "$SIM/ram" | tr '\n' /)" '--1/--0/--0/--0/'
	assert_chips counter=1
}

banks_and_blink() {
	fresh static
	ok send 80 fa c1 00 0f
	rows - - 00001111- -
	replay 'f8 00 f0 00 00 00' 'e0 fa 08 00 00 00' 49
	assert_glass f0
	ok send 79
	assert_glass 0f
	assert_count violations 0
	ok send 72
	assert_glass '' alternate
	ok send 76
	assert_glass f0 alternate
	ok send 41
	assert_glass ''
}

# violation BUS TEXT HEX...: the chips need not acknowledge such a transfer
violation() {
	local what="$2"

	fresh "$1"
	shift 2
	send "$@"
	assert_violation "$what"
}

gated_clock() {
	select_bus gated
	sim lenient 1
	for address in 0x38 0x39; do
		ok transfer "w85@$address" 0x80 0 0x80 0x40 0x40 0=
		ok transfer "w2@$address" 0 0xc8
	done
	provoke 'glass lit while the chip that clocks it is disabled' '00 c0'
	ok transfer w2@0x39 0 0xc0
}

low_power_bit() { fresh c_bit && assert_sets 52 backplanes=2; }

unknown_counter() {
	fresh control
	provoke 'data while the subaddress counter is not known' '80 3a 40 ff' '80 00 40 ff'
}

undefined_ram() {
	fresh c_bit
	ok send 48
	ok count_reached undefined 32
	ok not glass_is ''
}

# joined BUS FRAME: in 1:4, columns 0 to 3 have one row each, and column 4 has rows 1 and 3
joined() {
	fresh "$1"
	provoke 'joined backplane outputs drive against each other' "c0 00 84 21 50 $(zeros 13)" 48
	assert_glass "$2"
}

stamps() {
	local first second

	fresh c_bit
	ok send 40
	sleep 0.2
	ok not send e1 00 ff ff
	is "$(cut -d' ' -f2- "$SIM/timeline")" "$(cat "$SIM/log")"
	{ read -r first _ && read -r second _; } <"$SIM/timeline"
	ok [ $((second - first)) -ge 200000 ]
	assert_sent '38: 40' '38: e1 00 ff !'
}

main() {
	# shellcheck source=selftests/lib/replay.sh
	. /replay.sh

	t 'filling order, static' filling 1 1100101001011001- - - -
	t 'filling order, 1:2' filling 2 10110010- 10001101- - -
	t 'filling order, 1:3 (standard table)' filling 3 101010- 110111- 00-00-- -
	t 'filling order, 1:4' filling 0 1101- 1010- 0100- 0011-
	t '1:3 table, by rewriting' rewriting
	t 'split pointer and frequency' split_pointer
	t 'only the selected chip acknowledges data' acknowledges
	t 'spilling into the next subaddress' spilling
	t 'dropping past the last column' dropping
	t 'banks and blinking' banks_and_blink
	t 'RAM is undefined at power-on' undefined_ram
	t 'joined backplanes, static' joined joined1 f8
	t 'joined backplanes, 1:2' joined joined2 '99 40'
	t 'joined backplanes, 1:3' joined joined3 '88 a4'
	t 'joined backplanes that light only together' joined pale '00 40'
	t 'the log, and its time stamps' stamps
	t 'bit 4 of mode-set' low_power_bit
	t 'violation: lit without the gated clock' gated_clock
	t 'violation: data without a pointer' violation control \
		'data without a pointer before it' 40 ff
	t 'violation: half a pointer' violation wide 'data without a pointer before it' 80 41 40 ff
	t 'violation: pointer out of range' violation control 'pointer past the last column' 00 3c
	t 'violation: unknown command' violation control 'unknown command' 00 d0
	t 'violation: past the last column' violation c_bit 'data runs past the last column' 1f ff
	t 'violation: counter not known' unknown_counter
	t 'violation: a command after data' violation control \
		'a command after data in one transfer' 80 00 c0 ff 80 08 40 ff
	t 'violation: mode change while lit' violation c_bit \
		'drive mode changed on a lit glass' c8 41
	finish
}
