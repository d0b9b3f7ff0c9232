# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The model of Holtek's chips against the data sheets and public drivers' bytes

tree() {
	bus c21 ht16c21 4 0
	bus c22 ht16c22 4 0
	bus c23 ht16c23 4 0
	bus c21x8 ht16c21 8 0
	bus c23x8 ht16c23 8 0
	bus fed ht16c21 4 0 'sim,vlcd-pin;'
	bus resistor ht16c22 4 0 'sim,vlcd-resistor;'

	printf '%s\n' S,BP0,BP1,BP2,BP3 \
		2,4DP,5A,5C,5B 3,5D,5F,5E,5G 4,1D,1F,1E,1G 5,3DP,4A,4C,4B \
		10,battery,1A,1C,1B 11,4D,4F,4E,4G 12,2DP,3A,3C,3B 13,2D,2F,2E,2G \
		18,3D,3F,3E,3G 19,mains,2A,2C,2B >"$FILES/wifi_disp.csv"
	printf '%s\n' S,BP0,BP1,BP2,BP3 \
		10,2F,2E,saturday, 11,boiler,fire,sunday, 15,2B,2C,celsius, 16,2G,2D,2A, \
		17,1B,1C,small_celsius, 18,1G,1D,1A, 19,1F,1E,kwh, >"$FILES/cbs106.csv"
}

# lshw/wifi_disp reads RAM first, and keeps the bytes that its glass does not use.
wifi_disp() {
	power_up c21
	replay '80 00'
	ok transfer "r10@$ADDRESS" >/dev/null
	replay '84 03' '8a 31' '82 00' '80 00 00 b6 c0 00 00 ac df 00 00 a9'
	assert_lit /wifi_disp.csv '1:B,C 2:A,B,D,E,G,DP 3:A,B,C,D,G 4:B,C,F,G 5:A,C,D,F,G'
	assert_chips voltage_step=1 regulator=1 vlcd_pin=0 bias=3 frame_hz=80
}

# saper-2/ht16c22-cbs106-avrgcc lights the glass before it clears RAM. It then
# reads each byte that it changes; two of them are shared between the digits.
cbs106() {
	power_up c22
	provoke 'undefined RAM is shown' 77 8c
	replay "00 $(zeros 22)"
	is "$(receive 2 08)" '00 00'
	replay '08 30 11'
	is "$(receive 1 05) $(receive 2 07)" '00 00 30'
	replay '05 02' '07 10 37' '05 22'
	assert_lit /cbs106.csv '1:B,C,F,G 2:A,B,D,E,G fire'
	assert_chips voltage_step=7 regulator=1 vlcd_pin=0 bias=3 frame_hz=80
}

# The order of the HT16C24A's flow charts, with a public HT16C23 driver's values
flow_chart() {
	power_up c23
	replay '82 00' '86 00' '8a 30' '88 00' "80 00 21 $(zeros 26) 80" '84 03'
	assert_glass "84 $(zeros 26)01"
}

# A byte is a column, and SEG4 is the first.
eight_backplanes() {
	power_up c21x8
	replay '82 02' "80 00 01 c2 $(zeros 13) 80" '84 03'
	is "$(cat "$SIM/glass")" "80 43 $(zeros 13)01"
	replay '80 0f 10 20'
	assert_glass "04 43 $(zeros 13)08"
	sim corrupt_ram 15
	replay '80 00'
	is "$(receive 2)" '20 42'

	power_up c23x8
	replay '82 03' "80 00 $(zeros 51) 0f" '84 03'
	is "$(cat "$SIM/glass")" "$(zeros 51)f0"
	assert_chips backplanes=8 bias=4
}

settings_c21() {
	power_up c21
	assert_chips enabled=0 oscillator=0 frame_hz=80 bias=3 voltage_step=0 regulator=1 vlcd_pin=0
	replay "80 00 01 $(zeros 9)"
	assert_sets '84 01' enabled=0
	assert_sets '84 02' enabled=0 oscillator=1
	assert_sets '84 03' enabled=1
	assert_sets '82 01' bias=4 half_bias=0
	assert_sets '86 01' frame_hz=160
	assert_sets '8a 2f' voltage_step=15 regulator=0
	assert_sets '88 01' blink_millihz=2000
	assert_sets '88 02' blink_millihz=1000
	assert_sets '88 03' blink_millihz=500
	assert_glass 80
	assert_glass '' alternate
}

settings_c22() {
	power_up c22
	replay "00 01 $(zeros 21)"
	assert_sets 84 enabled=0
	assert_sets 88 enabled=0 oscillator=1
	assert_sets 8d enabled=1 bias=2 half_bias=1 frame_hz=80
	assert_sets 9c enabled=1 bias=3 frame_hz=160
	assert_sets 6f voltage_step=15 regulator=0
	assert_sets c1 blink_millihz=2000
	assert_sets c3 blink_millihz=500
	assert_glass 80
	assert_glass '' alternate
}

wrapping() {
	power_up c21
	replay '80 09 12 34' '80 09'
	is "$(receive 2)" '12 34'
	is "$(transfer "w2@$ADDRESS" 0x80 0 r1)" 0x34
	assert_count violations 0
}

vlcd_pin() {
	power_up fed
	replay "80 00 $(zeros 9) ff" '8a 00' '84 03'
	assert_glass "$(zeros 9)f0"
	assert_chips vlcd_pin=1
}

corruption() {
	power_up c22
	replay "00 $(zeros 22)" 8c
	sim corrupt_ram 14
	is "$(receive 2 00)" '00 40'
	sim corrupt_register 0x0520
	assert_chips vlcd_pin=1
	assert_sets c0 vlcd_pin=1
	assert_sets 70 vlcd_pin=0
}

lost_power() {
	power_up c21
	replay "80 00 $(zeros 10)" '8a 35' '84 03'
	sim lose_power 0
	assert_chips enabled=0 voltage_step=0
	has "$(head -n 1 "$SIM/ram")" --------------------
}

wrong_reads() {
	power_up c21
	replay '80 00 00'
	ok transfer "r2@$ADDRESS" >/dev/null
	assert_violation 'a read without a pointer before it'
	replay '80 00' '88 00'
	ok transfer "r2@$ADDRESS" >/dev/null
	assert_violation 'a read without a pointer before it'

	power_up c22
	ok transfer "w1@$ADDRESS" 21 r2 >/dev/null
	assert_violation 'data runs past the last column'
}

main() {
	local blank

	# shellcheck source=selftests/lib/replay.sh
	. /replay.sh
	blank="80 00 $(zeros 10)"

	t "12.345 on wifi_disp's HT16C21" wifi_disp
	t "42 and a flame on the CBS106's HT16C22" cbs106
	t "the HT16C23 in the data sheet's order" flow_chart
	t 'the HT16C21 and HT16C23 in 1:8' eight_backplanes
	t 'settings of the HT16C21' settings_c21
	t 'settings of the HT16C22' settings_c22
	t 'writes and reads wrap on the HT16C21' wrapping
	t 'the VLCD pin takes the last column' vlcd_pin
	t 'corruption can be read, and is not held against the host' corruption
	t 'loss of power' lost_power
	t 'violation: reads' wrong_reads
	violates 'undefined RAM' c21 'undefined RAM is shown' '84 03'
	violates 'unknown command' c21 'unknown command' '8c 00'
	violates "the HT16C22's address" c21 'unknown command' '00 00'
	violates "the HT16C21's command" c22 'unknown command' 8a
	violates 'no operand' c21 'a command without its operand' 84
	violates 'two commands' c21 'more than one command in a transfer' '84 02 88'
	violates 'two commands, HT16C22' c22 'more than one command in a transfer' '88 c0'
	violates 'pointer out of range' c23 'pointer past the last column' '80 1b' '80 1c'
	violates 'past the last column' c23 'data runs past the last column' '80 1b 00' \
		'80 1b 00 00'
	violates '1:8' c21 'glass lit in a drive mode that is not its own' "$blank" '82 02' '84 03'
	violates 'data before 1:8 is chosen' c21x8 'undefined RAM is shown' "80 00 $(zeros 16)" \
		'82 02' '84 03'
	violates 'pointer out of range in 1:8' c23x8 'pointer past the last column' '82 02' \
		'80 33' '80 34'
	violates 'VLCD on the glass' c21 'a pin of the glass is used as VLCD' "$blank" '84 03' \
		'8a 10'
	violates 'a segment on VLCD' fed 'the chip drives against the voltage on its VLCD pin' \
		"$blank" '8a 20' '84 03'
	violates 'the regulator on VLCD' fed 'the chip drives against the voltage on its VLCD pin' \
		"$blank" '8a 10' '84 03'
	violates 'the follower with VLCD on VDD' fed \
		'the voltage follower does not suit what feeds VLCD' "$blank" '8a 0f' '84 03'
	violates 'no follower behind a resistor' resistor \
		'the voltage follower does not suit what feeds VLCD' "00 $(zeros 22)" 40 8c
	finish
}
