# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The model of ROHM's chips against the data sheet and public drivers' bytes

tree() {
	bus narrow bu9796 4 0
	bus wide bu9792 4 0
	bus strapped bu9797 4 0 'sim,power-on-reset;'
	bus clocked bu9796 4 0 'sim,clock-hz = <32768>; #clock-cells = <0>;'
	bus slow bu9796 4 0 'sim,clock-hz = <14999>; #clock-cells = <0>;'

	printf '%s\n' S,BP0,BP1,BP2,BP3 \
		0,4D,4C,4B,4A 1,P4,4E,4G,4F 2,3D,3C,3B,3A 3,P3,3E,3G,3F \
		4,2D,2C,2B,2A 5,P2,2E,2G,2F 6,1D,1C,1B,1A 7,P1,1E,1G,1F >"$FILES/teatime.csv"
	printf '%s\n' S,BP0,BP1,BP2,BP3 \
		4,5B,5G,5C,percent 5,5A,5F,5E,5D 6,4B,4G,4C,battery 7,4A,4F,4E,4D \
		12,eyes,mouth,cheeks, 13,radio,degree,middle,bottom \
		14,3B,3G,3C, 15,3A,3F,3E,3D 20,2B,2G,2C,2DP 21,2A,2F,2E,2D \
		22,1B,1G,1C,thousand 23,1A,1F,1E,1D >"$FILES/thermometer.csv"
}

# started BUS BYTES: reset, blank and lit
started() {
	power_up "$1"
	replay "ea c0 00 $(zeros "$2")" c8
}

# ansemjo/teatime, with a GDC04212. It lights the glass before it writes RAM.
teatime() {
	power_up narrow
	provoke 'undefined RAM is shown' 6a 48
	replay '00 f5 85 97 67'
	assert_lit /teatime.csv '1:B,C,E,F,G 2:A,D,E,F,G 3:D,E,F 4:A,B,C,D,E,F'
}

# pvvx/ATC_MiThermometer on the LYWSD03MMC. Its start also lights the glass first.
thermometer() {
	power_up wide
	provoke 'undefined RAM is shown' "ea a4 ac bc f0 fc c8 00 $(zeros 18)"
	replay '04 6d e4 00 00 00 e4 00 00 f9 cb' c8
	assert_lit /thermometer.csv '1:A,B,D,E,G 2:A,B,C,D,G,DP 3:B,C,F,G 4:B,C,F,G 5:A,C,D,F,G'
	assert_chips frame_hz=53 frame_inversion=1 drive=0 bias=3
}

first_example() {
	power_up clocked
	sim clock 1
	replay "ea f1 bc e9 00 12 $(zeros 8) 34" c8
	assert_glass "12 $(zeros 8)34"
	assert_chips blink_millihz=500 external_clock=1 frame_hz=43
	assert_sets a2 frame_hz=64
}

second_example() {
	power_up narrow
	replay "ea c0 00 81 $(zeros 9)"
	assert_glass ''
	replay 'e8 bf f0 fc c8'
	assert_glass 81
	replay 'e8 bf f0 fc c8 00 5a 0f'
	assert_glass '5a 0f'
	assert_chips enabled=1 drive=3
	replay 'e8 c0'
	assert_glass ''
}

addresses() {
	started narrow 10
	replay '03 96' '13 c3'
	assert_glass "30 09 60 $(zeros 6)0c"
	replay 'ec 01 f0'
	assert_glass "3f 09 60 $(zeros 6)0c"

	started wide 18
	replay '1f 12' 'ec 02 34'
	assert_glass "$(zeros 15)01 20 34"
	replay '00 56' 'e8 00 78'
	assert_glass "78 $(zeros 14)01 56 34"
}

settings() {
	started narrow 10
	replay '00 81'
	assert_chips frame_hz=80 frame_inversion=0 drive=2 blink_millihz=0
	assert_sets 2a frame_hz=71
	assert_sets 32 frame_hz=64
	assert_sets 4c bias=2 half_bias=1
	assert_sets 72 blink_millihz=1000
	assert_sets 73 blink_millihz=2000 blink_ms=500
	assert_glass 81
	assert_glass '' alternate
	replay 7e
	assert_glass 'ff ff ff ff ff ff ff ff ff ff'
	replay 7f
	assert_glass ''
	assert_sets 6a enabled=0 frame_hz=80 bias=3 blink_millihz=0 all_on=0 all_off=0 pointer=0
	replay 48
	assert_glass 81
}

without_reset() {
	power_up strapped
	replay "00 81 $(zeros 17)" 48
	assert_glass 81
}

lost_power() {
	started narrow 10
	sim lose_power 0
	assert_chips enabled=0
	has "$(head -n 1 "$SIM/ram")" --------------------
	replay "00 18 $(zeros 9)" 48
	assert_glass 18
}

corruption() {
	started narrow 10
	sim corrupt_ram 9
	assert_glass '00 40'
	sim corrupt_register 0x0201
	sim corrupt_register 0x0401
	assert_chips external_clock=1 all_off=1
	replay 'fc 68'
	assert_glass '00 40'
}

no_reads() {
	power_up narrow
	ok not transfer "r1@$ADDRESS"
	assert_count violations 0
}

wrong_clock() {
	select_bus "$1"
	sim clock 1
	assert_violates "$1" "$2" "ea $3 00 $(zeros 10)" 48
}

main() {
	# shellcheck source=selftests/lib/replay.sh
	. /replay.sh

	t 'HELO on the GDC04212' teatime
	t '23.4 over 45 on the LYWSD03MMC' thermometer
	t "the data sheet's first start sequence" first_example
	t "the data sheet's start, on, update and off" second_example
	t 'odd columns, wrapping, and bit 5 of the address' addresses
	t 'settings, and a reset that keeps RAM' settings
	t 'a power-on reset stands in for the command' without_reset
	t 'loss of power' lost_power
	t 'corruption is not held against the host' corruption
	t 'a read is not acknowledged' no_reads
	violates 'no reset' narrow 'glass lit before the first reset' "00 $(zeros 10)" 48
	violates 'reset and clock at once' narrow 'a reset that also selects the clock' 6b
	violates "NXP's device-select" narrow 'unknown command' 60
	violates "NXP's bank-select" narrow 'unknown command' 78
	violates 'data without a pointer' narrow 'data without a pointer before it' 00 '40 ff'
	violates 'pointer out of range' narrow 'pointer past the last column' 13 14
	violates 'high pointer out of range' wide 'pointer past the last column' 'ec 03' 04
	violates 'past the last of 36 columns' wide 'data runs past the last column' 'ec 02 ff' \
		'03 ff'
	violates 'no external clock' narrow 'glass lit without a clock' "ea e9 00 $(zeros 10)" 48
	t 'violation: two clocks' wrong_clock clocked \
		'the internal oscillator runs against a clock on OSCIN' e8
	t 'violation: too slow a clock' wrong_clock slow 'the external clock is out of range' e9
	finish
}
