# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154,SC2034 # the libraries set and use variables
#
# "lcdsegctl setup" for chips that never answer. Only the debug kernels can load an overlay.
export CLOCK=instructions

# shellcheck source=selftests/tool/setup/pi.sh
. "${TOP:+$TOP/selftests/tool/setup}/pi.sh"

tree() {
	pi_tree ht16c21 8 0
	pi_spi '0 1'
	bus ten ht1622 8 1
	display older ht1621 4 0
}

# half SELECT: the part of the header's frame that is that chip's, without its zeros at the end
half() { cut -c $((48 * $1 + 1))-$((48 * $1 + 47)) "$SIM/glass" | sed 's/\( *00\)*$//'; }

without_module() {
	fresh spi_header
	unplug spi_header
	before=$(system_state)
	run 0 lcdsegctl setup --glass pdc-6x1 --yes --no-module
	has "$out" 'has NOT been checked' && has "$out" 'through /dev/spidev0.0'
	has "$out" 'group spi'
	is "$(cat /tmp/calls)" 'dtparam spi=on'
	assert_glass "$SAMPLE"
	assert_count violations 0
	config_is "${AUDIO}dtparam=spi=on\n"
	is "$(ls /etc/modules-load.d)" ''
	shows_seven $PDC

	run 0 lcdsegctl doctor --yes </dev/null && has "$out" 'not known whether spi0.0 is there'
	sed -i s/spi=on/i2c_arm=on/ "$CONFIG"
	run 1 lcdsegctl doctor </dev/null && has "$out" 'config.txt lacks dtparam=spi=on'
	sed -i s/i2c_arm=on/spi=on/ "$CONFIG"

	echo damaged >/var/lib/lcdseg/changes.json
	undo && has "$out" 'stays on until the next boot'
	assert_glass ''
	unchanged
}

users_own_line() {
	fresh spi_header 'dtparam=spi=on\n'
	run 0 lcdsegctl setup --glass pdc-6x1 --yes --no-module
	unplug spi_header
	run 1 lcdsegctl text 7 && has "$err" "no SPI controller is called 'spi_header'"
	plug spi_header
	undo
	config_is 'dtparam=spi=on\n'
}

# two_selects [OPTION]
two_selects() {
	fresh spi_header
	set -- --glass pdc-6x1 --yes "$@"
	run 0 lcdsegctl setup "$@"
	run 0 lcdsegctl text 1
	run 1 lcdsegctl setup --name oven "$@" && has "$err" 'chip select of the unnamed display'
	run 0 lcdsegctl setup --name oven --spi 0.1 "$@"
	run 0 lcdsegctl setup --name oven "$@" && has "$out" 'pin 26 (CE1)'
	run 0 lcdsegctl -d oven text 7
	is "$(half 0)/$(half 1)" '00 00 00 00 00 60/00 00 00 00 00 70'

	# The first overlay stays for as long as the second is loaded.
	undo
	ok [ ! -e /sys/class/lcdseg/lcdseg0 ]
	is "$(half 1)" '00 00 00 00 00 70'
	run 0 lcdsegctl doctor </dev/null
	undo --name oven
	assert_glass ''
	undone
}

questions() {
	fresh spi_header 'dtoverlay=lcdseg-spi\ndtoverlay=lcdseg\n'
	truth=$PDC
	converse 0 'printed=HT1621B|Which table=5' --no-module
	has "$said" 'never answers' && has "$said" '5  pdc-6x1'
	never_said 'chip answers' && never_said gdc04212 && never_said 'NOT been checked'
	assert_glass "$SAMPLE"
	config_is '#lcdseg-setup# dtoverlay=lcdseg-spi\ndtoverlay=lcdseg\ndtparam=spi=on\n'
	undo
}

nothing_there() {
	fresh spi_header
	sim silent 3
	converse 130 "printed=$CTRL_C" --glass pdc-6x1
	sim silent 0
	has "$said" 'cannot tell whether the chip is there' && has "$said" 'level shifter'
	has "$said" 'An HT1621 never answers'
	unchanged
}

refusals() {
	fresh spi_header
	sim reset 1
	set -- lcdsegctl setup --yes --restart --glass pdc-6x1
	run 2 "$@" --bus 1 && has "$err" 'an HT1621 is on SPI, and has no use for --bus'
	run 2 "$@" --address 0x38 && has "$err" 'no use for --address'
	run 2 "$@" --chip pcf85162 --spi 0.0 && has "$err" 'no use for --spi'
	run 1 "$@" --spi 0.2 && has "$err" "no SPI bus and chip select '0.2'"
	run 1 "$@" --spi 9.0 && has "$err" "no SPI bus and chip select '9.0'"
	run 1 "$@" --backplanes 8 && has "$err" 'an HT1621 drives 2 to 4 backplanes'
	assert_count bytes 0
}

eight_on_spi() {
	fresh ten
	truth=/glasses/dm8ba10.csv
	converse 0 "anything lit=!cp $SIM/glass /tmp/first; echo y" --glass dm8ba10 --spi "$SPI" \
		--no-module
	is "$(tr ' ' '\n' </tmp/first | sort -u)" ff
	never_said bias
	run 0 lcdsegctl text L && assert_lit $truth 1:D1,D2,E,F
	assert_count violations 0
	config_is "$AUDIO"
	undo
}

eight_on_i2c() {
	printf '%s\n' chip,ht16c21 S,BP0,BP1,BP2,BP3,BP4,BP5,BP6,BP7 15,1A,1B,1C,1D,1E,1F,1G,1DP \
		>/tmp/eight.csv
	fresh header
	truth=/tmp/eight.csv
	converse 0 "more than four=y|Which table=$truth" --chip ht16c21 --no-module
	has "$said" 'will drive 8 backplanes'
	shows_seven
	assert_count violations 0

	# The display moves to the other bus.
	config_is "${AUDIO}dtparam=i2c_arm=on\n"
	run 0 lcdsegctl setup --glass pdc-6x1 --yes --no-module
	config_is "${AUDIO}dtparam=spi=on\n"
	undo
	config_is "$AUDIO"
}

# The firmware has described the chip, so its select has no spidev.
described_at_boot() {
	fresh older
	truth=$PDC
	set_attr segments 5a
	set -- --glass pdc-6x1 --spi "$SPI"

	converse 1 'take the chip=n' "$@"
	converse 130 "exactly=$CTRL_C" "$@"
	unchanged
	assert_glass 5a

	run 0 lcdsegctl setup "$@" --yes && has "$out" 'takes over at the next boot'
	run 0 dtc -q -O dts /boot/firmware/overlays/lcdseg-setup.dtbo
	is "$(grep -c 'target-path = "/older"' /tmp/out)" 2
	shows_seven $PDC
	undone
	unplug older
}

with_overlay() {
	fresh spi_header
	unplug spi_header
	before=$(system_state)
	for _ in 1 2; do
		run 0 lcdsegctl setup --glass pdc-6x1 --yes
		select_bus spi_header
		has "$out" "tee $LCD/number"
		assert_glass "$SAMPLE"
		config_is "$AUDIO$OVERLAY"
	done
	set_attr number 7 && assert_lit $PDC 6:A,B,C
	assert_count violations 0

	# What the firmware has loaded is lent to setup, and given back.
	mv /run/lcdseg-setup.json /tmp/running
	run 0 lcdsegctl setup --glass pdc-6x1 --yes
	select_bus spi_header
	set_attr number 1 && assert_lit $PDC 6:B,C
	mv /tmp/running /run/lcdseg-setup.json

	undone
	ok [ -e /dev/spidev0.0 ]
	assert_glass ''
}

main() {
	pi_start

	t 'the driver has the chip since the boot' described_at_boot
	t 'a known module, with SPI off and without the driver' without_module
	t "SPI that the user's own line turns on" users_own_line
	t 'two modules, without the driver' two_selects --no-module
	t 'every question, and an older overlay' questions
	t 'no chip is there' nothing_there
	t 'options that do not fit' refusals
	t 'an HT1622 on another bus' eight_on_spi
	t 'an HT16C21 with eight backplanes' eight_on_i2c
	t 'a known module, with SPI off' loading with_overlay
	t 'two modules' loading two_selects
	allow_lit_at_exit
	finish
}
