# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154,SC2034 # the libraries set and use variables
#
# "lcdsegctl setup" with the driver. Only the debug kernels can load an overlay.

# shellcheck source=selftests/tool/setup/pi.sh
. "${TOP:+$TOP/selftests/tool/setup}/pi.sh"

tree() {
	pi_tree pcf85162 4 13
	bus cascade pcf85134 1 '11 3'
	display older pcf85162 4 0
}

# echo_works BUS TABLE
echo_works() {
	select_bus "$1"
	set_attr message 7
	assert_lit "$2" 1:A,B,C
}

set_up_wall() {
	select_bus cascade
	run 0 lcdsegctl setup --name wall --chip pcf85134 --bus "$ADAPTER" --address both \
		--subaddresses 11,3 --glass lxd-h4235 --yes "$@"
}

loads_and_removes() {
	fresh header
	unplug header
	# The module stays once setup has loaded it, and binds the other display again.
	before=$(system_state)
	rmmod lcdseg

	converse 130 "printed=pcf85162|Which table=gdc04212|make the change=$CTRL_C"
	ok grep -q '^dtoverlay -d' /tmp/calls
	unchanged

	converse 0 ''
	assert_lit "$truth" "$ONE_TWO"
	echo_works header "$truth"
	has "$said" "tee $LCD/number"
	config_is "$AUDIO$OVERLAY"
	ok [ ! -e /etc/lcdseg/display ]

	after=$(system_state)
	set_up
	is "$(system_state)" "$after"
	echo_works header "$truth"

	undone
}

another_table() {
	fresh header
	set_up
	echo_works header "$FOUR"
	after=$(system_state)

	# The run gets as far as loading an overlay for the other table.
	sed -i /dtoverlay/d "$CONFIG"
	truth=/glasses/gdc0689.csv
	converse 130 "make the change=$CTRL_C" --chip pcf85162 --glass gdc0689
	printf 'dtoverlay=%s\n' lcdseg-setup '' >>"$CONFIG"
	is "$(system_state)" "$after"
	assert_lit "$FOUR" 1:A,B,C
	echo_works header "$FOUR"

	run 0 lcdsegctl setup --chip pcf85162 --glass gdc0689 --yes
	echo_works header "$truth"
	ok grep -q 2COL /var/lib/lcdseg/glass-1.csv

	run 0 lcdsegctl setup --chip pcf85162 --glass gdc0689 --yes --no-module
	ok [ ! -e "$LCD" ]
	ok [ ! -e /boot/firmware/overlays/lcdseg-setup.dtbo ]
	config_is "${AUDIO}dtparam=i2c_arm=on\n"
	undo
	config_is "$AUDIO"
}

# What the firmware has loaded at boot cannot be removed, and setup has no note of it.
after_a_reboot() {
	fresh header
	set_up
	rm /run/lcdseg-setup.json
	: >/tmp/calls
	set_up
	is "$(cat /tmp/calls)" ''
	echo_works header "$FOUR"
	undo
	has "$out" 'what config.txt loaded'
	ok dtoverlay -r lcdseg-setup
}

# Debian 13 clears dtoverlay's list after ten days.
forgotten() {
	fresh header
	set_up
	mv /tmp/.dtoverlays /tmp/list
	select_bus header
	undo
	has "$out" 'stays until the next boot'
	ok [ ! -e "$LCD" ]
	config_is "$AUDIO"
	mv /tmp/list /tmp/.dtoverlays
	undo
}

# The display of the bus "older" is out of the way, as one that setup has not named.
two_displays() {
	select_bus older
	unbind
	fresh header
	set_up
	set_up_wall
	run 0 lcdsegctl -d wall text 1
	assert_lit /glasses/lxd-h4235.csv 1:B,C
	run 0 lcdsegctl list && has "$out" "	wall	$ADAPTER	0x38"
	run 0 lcdsegctl text 7
	select_bus header
	assert_lit "$FOUR" 1:A,B,C
	run 0 lcdsegctl doctor -d wall
	# The doctor would rightly report the display that this test has unbound.
	select_bus older
	ok bind
	run 0 lcdsegctl doctor
	unbind
	select_bus header

	# A third finds no chip that is free.
	run 1 lcdsegctl setup --name third --chip pcf85162 --glass gdc04212 --yes
	assert_lit "$FOUR" 1:A,B,C

	set_up_wall --no-module
	select_bus header
	run 0 lcdsegctl -d wall text 7
	run 0 lcdsegctl text 1
	assert_lit "$FOUR" 1:B,C
	select_bus cascade
	assert_lit /glasses/lxd-h4235.csv 1:A,B,C
	undo --name wall
	assert_glass ''
	undone
}

# name_is BUS NAME
name_is() { select_bus "$1" && is "${LCD##*/}" "$2"; }

numbers() {
	fresh header
	set_up_wall
	has "$out" 'tee /sys/class/lcdseg/lcdseg1/number'
	set_up
	has "$out" 'tee /sys/class/lcdseg/lcdseg0/number' && ok not grep -q 'may change' /tmp/out
	set_up_wall
	set_up
	name_is header lcdseg0 && name_is cascade lcdseg1

	# A boot may probe them in either order.
	for bus in header cascade; do select_bus $bus && unbind; done
	for bus in cascade header; do select_bus $bus && ok bind; done
	name_is header lcdseg0 && name_is cascade lcdseg1
	undo
	undo --name wall
}

number_in_use() {
	select_bus older
	ok bind
	fresh header
	set_up
	has "$out" 'tee /sys/class/lcdseg/lcdseg1/number' && has "$out" 'the name lcdseg0'
	set_up_wall
	name_is cascade lcdseg2

	# It keeps that number when a lower one becomes free.
	for bus in older header; do select_bus $bus && unbind; done
	set_up_wall
	name_is cascade lcdseg2
	undo --name wall
	undo
}

# The firmware has loaded an overlay of release 1.2, which has no number.
unnumbered() {
	local file=/boot/firmware/overlays/lcdseg-setup.dtbo

	fresh header
	set_up
	set_up_wall
	cp $file /tmp/numbered
	dtc -q -O dts /tmp/numbered | grep -v display-number | dtc -q -I dts -O dtb -o $file
	rm /run/lcdseg-setup.json
	lcdsegctl doctor >/tmp/out
	select_bus header
	is "$(grep -A 1 'may swap' /tmp/out | grep -o "'sudo.*")" \
		"'sudo lcdsegctl setup --bus $ADAPTER --glass /etc/lcdseg/glass.csv'"

	run 0 lcdsegctl setup --bus "$ADAPTER" --glass /etc/lcdseg/glass.csv --yes
	echo_works header "$FOUR"
	ok cmp $file /tmp/numbered
	undo --name wall
	undo
	ok dtoverlay -r lcdseg-setup
}

nothing_was_removed() {
	has "$1" 'stays until the next boot' && ok not grep '^dtoverlay -r' /tmp/calls
}

later_bus() {
	fresh cascade
	unplug header
	set_up_wall
	ok dtparam i2c_arm=on
	set_up_wall
	nothing_was_removed "$out" || return
	echo_works cascade /glasses/lxd-h4235.csv

	select_bus header
	undo --name wall 3<"/dev/i2c-$ADAPTER"
	nothing_was_removed "$out"
	select_bus cascade
	ok [ ! -e "$DRIVER/$CLIENT" ]
	assert_glass ''
	config_is "$AUDIO"

	ok dtoverlay -r dtparam
	plug header
	undone --name wall
}

# The display moves to another bus, while its old overlay has to stay.
later_and_moved() {
	fresh cascade
	set_up_wall
	ok dtparam audio=on
	select_bus header
	set_up --name wall
	nothing_was_removed "$out" && has "$out" 'takes over at the next boot'
	run 0 lcdsegctl -d wall text 7 && assert_lit "$FOUR" 1:A,B,C
	select_bus cascade
	assert_glass ''
	ok dtoverlay -r dtparam
	undo --name wall
}

interrupt() { dtparam audio=on && printf %s "$CTRL_C"; }

later_and_interrupted() {
	fresh header
	converse 130 'make the change=!interrupt' --chip pcf85162 --glass gdc04212
	nothing_was_removed "$said" && has "$said" 'changes stay'
	ok dtoverlay -r dtparam
	undone
}

older_overlay() {
	local line='dtoverlay=lcdseg,pcf85162,i2c-path=/older\n'

	fresh older "$line"
	set -- --chip pcf85162 --bus "$ADAPTER" --glass gdc04212
	set_attr segments 5a

	converse 1 'take the chip=n' "$@"
	has "$said" '0x38 is passed over, since a kernel driver holds it'
	converse 130 "exactly=$CTRL_C" "$@"
	unchanged
	assert_glass 5a

	converse 0 '' "$@"
	has "$said" 'takes over at the next boot'
	config_is "#lcdseg-setup# ${line}$OVERLAY"
	run 0 dtc -q -O dts /boot/firmware/overlays/lcdseg-setup.dtbo
	has "$out" 'target-path = "/older"'
	shows_seven

	undone
}

# Setup's overlay is on the boot partition, but it was the older one that the firmware loaded.
older_overlay_was_kept() {
	fresh older 'dtoverlay=lcdseg,pcf85162,i2c-path=/older\n'
	set -- --chip pcf85162 --bus "$ADAPTER" --glass gdc04212 --yes
	run 0 lcdsegctl setup "$@" --keep-config

	# The second time, config.txt has setup's line, and yet the driver shows no text.
	for _ in 1 2; do
		rm /run/lcdseg-setup.json
		ok bind
		run 0 lcdsegctl setup "$@"
		has "$out" 'takes over at the next boot'
		shows_seven
	done
	undo
}

not_in_config() {
	fresh older
	run 0 lcdsegctl doctor && has "$out" 'loads no overlay for a display'
	fresh older 'dtoverlay=lcdseg,pcf85162,i2c-path=/older\n'
	run 0 lcdsegctl doctor && ok not grep -q 'loads no overlay' /tmp/out
}

main() {
	pi_start

	t 'the doctor notes a display that config.txt does not load' not_in_config
	t 'the driver holds the chip, under an older overlay' older_overlay
	t 'the older overlay was kept over a reboot' older_overlay_was_kept
	t 'an overlay is loaded, interrupted, loaded again and removed' loading loads_and_removes
	t 'a second run with another table, and one without the module' loading another_table
	t 'a second run after a reboot' loading after_a_reboot
	t 'dtoverlay has forgotten the overlay' loading forgotten
	t 'two displays, with and without the module' loading two_displays
	t 'each display keeps its number' loading numbers
	t 'another display has the number' loading number_in_use
	t 'an overlay from before there were numbers' loading unnumbered
	t 'a bus that was turned on later is not removed' loading later_bus
	t 'a display moves, and its old overlay stays' loading later_and_moved
	t 'something is loaded during a run that is interrupted' loading later_and_interrupted
	allow_lit_at_exit
	finish
}
