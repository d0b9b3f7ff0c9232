# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The model of the HT1621 and HT1622, and the SPI controller, against the data
# sheets and public drivers' bytes

tree() {
	bus plain ht1621 4 0
	bus keeps ht1621 4 0 'sim,keeps-partial-nibble;'
	bus drops ht1621 4 0 'sim,drops-overrun;'
	bus both ht1621 4 0 'sim,keeps-partial-nibble; sim,drops-overrun;'
	bus three ht1621 3 1
	bus eight ht1622 8 0
}

# The commands, each in a frame of its own
SYS_DIS='80 00' SYS_EN='80 20' LCD_OFF='80 40' LCD_ON='80 60' WDT_DIS='80 a0'
RC='83 00' EXTERNAL='83 80' THIRD_OF_4='85 20'

# blank BUS [BYTES OF RAM]: the glass is on, and nothing is lit
blank() {
	power_up "$1"
	replay "a0 $(zeros $((${2:-16} + 1)))"
	[ "$1" = eight ] || replay "$THIRD_OF_4"
	replay "$SYS_EN" "$LCD_ON"
	sim reset 1
}

# ergo-dus/pdc6x1_ht1621 sends four commands in a frame, and lights the glass before
# it writes RAM.
pdc6x1() {
	power_up plain
	provoke 'undefined RAM is shown' "$SYS_DIS" '80 22 90 18 30'
	assert_chips enabled=1 backplanes=4 bias=3
	replay "a0 $(zeros 17)" 'a0 2f ad b1 bd 1f 30 00'
	assert_glass '5f 5b 63 7a 3e 60'
}

# stm32 BUS BYTE: sfrwmaker/stm32_HT1621_library ends all of RAM with seven zeros,
# which blank the first column if the address wraps.
stm32() {
	power_up "$1"
	replay "a0 2f ad b1 bd 1f 30 $(zeros 11)"
	replay "$THIRD_OF_4" "$RC" "$SYS_DIS" "$WDT_DIS" "$SYS_EN" "$LCD_ON"
	assert_glass "$2 5b 63 7a 3e 60"
	assert_count bytes 30
	assert_count transfers 7
}

# road-t/DM8BA10 puts a letter in four nibbles, the leftmost at 0x24, and a point at 0x29.
# It drives the pins itself, so the bits that fill each last byte here are not its own.
dm8ba10() {
	blank eight 32
	replay 'b2 19 15 00' 'b0 59 c0 99' 'ae 11 80 d9' 'ac 51 d1 91' 'b4 a0'
	assert_glass "$(zeros 12)a3 a3 23 01 b3 81 32 2a 04"
	assert_chips backplanes=8 bias=4
}

commands() {
	power_up plain
	assert_chips enabled=0 oscillator=0 backplanes=0
	replay "a0 40 $(zeros 15) 40"
	assert_sets '84 00' backplanes=2 bias=2 frame_hz=128
	assert_sets '84 a0' backplanes=3 bias=3
	assert_sets '85 21 80 28 04 06' backplanes=4 enabled=1
	assert_glass 80
	assert_sets "$LCD_OFF" enabled=0 oscillator=1
	# Nine bits of padding are a command.
	assert_sets '80 60 00' enabled=0 oscillator=0
	assert_sets '88 00' tone=0
}

other_select() {
	power_up three
	replay "a0 7c $(zeros 15) 7c" '84 a0' "$SYS_EN" "$LCD_ON"
	assert_glass f0
	sim reset 1
	ok spi_send "/dev/spidev$ADAPTER.0" 80 40
	assert_chips enabled=1
	assert_sent '00: 80 40'
}

# silences BUS NIBBLE BYTES: what three ones leave at the last address, and what
# eleven ones after that address leave at the start of the frame
silences() {
	blank "$1"
	replay 'af 7f'
	assert_glass "$(zeros 15)f$2"
	replay 'af ff ff'
	assert_glass "$3 $(zeros 13)ff"
}

# A frame that is cut short leaves an unfinished nibble as well.
faults() {
	blank keeps
	inject_fault 2 1 5
	ok not send a0 7f ff
	assert_glass fe
	sim fault_stores 1
	inject_fault 2 1 5
	ok not send a0 7f ff ff
	sim fault_stores 0
	assert_glass 'ff fe'
	inject_fault 1 1 5
	ok not send 80 40
	assert_chips enabled=1
	assert_count faults 3
	assert_count violations 0
	assert_sent '00: a0 7f ff !' '00: a0 7f ff !' '00: 80 40 !'
}

unseen() {
	blank eight 32
	sim corrupt_ram 13
	assert_glass '00 04'
	sim corrupt_register 0x0302
	assert_chips external_clock=1
	assert_glass ''
	assert_sets "$RC" external_clock=0
	sim corrupt_register 0x0501
	assert_glass ''
	assert_sets '9c 60' test_mode=0
	sim corrupt_register 0x0401
	assert_chips tone=1
	assert_sets '81 00' tone=0
	assert_glass '00 04'
	sim lose_power 0
	assert_chips enabled=0
	is "$(grep -cx -- '-\{32\}' "$SIM/ram")" 8
	assert_count violations 0
}

# sent_as BUS VIOLATION VARIABLE=VALUE...
sent_as() {
	local what="$2"

	power_up "$1"
	shift 2
	ok env "$@" spi_send "/dev/spidev$SPI" 80 20
	assert_violation "$what"
}

controller() {
	sent_as plain '' HZ=150000 MODE=3
	sent_as plain '' HZ=1000
	sent_as eight '' HZ=4000
	sent_as plain 'the clock is too fast' HZ=150001
	sent_as eight 'the clock is too slow' HZ=3999
	sent_as plain "data changes on the clock's rising edge" MODE=1
	sent_as plain "data changes on the clock's rising edge" MODE=2
	sent_as plain 'the chip select is active high' MODE=4
	sent_as plain 'the clock starts too soon after the chip select' SETUP_US=0
	sent_as eight 'the chip select ends too soon after the clock' HOLD_US=0
	sent_as plain 'the chip select stays active' KEEP_SELECT=1
	run 1 env BITS=12 spi_send "/dev/spidev$SPI" 02 08
	has "$err" 'Invalid argument'
	sim vdd 0
	provoke 'traffic without both supplies' "$SYS_EN"
}

main() {
	local clear

	# shellcheck source=selftests/lib/replay.sh
	. /replay.sh
	clear="a0 $(zeros 17)"

	t "123456 from a Raspberry Pi's driver of the PDC-6X1" pdc6x1
	t "123456 from an STM32's" stm32 drops 5f
	t 'the same on a chip that wraps' stm32 plain 0f
	t "H.ELO on the DM8BA10's HT1622" dm8ba10
	t 'commands' commands
	t 'three backplanes, on the second chip select' other_select
	t 'a chip that drops an unfinished nibble, and wraps' silences plain 0 'ff 00'
	t 'a chip that keeps it, and wraps' silences keeps e 'ff e0'
	t 'a chip that drops it, and data after the last address' silences drops 0 '00 00'
	t 'a chip that keeps it, and drops that data' silences both e '00 00'
	t 'faults' faults
	t 'corruption and loss of power are not held against the host' unseen
	t 'violation: clock, mode, delays and supply' controller
	violates 'no drive mode' plain 'glass lit in a drive mode that is not its own' "$clear" \
		"$SYS_EN" "$LCD_ON"
	violates 'no such clock' plain 'glass lit on a clock that the board does not have' \
		"$clear" "$THIRD_OF_4" "$EXTERNAL" "$SYS_EN" "$LCD_ON"
	violates 'the tone' plain 'the tone is started' '81 20'
	violates "the HT1622's tone" eight 'the tone is started' '88 00'
	violates 'the test mode' plain 'the test mode is entered' '9c 00'
	violates 'five backplanes' plain 'unknown command' '85 80'
	violates "the HT1621's command" eight 'unknown command' "$THIRD_OF_4"
	violates 'a read' plain 'a frame that is neither commands nor a write' 'c0 00'
	violates 'one byte' plain 'a frame that ends before its first command or nibble' a0
	violates 'eight bits of padding' plain 'a command without its last bit' "80 $(zeros 6)"
	violates 'pointer out of range' plain 'pointer past the last column' 'af f8' 'b0 78'
	finish
}
