# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The chips that cannot be cascaded: ROHM's, Holtek's and NXP's register chips.
# Their frames, settings and adapters, and how they come through faults.

export CLOCK=instructions

CHIPS='bu9796:20:80 bu9792:36:80 bu9797:36:80 pcf8551:36:64 pca8551:36:64 pcf8553:40:64
	pca8553:40:64 pca8561:18:64 ht16c21:20:80 ht16c22:44:80 ht16c23:56:80'
CLONES='vinka,vk2c21:ht16c21 vinka,vk2c23:ht16c23 wxicore,aip31620e:bu9792
	belling,bl55077:pcf8576 belling,bl55066:pcf8566'
# One for each form of transfer
FORMS='bu9792 pcf8551 ht16c21 ht16c22'
ADAPTERS='bu9792_blocks bu9792_short bu9792_undeclared pcf8551_blocks pcf8551_smbus pcf8551_short
	pcf8551_write_only pcf8551_no_restart ht16c21_smbus ht16c21_short ht16c23_undeclared
	ht16c23_write_only ht16c22_smbus ht16c22_no_restart'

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
	local chip kind mode glass

	glass=$(digits digits 'segments = <0 0 0 1 0 2 0 3 1 0 1 1 1 2>;')
	for chip in $CHIPS; do
		chip=${chip%%:*}
		display "$chip" "$chip" 4 0 "$glass"
	done
	for mode in 1 2 3; do
		for chip in pcf8551 pca8561; do display "${chip}_$mode" $chip $mode 0; done
	done
	for chip in $FORMS; do
		supplied "$chip"
	done
	for kind in $ADAPTERS; do display "$kind" "${kind%%_*}" 4 0 '' "$(adapter "${kind#*_}")"; done
	echo '&bu9792_lcd { /delete-property/ vlcd-supply; }; &bu9792 { sim,supplies = <&bu9792_vdd>; };'

	display rohm_options bu9796 4 0 \
		'rohm,half-bias; rohm,frame-inversion; rohm,boost; rohm,frame-frequency-hz = <53>;'
	display rohm_frugal bu9796 4 0 'rohm,low-power;'
	display register_options pcf8553 2 0 'reg = <0x3b>; nxp,half-bias; nxp,frame-inversion; nxp,boost;' \
		'sim,chips = <0x3b 0>;'
	display quarter ht16c23 4 0 'holtek,quarter-bias; holtek,contrast = <11>;'
	display half ht16c22 4 0 'holtek,half-bias; holtek,frame-frequency-hz = <160>;'
	display fed ht16c21 4 0 'holtek,vlcd-pin;' 'sim,vlcd-pin;'
	for chip in ht16c21 ht16c22; do
		display ${chip}_resistor $chip 4 0 'holtek,vlcd-resistor;' 'sim,vlcd-resistor;'
	done
	for chip in ht16c21 ht16c23; do display ${chip}_8 $chip 8 0; done
	display eight_smbus ht16c23 8 0 'holtek,quarter-bias;' 'sim,smbus-all;'
	display eight_fed ht16c21 8 0 'holtek,vlcd-pin;' 'sim,vlcd-pin;'
	for kind in $CLONES; do
		chip=${kind%:*}
		display "${chip#*,}" "${kind#*:}" 4 0 "compatible = \"$chip\";"
	done
	display fed_c23 ht16c23 4 0 'holtek,vlcd-pin;'
	bus generic_rohm bu9796 4 0 && overlay "$BUILD/dts/lcdseg-rohm.dtbo" generic_rohm
	bus generic_holtek ht16c21 4 0 && overlay "$BUILD/dts/lcdseg-holtek.dtbo" generic_holtek
}

walk() { use_display "$1" && ok frames walk; }

# chip NAME COLUMNS HZ
chip() {
	use_display "$1"
	assert_attr chip "$1"
	assert_attr columns "$2"
	assert_attr frame_frequency "$3"
	assert_chips enabled=1 backplanes=4 bias=3 blink=0 "frame_hz=$3"
	ok frames arrive
	unbind
	assert_chips enabled=0
}

mode() { assert_frames_arrive "$1_$2" && assert_chips "backplanes=$2"; }

# eight BUS COLUMNS BIAS
eight() {
	assert_frames_arrive "$1" backplanes=8 "bias=$3" && assert_attr columns "$2" && assert_attr frame_size "$2"
}

eight_and_vlcd() {
	use_display eight_fed
	assert_attr columns 15
	set_attr segments "$(seq 10 24 | xargs)"
	assert_glass "$(seq 10 24 | xargs)"
}

clone() { assert_frames_arrive "$1" && assert_attr chip "$1"; }

# family BUS BY: the other families have three periods, which the chips or the timer keep
family() {
	local row

	use_display "$1"
	set_attr segments f3
	for row in slow:2000 medium:1000 fast:500; do
		set_attr blink "${row%:*}"
		assert_attr blink_period_ms "${row#*:}"
		if [ "$2" = chips ]; then
			assert_chips "blink_ms=${row#*:}"
		else
			assert_period $((${row#*:} / 2))
			get_count transfers && assert_count bytes $((2 * n))
			within 2 glass_is '' && assert_chips oscillator=1
		fi
	done
	alternates f3 '' "$2"

	set_attr blink_mask 03
	set_attr blink_mode mask
	alternates f3 f0 timer
	set_attr blink_mode display
	set_attr blink_period_ms 300
	alternates f3 '' timer
	set_attr blink off
	assert_idle 2000
}

# frame_rates CHIP WRONG RIGHT...
frame_rates() {
	local hz

	use_display "$1"
	assert_refused frame_frequency "$2"
	shift 2
	for hz; do
		set_attr frame_frequency "$hz"
		assert_attr frame_frequency "$hz"
		assert_chips "frame_hz=$hz" enabled=1
	done
}

defaults() {
	use_display bu9796 && assert_chips frame_inversion=0 drive=2 external_clock=0
	use_display pcf8551 && assert_chips frame_inversion=0 boost=0 external_clock=0 clock_out=0
	use_display ht16c21 && assert_chips voltage_step=0 regulator=1 vlcd_pin=0
}

contrast() {
	use_display "$1"
	assert_attr max_contrast 15
	assert_attr contrast 15
	set_attr contrast 0
	assert_chips voltage_step=15 regulator=1 vlcd_pin=0
	assert_count transfers 1
	set_attr contrast 12
	assert_refused contrast 16
	assert_refused contrast -1
	assert_attr contrast 12
	assert_chips voltage_step=3
}

no_contrast() {
	local name

	for name in bu9796 pcf8551 ht16c21_resistor fed; do
		use_display $name
		ok [ -e "$LCD/blink" ] && ok [ ! -e "$LCD/contrast" ] && ok [ ! -e "$LCD/max_contrast" ]
	done
	assert_attr columns 19
	assert_chips vlcd_pin=1 regulator=0 voltage_step=0
	ok frames walk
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
	before=$(settings_of_chips)
	one_refresh
	assert_count flips 0

	sim corrupt_ram 8
	ok not glass_is "$frame"
	one_refresh
	assert_glass "$frame"
	assert_count flips 1

	for chip in $(seq "$(grep -c ^chip= "$SIM/state")"); do
		sim lose_power $((chip - 1))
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

every_byte() {
	use_display "$1"
	ok fault_sweep every_byte 121
	ok fault_sweep every_byte 11
	ok fault_sweep every_byte 110
	sim fault_stores 1
	ok fault_sweep every_byte 6
	sim fault_stores 0
}

# lasting BUS MESSAGE: it is logged once, and power is lost meanwhile
lasting() {
	local healthy blink chip value

	use_display "$1"
	read -r healthy <"$LCD/status"
	set_attr segments '12 34'
	set_attr blink slow
	blink=$(grep -om 1 'blink=.' "$SIM/state")
	inject_fault 2 1000000
	for value in 1 2 3 4 5 6 7 8 9; do
		assert_refused segments "5$value 43 21" 'Remote I/O error'
	done
	assert_refused bank 0 'Remote I/O error'
	assert_attr status error
	assert_logged "$2"
	# A kernel without SYMBOLIC_ERRNAME prints the number.
	is "$(dmesg | grep -cE "$CLIENT: .*\((-EREMOTEIO|-121)\), retrying")" 1

	for chip in $(seq "$(grep -c ^chip= "$SIM/state")"); do sim lose_power $((chip - 1)); done
	sim reset 1
	inject_fault 0 0
	within 5 attr_is status "$healthy"
	within 5 glass_is '59 43 21'
	assert_chips "$blink"
	assert_count undefined 0

	# A refresh that only reads must notice too.
	set_attr blink off
	inject_fault 0 1000000
	one_refresh
	assert_attr status error
	assert_logged "$2"
	inject_fault 0 0
	within 5 attr_is status "$healthy"
}

suspending() {
	use_display "$1"
	set_attr message 1
	suspend_and_resume 0
	assert_count cuts 1
	within 5 glass_is 60
	assert_count undefined 0
}

# dying_bus BUS MESSAGE [BYTES]: no chip is said to answer until so many have gone through
dying_bus() {
	use_display "$1"
	may_log 'cannot blank the glass|has subaddress 0'
	ok fault_sweep probe_on_dying_bus
	assert_logged "$2"
	[ -n "$SPI" ] || assert_logged 'no chip answers at address'
	[ -z "${3-}" ] || is "$(dmesg | grep -c 'no chip answers')" "$3"
}

main() {
	local row name kind

	no_refreshes
	for row in $CHIPS; do
		name=${row%%:*} row=${row#*:}
		t "$name" chip "$name" "${row%:*}" "${row#*:}"
	done
	for kind in 1 2 3; do
		for name in pcf8551 pca8561; do t "$name, $kind backplanes" mode $name $kind; done
	done
	t 'ht16c21, 8 backplanes' eight ht16c21_8 16 3
	t 'ht16c23, 8 backplanes' eight ht16c23_8 52 3
	t 'the same on SMBus, with 1/4 bias' eight eight_smbus 52 4
	t '8 backplanes and a VLCD pin' eight_and_vlcd
	t '8 backplanes: the refresh heals' heals ht16c23_8
	t '8 backplanes: one fault at every byte' every_byte ht16c21_8
	for row in $CLONES; do
		name=${row%:*}
		t "${name#*,} is a ${row#*:}" clone "${name#*,}"
	done
	for name in $FORMS; do
		t "$name: every element" walk "$name"
		t "$name: blinking" family "$name" chips
		t "$name: one fault at every byte" every_byte "$name"
		t "$name: a lasting fault, and power lost meanwhile" lasting "$name" 'no acknowledge from address'
		t "$name: suspend" suspending "$name"
		t "$name: the bus dies at every byte of the probe" dying_bus "$name" 'no acknowledge from address'
		t "$name: the refresh heals" heals "$name"
	done
	for kind in $ADAPTERS; do t "${kind%%_*}: the same, adapter ${kind#*_}" heals "$kind"; done

	t 'a refresh of a PCF8551 writes only what differs' repairs pcf8551 BYTE '38: 09 00'
	t 'the same on SMBus' repairs pcf8551_smbus BYTE '38: 09 00'
	t 'that of an HT16C21 also writes the settings' repairs ht16c21 \
		'38: 82 00 38: 86 00 38: 8a 30 38: 88 00 BYTE 38: 84 03' '38: 80 01 00'
	t 'and so does that of an HT16C22' repairs ht16c22 '3f: 70 3f: c0 BYTE 3f: 8c' '3f: 01 00'
	t 'settings heal: ROHM' settings bu9792 0x0008 0x0104 0x0204 0x0301 0x0402
	t 'settings heal: NXP' settings pcf8551 0x0104 0x0210 0x0204 0x0302
	t 'settings heal: Holtek' settings ht16c21 0x0101 0x0201 0x0301 0x0401 0x0504

	t 'frame rates: ROHM' frame_rates bu9796 50 53 64 71 80
	t 'frame rates: PCF8553' frame_rates pcf8553 160 32 96 128 64
	t 'frame rates: PCA8553' frame_rates pca8553 288 160 192 224 256
	t 'frame rates: HT16C21' frame_rates ht16c21 64 160 80
	t 'frame rates: HT16C22' frame_rates ht16c22 0 160 80
	t 'without properties, the board settings are those of a reset' defaults
	t "ROHM's properties" assert_frames_arrive rohm_options bias=2 frame_inversion=1 drive=3 frame_hz=53
	t "ROHM's low power" assert_frames_arrive rohm_frugal drive=0
	t "NXP's properties" assert_frames_arrive register_options bias=2 frame_inversion=1 boost=1
	t "the HT16C23's properties" assert_frames_arrive quarter bias=4 voltage_step=4
	t "the HT16C22's properties" assert_frames_arrive half bias=2 frame_hz=160
	for name in ht16c21 ht16c22; do
		t "$name: VLCD through a resistor" assert_frames_arrive ${name}_resistor vlcd_pin=1 voltage_step=15
	done
	t 'an HT16C23 still works with vlcd-pin' assert_frames_arrive fed_c23 vlcd_pin=1 voltage_step=0
	t 'contrast: HT16C21' contrast ht16c21
	t 'contrast: HT16C22' contrast ht16c22
	t 'no contrast on other chips, or with a voltage from outside' no_contrast
	t "ROHM's generic overlay" assert_frames_arrive generic_rohm
	t "Holtek's generic overlay" assert_frames_arrive generic_holtek
	finish
}
