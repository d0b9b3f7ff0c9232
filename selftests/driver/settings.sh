# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The chips' own settings, from the device tree and sysfs: bias, drive, frame rate, contrast

# boards FUNCTION: calls it with name, chip, the chip's state, properties, bus properties
boards() {
	$1 bu9796 bu9796 'frame_inversion=0 drive=2 external_clock=0'
	$1 rohm_options bu9796 'bias=2 frame_inversion=1 drive=3 frame_hz=53' \
		'rohm,half-bias; rohm,frame-inversion; rohm,boost; rohm,frame-frequency-hz = <53>;'
	$1 low_power bu9796 drive=0 'rohm,low-power;'
	$1 half_bias pcf85162 'half_bias=1 backplanes=2' 'nxp,backplanes = <2>; nxp,half-bias;' \
		'sim,backplanes = <2>;'
	$1 pcf8553 pcf8553 'frame_inversion=0 boost=0 external_clock=0 clock_out=0'
	$1 nxp_options pcf8553 'bias=2 frame_inversion=1 boost=1' \
		'reg = <0x3b>; nxp,half-bias; nxp,frame-inversion; nxp,boost;' 'sim,chips = <0x3b 0>;'
	$1 ht16c21 ht16c21 'voltage_step=0 regulator=1 vlcd_pin=0'
	$1 c22_options ht16c22 'bias=2 frame_hz=160' \
		'holtek,half-bias; holtek,frame-frequency-hz = <160>;'
	$1 c23_options ht16c23 'bias=4 voltage_step=4' 'holtek,quarter-bias; holtek,contrast = <11>;'
	$1 c23_vlcd_pin ht16c23 'vlcd_pin=1 voltage_step=0' 'holtek,vlcd-pin;'
	for chip in ht16c21 ht16c22; do
		$1 "${chip}_resistor" "$chip" 'vlcd_pin=1 voltage_step=15' 'holtek,vlcd-resistor;' \
			'sim,vlcd-resistor;'
	done
	$1 ht1621_options ht1621 'bias=2 frame_hz=128' 'holtek,backplanes = <2>; holtek,half-bias;' \
		'sim,backplanes = <2>;'
}

describe() { display "$1" "$2" 4 0 "${4-}" "${5-}"; }

tree() {
	local chip

	boards describe
	for chip in pcf85162 pca8553 ht16c22 ht1621; do display $chip $chip 4 0; done
	display wide pca85132 4 0 'nxp,frame-frequency-hz = <60>;'
	display fed ht16c21 4 0 'holtek,vlcd-pin;' 'sim,vlcd-pin;'
	display eight_fed ht16c21 8 0 'holtek,vlcd-pin;' 'sim,vlcd-pin;'
}

# shellcheck disable=SC2086 # one word for each setting
check() { t "$1: $3" assert_frames_arrive "$1" $3; }

frame_frequency() {
	local step

	use_display wide
	assert_attr frame_frequency 60
	assert_chips frequency=0
	set_attr blink fast
	assert_attr blink_period_ms 533
	for step in 1 2 3 4 5 6; do
		set_attr frame_frequency $((60 + 5 * step))
		assert_attr frame_frequency $((60 + 5 * step))
		assert_chips frequency=$step
	done
	assert_attr blink_period_ms 353
	for step in 55 62 95 0; do assert_refused frame_frequency $step; done
	use_display pcf85162
	assert_refused frame_frequency 75 'Permission denied'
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

	for name in bu9796 pcf8553 ht1621 ht16c21_resistor fed; do
		use_display $name
		ok [ -e "$LCD/blink" ] && ok [ ! -e "$LCD/contrast" ] && ok [ ! -e "$LCD/max_contrast" ]
	done
	assert_attr columns 19
	assert_chips vlcd_pin=1 regulator=0 voltage_step=0
	ok frames walk
}

eight_and_vlcd() {
	use_display eight_fed
	assert_attr columns 15
	set_attr segments "$(seq 10 24 | xargs)"
	assert_glass "$(seq 10 24 | xargs)"
}

main() {
	no_refreshes
	boards check
	t 'frame rates: PCA85132' frame_frequency
	t 'frame rates: ROHM' frame_rates bu9796 50 53 64 71 80
	t 'frame rates: PCF8553' frame_rates pcf8553 160 32 96 128 64
	t 'frame rates: PCA8553' frame_rates pca8553 288 160 192 224 256
	t 'frame rates: HT16C21' frame_rates ht16c21 64 160 80
	t 'frame rates: HT16C22' frame_rates ht16c22 0 160 80
	t 'contrast: HT16C21' contrast ht16c21
	t 'contrast: HT16C22' contrast ht16c22
	t 'no contrast on other chips, or with a voltage from outside' no_contrast
	t '8 backplanes and a VLCD pin' eight_and_vlcd
	finish
}
