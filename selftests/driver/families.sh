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

arrive() { use_display "$1" && ok frames arrive "$(cat "$LCD/columns")"; }
walk() { use_display "$1" && ok frames walk; }

# chip NAME COLUMNS HZ
chip() {
	use_display "$1"
	assert_attr chip "$1"
	assert_attr columns "$2"
	assert_attr frame_frequency "$3"
	assert_chips enabled=1 backplanes=4 bias=3 blink=0 "frame_hz=$3"
	ok frames arrive "$2"
	unbind
	assert_chips enabled=0
}

mode() { arrive "$1_$2" && assert_chips "backplanes=$2"; }

# eight BUS COLUMNS BIAS
eight() {
	board "$1" backplanes=8 "bias=$3" && assert_attr columns "$2" && assert_attr frame_size "$2"
}

eight_and_vlcd() {
	use_display eight_fed
	assert_attr columns 15
	set_attr segments "$(seq 10 24 | xargs)"
	assert_glass "$(seq 10 24 | xargs)"
}

clone() { arrive "$1" && assert_attr chip "$1"; }

blinking() {
	local row

	use_display "$1"
	set_attr segments f3
	for row in slow:2000:500 medium:1000:1000 fast:500:2000; do
		set_attr blink "${row%%:*}"
		row=${row#*:}
		assert_attr blink_period_ms "${row%:*}"
		assert_chips "blink_millihz=${row#*:}"
	done
	assert_glass '' alternate
	assert_idle 2000

	set_attr blink_mask 03
	set_attr blink_mode mask
	assert_chips blink=0
	assert_period 250
	within 1 glass_is f0 && within 1 glass_is f3
	set_attr write_bank hidden
	set_attr segments 55
	set_attr blink_mode banks
	within 1 glass_is 55 && within 1 glass_is f3
	set_attr blink_mode display
	set_attr blink_period_ms 300
	within 1 glass_is '' && within 1 glass_is f3
	set_attr blink off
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

# board BUS KEY=VALUE...
board() { arrive "$1" && shift && assert_chips "$@"; }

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

one_refresh() {
	sim reset 1
	set_attr refresh_ms 100
	sleep_ms 150
	set_attr refresh_ms 0
}

heals() {
	local frame

	arrive "$1"
	set_attr blink medium
	read -r frame <"$SIM/glass"
	one_refresh
	assert_count flips 0

	sim corrupt_ram 9
	ok not glass_is "$frame"
	one_refresh
	assert_glass "$frame"
	assert_count flips 1

	sim lose_power 0
	one_refresh
	assert_glass "$frame"
	assert_count undefined 0
	assert_chips blink_millihz=1000

	set_attr enable 0
	sim lose_power 0
	set_attr enable 1
	assert_glass "$frame"
	assert_count undefined 0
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
	before=$(sed 's/pointer=[0-9]*//' "$SIM/state")
	for setting; do
		sim corrupt_register "$setting"
		ok [ "$(sed 's/pointer=[0-9]*//' "$SIM/state")" != "$before" ]
		one_refresh
		is "$(sed 's/pointer=[0-9]*//' "$SIM/state")" "$before"
		assert_glass 5a
	done
}

every_byte() {
	use_display "$1"
	ok fault_sweep every_byte 121
	sim fault_stores 1
	ok fault_sweep every_byte 6
	sim fault_stores 0
}

lasting() {
	use_display "$1"
	set_attr segments '12 34'
	set_attr blink slow
	inject_fault 0 1000000
	assert_refused segments 56 'Remote I/O error'
	assert_attr status error
	assert_logged 'no acknowledge from address'
	sim lose_power 0
	sim reset 1
	inject_fault 0 0
	within 5 attr_is status ok
	assert_glass '56 34'
	assert_chips blink_millihz=500
	assert_count undefined 0

	# A refresh that only reads must notice too.
	inject_fault 0 1000000
	one_refresh
	assert_attr status error
	assert_logged 'no acknowledge from address'
	inject_fault 0 0
	within 5 attr_is status ok
}

suspending() {
	use_display "$1"
	set_attr message 1
	suspend_and_resume 0
	assert_count cuts 1
	within 5 glass_is 60
	assert_count undefined 0
}

dying_bus() {
	use_display "$1"
	ok fault_sweep probe_on_dying_bus
	assert_logged 'no chip answers at address'
	assert_logged 'no acknowledge from address'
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
		t "$name: blinking" blinking "$name"
		t "$name: one fault at every byte" every_byte "$name"
		t "$name: a lasting fault, and power lost meanwhile" lasting "$name"
		t "$name: suspend" suspending "$name"
		t "$name: the bus dies at every byte of the probe" dying_bus "$name"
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
	t "ROHM's properties" board rohm_options bias=2 frame_inversion=1 drive=3 frame_hz=53
	t "ROHM's low power" board rohm_frugal drive=0
	t "NXP's properties" board register_options bias=2 frame_inversion=1 boost=1
	t "the HT16C23's properties" board quarter bias=4 voltage_step=4
	t "the HT16C22's properties" board half bias=2 frame_hz=160
	for name in ht16c21 ht16c22; do
		t "$name: VLCD through a resistor" board ${name}_resistor vlcd_pin=1 voltage_step=15
	done
	t 'an HT16C23 still works with vlcd-pin' board fed_c23 vlcd_pin=1 voltage_step=0
	t 'contrast: HT16C21' contrast ht16c21
	t 'contrast: HT16C22' contrast ht16c22
	t 'no contrast on other chips, or with a voltage from outside' no_contrast
	t "ROHM's generic overlay" arrive generic_rohm
	t "Holtek's generic overlay" arrive generic_holtek
	finish
}
