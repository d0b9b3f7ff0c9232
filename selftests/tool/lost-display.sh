# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# A command stays with its own display, and notices when that has gone or is dead.

export CLOCK=instructions

tree() {
	display first pcf85162 4 0 'nxp,example-digits = <4>;'
	display second pcf85162 4 0 'nxp,example-digits = <4>;'
	bus free pcf8576 4 0
	bus pdc ht1621 4 0
	overlay "$BUILD/dts/lcdseg-pdc-6x1.dtbo" pdc
}

# name_passes_on COMMAND: it has shown a 1 when the other display takes the name of its own
name_passes_on() {
	local name feed

	select_bus second && unbind
	use_display first
	name=$LCD
	rm -f /tmp/fifo && mkfifo /tmp/fifo
	lcdsegctl -d "$DEV" "$1" - </tmp/fifo 2>/tmp/said &
	feed=$!
	exec 3>/tmp/fifo
	echo 1 >&3
	within 20 attr_is message 1

	unbind
	use_display second
	is "$LCD" "$name"
	echo 7 >&3
	exec 3>&-
	run 1 wait $feed
	has "$(cat /tmp/said)" 'the display has gone'
	assert_glass ''
	select_bus first && bind
}

spidev_goes() {
	local clock

	select_bus pdc && unbind && to_spidev
	sim lenient 1
	background /tmp/said lcdsegctl --spi "$SPI" --glass /glasses/pdc-6x1.csv clock --format %M%S
	clock=$!
	within 20 not glass_is ''
	echo "$CLIENT" >/sys/bus/spi/drivers/spidev/unbind
	within 20 has_ended $clock || kill $clock
	run 1 wait $clock
	has "$(cat /tmp/said)" 'the display has gone'
}

dead_bus() {
	local text_run

	use_direct free /glasses/instrument-4-6.csv
	background /tmp/said lcdsegctl --bus "$ADAPTER" --glass "$GLASS" text --step 100 12345678
	text_run=$!
	within 20 grep -q scrolling /tmp/said
	inject_fault 0 1000000
	sleep 1
	sim reset 1
	sleep 5
	get_count faults
	ok [ "$n" -ge 3 ] && ok [ "$n" -le 7 ]

	inject_fault 0 0
	sleep 2
	ctl 0 list && has "$out" ok
	stop $text_run
	GLASS=
}

missing_table() {
	use_display first
	printf 'bus=99\nglass=/gone.csv\n' >/etc/lcdseg/display-side
	ctl 0 text 1
	ok not glass_is ''
	run 0 lcdsegctl list && has "$out" "${LCD##*/}" && has "$err" /gone.csv
	run 1 lcdsegctl -d side text 1 && has "$err" /gone.csv
	rm /etc/lcdseg/display-side
}

clock_has_separators() {
	select_bus pdc
	[ -e "$DRIVER/$CLIENT" ] || { echo >"/sys/bus/spi/devices/$CLIENT/driver_override" && bind; }
	select_bus pdc
	date -s 12:34:51 >/dev/null
	ctl 0 clock --once
	assert_attr message 12.34
	assert_lit /glasses/pdc-6x1.csv '2:B,C 3:A,B,D,E,G,DP 4:A,B,C,D,G 5:B,C,F,G'
}

main() {
	mkdir -p /etc/lcdseg
	t 'number - does not follow its name to another display' name_passes_on number
	t 'text - does not either' name_passes_on text
	t 'without the module, clock ends when spidev goes' spidev_goes
	t 'a scrolling run tries a dead bus once a second' dead_bus
	t "one display's missing table leaves the others working" missing_table
	t 'the default clock uses only separators that the glass has' clock_has_separators
	allow_lit_at_exit
	finish
}
