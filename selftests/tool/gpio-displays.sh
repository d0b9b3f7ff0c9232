# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154,SC2034 # the libraries set and use variables
#
# lcdsegctl and its setup on an HT1621 on GPIOs. Only the debug kernels can load an overlay.
export CLOCK=instructions

# shellcheck source=selftests/tool/setup/pi.sh
. "${TOP:+$TOP/selftests/tool/setup}/pi.sh"

tree() {
	pi_tree pcf85162 4 0
	pi_spi '0 1'
	gpio_bus gpio ht1621 4 'label = "pinctrl-bcm2711";'
	gpio_bus expander ht1621 4
	gpio_bus held ht1621 4 'hog { gpio-hog; gpios = <17 0>; output-high; line-name = "pump"; };'
	gpio_bus six ht1621 4
	"$BUILD/host/lcdsegctl" overlay --node --gpios cs=27,wr=18,data=17 --target six pdc-6x1 |
		sed '1s|.*|/ { six-lcd {|; $s/$/ };/'
	MAKEFLAGS='' make -s -C "$TOP/selftests/tool/mapping" "O=$FILES" "$FILES/watch_glass" >&2
}

PINS=cs=27,wr=18,data=17

by_driver() {
	use_display six
	ctl 0 text 123.456 && assert_glass "$SAMPLE"
	ctl 0 list && has "$out" '	unconfirmed		gpiochip' && has "$out" '	27'
	ctl 0 info --json && has "$out" "\"gpios\": \"$PINS\""
	run 0 /watch_glass $PDC 0 lcdsegctl -d "$DEV" map /tmp/new.csv
	ok grep -qx "gpios,$PINS,chip=six" /tmp/new.csv
	run 0 lcdsegctl check /tmp/new.csv && has "$out" "on GPIOs $PINS,chip=six,"

	sim reset 1
	GLASS=$PDC ctl 1 text 1 && has "$err" "GPIO 27 is held by '"
	assert_count transfers 0
}

without_module() {
	use_direct expander $PDC
	ctl 0 text 123.456 && assert_glass "$SAMPLE"
	inject_fault 3 1000 5
	ctl 1 text 7 && has "$err" 'Input/output error'
	inject_fault 0 0
	ctl 0 text 7 && assert_lit $PDC 1:A,B,C
	run 0 lcdsegctl --gpios "$GPIOS" --glass $PDC doctor --yes </dev/null
	has "$out" "--gpios $GPIOS --glass $PDC test on"
	assert_count violations 0
}

two_programs() {
	local feed

	use_direct expander $PDC
	mkfifo /tmp/feed
	lcdsegctl --gpios "$GPIOS" --glass $PDC number - </tmp/feed &
	feed=$!
	{
		seq 20
		ctl 0 icon battery 1
		echo 7
	} >/tmp/feed
	ok wait $feed
	assert_lit $PDC '6:A,B,C battery#1'
	assert_count violations 0
}

refusals() {
	local list

	use_direct held $PDC
	ctl 1 text 1 && has "$err" "GPIO 17 is held by 'pump'"
	GPIOS=cs=27,wr=18,data=32,chip=held ctl 1 text 1 && has "$err" 'no such pin'
	GPIOS=$PINS,chip=nothing ctl 1 text 1 && has "$err" "'expander'"
	GLASS=/glasses/dm8ba10.csv ctl 1 text 1 && has "$err" 'pulses may last over 125 us'
	GLASS=/glasses/vim-878.csv ctl 1 text 1 && has "$err" 'and not on GPIOs'
	for list in 27,18,17 cs=27,wr=18 cs=27,wr=18,data=18 cs=27,wr=17,data=17 cs=17,wr=18,data=17 \
		$PINS,cs=4 $PINS,rd=4 cs=x,wr=1,data=2; do
		GPIOS=$list ctl 2 text 1 && has "$err" "such as $PINS"
	done
	assert_count transfers 0

	run 1 lcdsegctl check --gpios $PINS dm8ba10 && has "$err" 'over 125 us'
	{ echo "gpios,$PINS" && echo select,0 && cat $PDC; } >/tmp/both.csv
	run 1 lcdsegctl check /tmp/both.csv
	{ echo gpios,27,18,17 && cat $PDC; } >/tmp/bare.csv
	run 1 lcdsegctl check /tmp/bare.csv && has "$err" "such as $PINS"
	run 2 lcdsegctl overlay --gpios "$GPIOS" pdc-6x1 && has "$err" '--target'
}

recorded() {
	fresh gpio 'dtoverlay=lcdseg-gpio,cs=5\ndtoverlay=lcdseg-gpio\n'
	run 0 lcdsegctl setup --glass pdc-6x1 --gpios $PINS --yes --no-module
	has "$out" 'GPIO 27 for CS' && has "$out" 'has NOT been checked' && has "$out" 'group gpio'
	has "$out" 'systemctl enable --now lcdseg-sensor@'
	assert_glass "$SAMPLE"
	config_is 'dtoverlay=lcdseg-gpio,cs=5\n#lcdseg-setup# dtoverlay=lcdseg-gpio\n'
	shows_seven $PDC
	run 0 lcdsegctl doctor --yes </dev/null && has "$out" 'display on gpiochip'

	# A second run finds the pins in the installed table.
	run 0 lcdsegctl setup --glass pdc-6x1 --yes --no-module && assert_glass "$SAMPLE"
	run 1 lcdsegctl setup --name oven --glass pdc-6x1 --gpios $PINS --yes
	has "$err" 'chip select of the unnamed display'
	undo
	assert_glass ''
	unchanged
	assert_count violations 0
}

# goes_to PLACE OPTION...: a run with these options records the display there
goes_to() {
	local place="$1"
	shift

	run 0 lcdsegctl setup --yes --no-module "$@" </dev/null &&
		is "$(grep '^spi\|^gpios' /etc/lcdseg/display)" "$place"
}

unfinished() { converse 130 "anything lit=$CTRL_C" --no-module "$@"; }

newest_port() {
	local other=$PINS,chip=expander

	fresh gpio
	{ echo select,1 && cat $PDC; } >/tmp/select.csv
	{ echo "gpios,$PINS" && cat $PDC; } >/tmp/pins.csv

	# A new table, and a chip that needs SPI, count for more than the installed table.
	goes_to gpios=$PINS --glass /tmp/pins.csv
	goes_to spi=0.1 --glass /tmp/select.csv
	select_bus spi_header
	has "$(cat "$SIM/glass")" "$SAMPLE"
	sim lenient 1
	goes_to gpios=$PINS --glass /tmp/select.csv --gpios $PINS
	goes_to spi=0.0 --glass dm8ba10

	# The port of an unfinished run counts for less than a new table, and for more than the old.
	unfinished --glass pdc-6x1 --spi 0.0 && goes_to gpios=$PINS --glass /tmp/pins.csv
	unfinished --glass pdc-6x1 --spi 0.0 && goes_to spi=0.1 --glass /tmp/select.csv
	unfinished --glass pdc-6x1 --gpios $other && goes_to gpios=$other --backplanes 4
	unfinished --glass pdc-6x1 --gpios $other && goes_to gpios=$PINS --glass /tmp/pins.csv
	unfinished --glass /tmp/select.csv && goes_to spi=0.1 --backplanes 4
	undone
}

# with_overlay BUS LIST
with_overlay() {
	fresh "$1"
	run 0 lcdsegctl setup --glass pdc-6x1 --gpios "$2" --yes && has "$out" 'group lcdseg'
	assert_glass "$SAMPLE"
	ok echo 7 >/sys/class/lcdseg/lcdseg0/message && assert_lit $PDC 1:A,B,C
	run 0 lcdsegctl setup --glass /etc/lcdseg/glass.csv --yes && has "$out" 'already runs the chip'
	assert_glass "$SAMPLE"
	run 0 lcdsegctl doctor </dev/null
	undo
	ok [ ! -e /sys/class/lcdseg/lcdseg0 ]
	unchanged
	assert_count violations 0
}

generic_overlay() {
	fresh gpio
	ok dtoverlay -d /overlays lcdseg-gpio
	run 0 lcdsegctl -d 0 element 0 0 on && assert_glass 80
	ok dtoverlay -r lcdseg-gpio
}

# The driver gets back a display that the board's own tree describes.
taken_from_driver() {
	fresh six
	run 0 lcdsegctl setup --glass pdc-6x1 --gpios "$GPIOS" --yes --no-module
	assert_glass "$SAMPLE"
	run 0 lcdsegctl doctor --yes </dev/null
	undo
	ok [ -e "$DRIVER/$CLIENT" ]
}

# The node of the display "six" has the same pins, and must not be taken for this one's.
controller_has_gone() {
	ok [ -e /sys/devices/platform/gpio/gpiochip0 ]
	fresh gpio
	run 0 lcdsegctl setup --glass pdc-6x1 --gpios $PINS --yes && has "$out" 'group lcdseg'
	undone
}

main() {
	pi_start
	t 'through the driver, which holds the pins' by_driver
	t 'setup takes the pins from the driver, and gives them back' taken_from_driver
	select_bus six && unbind && unplug six
	t 'a node whose controller has gone' loading controller_has_gone
	# The later tests need a machine without that display.
	mount --bind /glasses /sys/devices/platform/six-lcd
	t 'without the module' without_module
	t 'two programs share the pins' two_programs
	t 'pins that are held, wrong, or for another chip' refusals
	t 'setup records a display on the header' recorded
	t 'the newest choice of a port wins' newest_port
	t 'setup loads an overlay for the header' loading with_overlay gpio $PINS
	t 'and one for another controller' loading with_overlay expander $PINS,chip=expander
	t 'the generic overlay' loading generic_overlay
	allow_lit_at_exit
	finish
}
