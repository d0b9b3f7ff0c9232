# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The refresh: its period, and what it mends on each family of chips and kind of adapter

export CLOCK=instructions

ADAPTERS='bu9792_blocks bu9792_short bu9792_undeclared pcf8551_blocks pcf8551_smbus pcf8551_short
	pcf8551_write_only pcf8551_no_restart ht16c21_smbus ht16c21_short ht16c23_undeclared
	ht16c23_write_only ht16c22_smbus ht16c22_no_restart'
CHIPS='bu9792 pcf8551 ht16c21 ht16c22 ht1621'

adapter() {
	case $1 in
	blocks) echo 'sim,smbus-only;' ;;
	smbus) echo 'sim,smbus-all;' ;;
	short) echo 'sim,max-write-len = <3>; sim,max-read-len = <4>;' ;;
	undeclared) echo 'sim,refuses-over = <6 22>;' ;;
	write_only) echo 'sim,write-only;' ;;
	no_restart) echo 'sim,no-repeated-start;' ;;
	esac
}

tree() {
	local name

	display cascade_1 pcf85134 1 '1 0 8'
	display cascade_2 pca85132 2 '1 0 8'
	display cascade_3 pcf85162 3 '1 0 8'
	display cascade_4 pcf85134 4 '1 0 8'
	for name in $CHIPS $ADAPTERS; do
		display "$name" "${name%%_*}" 4 0 '' "$(adapter "${name#*_}")"
	done
	for name in ht16c23 ht1622; do display $name $name 8 0; done
	gpio_display gpios ht1621 4
}

period() {
	use_display pcf8551
	unbind && bind
	assert_attr refresh_ms 10000
	assert_period 10000
	set_attr refresh_ms 300
	assert_period 300
	set_attr refresh_ms 0
	assert_idle 60000
}

settings_of_chips() { sed -E 's/(pointer|counter[a-z_]*|input_bank)=[0-9]+//g' "$SIM/state"; }

# A refresh shows no flicker on a sound glass, and mends RAM and settings in both banks.
heals() {
	local frame before chip

	assert_frames_arrive "$1"
	read -r frame <"$SIM/glass"
	set_attr write_bank hidden
	set_attr segments 77
	[ -n "$SPI$GPIOS" ] || set_attr blink medium
	one_refresh
	assert_count flips 0
	[ -n "$SPI$GPIOS" ] || assert_chips blink=2
	before=$(settings_of_chips)

	sim corrupt_ram 8
	ok not glass_is "$frame"
	one_refresh
	assert_glass "$frame"
	assert_count flips 1

	for chip in $(seq "$(grep -c ^chip= "$SIM/state")"); do
		sim lose_power $((chip - 1))
		ok not glass_is "$frame"
		one_refresh
		assert_glass "$frame"
		# NXP's write-only chips are lit by the command that sets fewer than four backplanes.
		case $1 in cascade_[123]) ;; *) assert_count undefined 0 ;; esac
	done
	is "$(settings_of_chips)" "$before"

	set_attr enable 0
	sim lose_power 0
	sim reset 1
	set_attr enable 1
	assert_glass "$frame"
	assert_count undefined 0
	set_attr bank 1
	assert_glass 77
}

# written: prints the transfers of the log that carry more than an address
written() { grep -vE '<|^3.: (80 )?[01].$' "$SIM/log" | xargs; }

# repairs BUS SETTINGS BYTE: a refresh writes those, and the byte only if it is wrong
repairs() {
	use_display "$1"
	one_refresh
	ok count_reached reads 1
	is "$(written)" "$(echo "$2" | sed 's/BYTE//' | xargs)"
	sim corrupt_ram 9
	one_refresh
	is "$(written)" "$(echo "$2" | sed "s/BYTE/$3/")"
}

# settings BUS SETTING...: each of them is put right after any of its bits has gone wrong
settings() {
	local setting before

	use_display "$1"
	shift
	set_attr segments 5a
	one_refresh
	before=$(settings_of_chips)
	for setting; do
		sim corrupt_register "$setting"
		ok [ "$(settings_of_chips)" != "$before" ]
		one_refresh
		is "$(settings_of_chips)" "$before"
		assert_glass 5a
	done
}

flip_in_refresh() {
	use_display cascade_1 && ok fault_sweep flip_in_refresh 1 && ok fault_sweep flip_in_refresh 0
}

main() {
	local name

	no_refreshes
	t 'it is on by default, and keeps its period' period
	for name in $(seq -f cascade_%g 4) $CHIPS ht16c23 ht1622 gpios $ADAPTERS; do
		t "it heals: $name" heals "$name"
	done
	t 'on a PCF8551 it writes only what differs' repairs pcf8551 BYTE '38: 09 00'
	t 'the same on SMBus' repairs pcf8551_smbus BYTE '38: 09 00'
	t 'on an HT16C21 it also writes the settings' repairs ht16c21 \
		'38: 82 00 38: 86 00 38: 8a 30 38: 88 00 BYTE 38: 84 03' '38: 80 01 00'
	t 'and on an HT16C22' repairs ht16c22 '3f: 70 3f: c0 BYTE 3f: 8c' '3f: 01 00'
	t 'settings heal: ROHM' settings bu9792 0x0008 0x0104 0x0204 0x0301 0x0402
	t 'settings heal: NXP' settings pcf8551 0x0104 0x0210 0x0204 0x0302
	t 'settings heal: Holtek' settings ht16c21 0x0101 0x0201 0x0301 0x0401 0x0504
	t 'settings heal: HT1621' settings ht1621 0x0001 0x0101 0x0201 0x0302 0x0401 0x0501
	t 'a flip that meets a refresh' flip_in_refresh
	finish
}
