# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The model of NXP's register chips against public drivers' bytes

tree() {
	local n

	bus shield pca8561 4 0 'sim,power-on-reset;'
	bus plain pcf8551 4 0
	bus strapped pcf8551 4 0 'sim,power-on-reset;'
	bus wide pca8553 4 0
	for n in 1 2 3; do
		bus "mode_$n" pcf8553 $n 0
	done
	bus clocked pcf8553 4 0 'sim,clock-hz = <4096>; #clock-cells = <0>;'

	{
		echo S,BP0,BP1,BP2,BP3
		for n in 1 2 3 4; do
			echo "$((4 * n - 4)),${n}tick,${n}F,${n}E,${n}D"
			echo "$((4 * n - 3)),${n}N,${n}NE,${n}G2,${n}SE"
			echo "$((4 * n - 2)),${n}A,${n}B,${n}C,${n}DP"
			echo "$((4 * n - 1)),${n}NW,${n}G1,${n}SW,${n}S"
		done
	} >"$FILES/shield.csv"
}

# NXP's LCDDriver_NXP_Arduino, which counts on the power-on reset. The strokes
# that start in the middle of a character are named like the points of a compass.
shield() {
	power_up shield
	replay '02 01' '04 46 64 00 90 09 00 30 06 00 18 81 00'
	assert_lit /shield.csv '1:A,N,S 2:A,D,E,F,G1,G2 3:A,C,D,F,G1,G2 4:A,N,S'
	assert_chips frame_hz=64 bias=3
}

# lileibin/PCF8551A writes every register at once. Its 2b is no reset.
one_transfer() {
	power_up strapped
	replay "00 2b 04 01 00 01 $(zeros 18) 08"
	assert_glass "80 $(zeros 16)01"
}

# The PCA8553 example in Bouffalo Lab's SDK
fast_frames() {
	power_up wide
	replay '00 2c' '00 00' '01 1d 11 00'
	assert_chips enabled=1 frame_hz=256 clock_out=1 boost=1 backplanes=4
	assert_glass ''
}

# mode BACKPLANES CONTROL FRAME: each row of RAM is in the same place in every mode
mode() {
	power_up "mode_$1"
	replay '00 2c' '04 01' '09 02' '0e 04' '13 08' "02 $2"
	assert_glass "$3"
}

settings() {
	power_up plain
	replay '00 2c' '02 01' '04 01'
	assert_sets '01 00' frame_hz=32
	assert_sets '01 0c' frame_hz=128
	assert_sets '02 03' bias=2 half_bias=1
	assert_sets '03 02' blink_millihz=500
	assert_sets '03 04' blink_millihz=1000
	assert_sets '03 07' blink_millihz=2000 frame_inversion=1
	assert_glass 80
	assert_glass '' alternate
	assert_sets '00 2c' enabled=0 frame_hz=64 bias=3 blink_millihz=0 pointer=0
	replay '02 01'
	assert_glass ''
}

reading() {
	power_up shield
	replay '02 01 04 12 34 03' '0f 02'
	is "$(receive 16 00)" "00 04 01 04 12 34 03 $(zeros 8)02"
	replay 05
	is "$(receive 2)" '34 03'
}

corruption() {
	power_up shield
	replay '02 01'
	sim corrupt_ram 37
	sim corrupt_register 0x0204
	is "$(receive 7 02)" '05 00 00 00 00 00 02'
	assert_chips backplanes=3
	replay '01 04 01'
	assert_glass '00 00 00 00 04'
}

lost_power() {
	power_up strapped
	replay '01 00 01 02 ff'
	sim lose_power 0
	is "$(receive 4 01)" '04 00 00 00'

	power_up plain
	replay '00 2c'
	sim lose_power 0
	has "$(head -n 1 "$SIM/ram")" ------------------------------------
	replay "04 01 $(zeros 19)" '02 01'
	assert_glass 80
}

wrong_reads() {
	power_up shield
	replay '04 00'
	ok transfer "r2@$ADDRESS" >/dev/null
	assert_violation 'a read without a pointer before it'
	ok transfer "w1@$ADDRESS" 4 r1 >/dev/null
	assert_count violations 0
	ok transfer "r2@$ADDRESS" >/dev/null
	assert_violation 'a read without a pointer before it'
	ok transfer "w1@$ADDRESS" 15 r2 >/dev/null
	assert_violation 'a read runs past the last register'
}

two_clocks() {
	select_bus clocked
	sim clock 1
	assert_violates clocked 'the clock output drives against an external clock' \
		'00 2c' '01 06 01' '01 05'
}

main() {
	# shellcheck source=selftests/lib/replay.sh
	. /replay.sh

	t 'TEST on the PCA8561AHN-ARD' shield
	t 'controls and RAM in one transfer' one_transfer
	t "the PCA8553's start, at 256 Hz" fast_frames
	t 'static' mode 1 0d 80
	t '1:2' mode 2 09 90
	t '1:3' mode 3 05 '88 80'
	t 'settings, and a reset that clears RAM' settings
	t 'reading, after a repeated start and after a stop' reading
	t 'corruption can be read, and is not held against the host' corruption
	t 'loss of power, with and without a power-on reset' lost_power
	t 'violation: reads' wrong_reads
	violates 'no reset' plain 'glass lit before the first reset' "04 $(zeros 20)" '02 01'
	violates 'data after a reset' plain 'data after a reset in one transfer' '00 2c 04'
	violates 'pointer out of range' shield 'pointer past the last register' 0f 10
	violates 'past the last register' plain 'data runs past the last register' '17 00' \
		'17 00 00'
	violates 'a frame rate of the PCA8553' plain 'an unused bit is set' '01 10'
	violates 'a column that is not there' shield 'an unused bit is set' '06 03' '06 04'
	violates 'the wrong mode' mode_2 'glass lit in a drive mode that is not its own' '00 2c' \
		'02 01'
	violates 'no external clock' shield 'glass lit without a clock' '01 06' '02 01'
	t 'violation: two clocks' two_clocks
	finish
}
