# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# lcdsegctl doctor, for each reason why nothing shows

tree() {
	display good pcf85134 4 0
	display wrong pcf85162 4 0 '' 'sim,chips = <0x38 3>;'
	display moved pcf85162 4 0 '' 'sim,chips = <0x39 5>;'
	bus other pcf85134 4 3
	display absent pcf8566 4 0 '' 'sim,part = "pcf85162"; sim,chips = <0x38 0>;'
	bus loose pcf8576 4 '10 11'
	bus lone pcf8553 4 0 'sim,chips = <0x39 0 0x3a 0>;'
	bus three_wire ht1621 4 0
}

ANSWER=/dev/null
TREE=/sys/firmware/devicetree/base

# assert_says STATUS PART...
assert_says() {
	local status="$1" part
	shift

	run "$status" lcdsegctl doctor <"$ANSWER"
	for part; do has "$out" "$part"; done
}

# told ANSWER STATUS PART...: the answer is for up to two questions
told() {
	local ANSWER=/tmp/answer

	printf '%s\n' "$1" "$1" >$ANSWER
	shift
	assert_says "$@"
}

assert_omits() { ok not grep -qi -e "$1" /tmp/out; }

# board MODEL: a device tree without a display takes the place of the real one
board() {
	mount -t tmpfs board $TREE
	echo "$1" | tee $TREE/compatible >$TREE/model
}

# Setup has taken a chip from the driver on this bus, or on one whose number ends alike.
taken_by_setup() {
	select_bus wrong
	mkdir -p /var/lib/lcdseg /run
	echo '{}' >/var/lib/lcdseg/changes.json
	echo "{\"unbound\": \" 1$CLIENT $CLIENT\"}" >/run/lcdseg-setup.json
	assert_says 1 && assert_omits "at $CLIENT failed"
	echo "{\"unbound\": \" 1$CLIENT\"}" >/run/lcdseg-setup.json
	assert_says 1 "pcf85162 at $CLIENT failed: "
	rm /var/lib/lcdseg/changes.json /run/lcdseg-setup.json
}

probe_failed() {
	select_bus wrong
	assert_says 1 "pcf85162 at $CLIENT failed: " 'no chip at address 0x38 has subaddress 0' \
		'pins A2'
	assert_logged 'no chip at address 0x38 has subaddress 0'
	has "$out" 'the chip has another name'
	unplug wrong
}

asks_first() {
	select_bus moved
	sim reset 1
	assert_says 1 "write to 0x38 or 0x39 on bus $ADAPTER" 'doctor --yes'
	told n 1 'nothing was written'
	told yellow 1 'nothing was written'
	assert_count transfers 0
}

moved() {
	select_bus moved
	told y 1 "on bus $ADAPTER is 0x39 subaddress 5" 'reg = <0x39> and nxp,subaddresses = <5>'
	board 'Raspberry Pi 3 Model B'
	run 1 lcdsegctl doctor --yes && has "$out" 'addr=0x39,subaddress=5 in the dtoverlay line'
	umount $TREE
	assert_logged 'no chip answers'
	unplug moved
}

other_chip() {
	select_bus other
	sim lenient 1
	echo pcf85162 0x38 >"/sys/bus/i2c/devices/i2c-$ADAPTER/new_device"
	CLIENT=$ADAPTER-0038
	told y 1 'does not behave like a PCF85162'
	has "$err" '0x38 acknowledges commands but no data'
	assert_logged 'has subaddress 0'
	unplug other
}

absent() {
	select_bus absent
	sim reset 1
	told y 1 "nothing answers on bus $ADAPTER at any free address of a PCF8566"
	ok not grep -qv '^3[ef]' "$SIM/log"
	assert_logged 'no chip answers'
	unplug absent
}

healthy() {
	use_display good && assert_says 0 VLCD 'OSC pin' 'drive mode' bias 'is blank' 'no digits'
}

# advises CHIP PART OTHERS: OTHERS is a pattern for the advice that suits other chips
advises() {
	local place="--bus $ADAPTER"

	[ -z "$SPI" ] || place="--spi $SPI"
	printf 'chip,%s\nS,BP0,BP1,BP2,BP3\n0,bell\n' "$1" >/tmp/chip.csv
	# shellcheck disable=SC2086 # an option and its value
	run 0 lcdsegctl doctor $place --glass /tmp/chip.csv </dev/null
	has "$out" "on the $1 of" && has "$out" "$2"
	assert_omits "$3"
}

wiring_advice() {
	local chip

	select_bus lone
	for chip in pcf8576 pcf8566 bl55077; do
		advises $chip 'never above VDD' "VLCD  *the glass's\|on VSS"
	done
	advises pcf8576d "VLCD      the glass's rated voltage" 'below VDD'
	advises pcf8553 "VLCD      the glass's rated voltage" 'below VDD\|OSC'
	advises bu9796 'below VDD' "VLCD  *the glass's"
	advises ht16c21 vlcd-resistor 'OSC\|rated voltage'
	advises ht16c23 'on VDD or' 'OSC\|vlcd-pin'
	select_bus three_wire
	advises ht1621 'level shifter' 'OSC\|rated voltage\|ground'
	rm -rf /run/lcdseg
	select_bus good
}

disabled() {
	set_attr enable 0
	assert_says 1 'lcdseg0 is disabled' 'lcdsegctl enable on'
	set_attr enable 1
}

bus_errors() {
	inject_fault 0 1000000 110
	assert_refused segments 01 'timed out'
	assert_says 1 'lcdseg0 has bus errors: no acknowledge from address 0x38'
	assert_logged 'no acknowledge from address 0x38'
	inject_fault 0 0
	within 5 attr_is status ok
}

permission() {
	mkdir -p /etc
	echo 'user:x:1000:1000::/:/bin/sh' >/etc/passwd
	echo 'user:x:1000:' >/etc/group
	run 1 su user -c '/usr/bin/lcdsegctl doctor' && has "$out" 'no permission to write to lcdseg0'
	run 1 su user -c '/usr/bin/lcdsegctl clear' && has "$err" 'clear: permission denied'
	run 1 su user -c "echo x >$DEV"
	assert_glass 01
}

not_loaded() {
	rmmod lcdseg
	assert_says 1 'the module is not loaded' modprobe "linux-headers-$(uname -r)" \
		'lcdsegctl setup'
	mkdir -p "/lib/modules/$(uname -r)/build/include"
	assert_says 1 'dkms autoinstall'
	assert_omits linux-headers
	run 1 lcdsegctl text x && has "$err" "there is no display; 'lcdsegctl doctor'"
	insmod /modules/lcdseg.ko
}

no_bus() {
	unplug good && assert_says 1 'display-controller is in the device tree, but on no working'
}

no_node() {
	board 'Some Board'
	assert_says 1 'has no node for a display' "the board's tree"
	assert_omits config.txt
	board 'Raspberry Pi 5 Model B'
	assert_says 1 'has no node for a display' dtoverlay=lcdseg /boot/firmware/config.txt
}

# The doctor takes the shell for the system, and never runs it.
mixed_system() {
	rmmod lcdseg
	ln -sf /32/chardev /bin/sh
	assert_says 1 '32-bit system' 'lcdsegctl setup' '64-bit OS'
	assert_omits 'headers\|dkms\|modprobe\|dtoverlay'
	ln -sf busybox /bin/sh
}

no_tree() {
	mount -t tmpfs none $TREE
	assert_says 1 'no device tree' 'lcdsegctl setup'
	assert_omits 'config.txt\|modprobe'
}

# table ADDRESS SUBADDRESSES
table() {
	printf 'chip,pcf8576\naddress,%s\nsubaddresses,%s\nS,BP0,BP1,BP2,BP3\n0,bell\n' "$1" "$2" \
		>/etc/lcdseg/glass.csv
}

recorded() {
	select_bus loose
	mkdir -p /etc/lcdseg
	printf 'bus=%s\nglass=glass.csv\n' "$ADAPTER" >/etc/lcdseg/display
	table 0x38 0
	assert_says 0 "the display on bus $ADAPTER" 'nothing was written'
	assert_count transfers 0
	run 1 lcdsegctl icon bell on
	assert_says 1 'the last write'
	told y 1 '0x39 subaddress 2, 0x39 subaddress 3' \
		"'address,0x39' and 'subaddresses,2,3' in /etc/lcdseg/glass.csv"
	assert_omits 'module is not\|device tree'

	table 0x39 2,3
	run 0 lcdsegctl icon bell on
	told y 0 'All is well' 'no digits'
	assert_glass 80
	run 0 lcdsegctl enable off
	run 1 lcdsegctl doctor --bus "$ADAPTER" --glass /etc/lcdseg/glass.csv </dev/null
	has "$out" "Run 'lcdsegctl --bus $ADAPTER --glass /etc/lcdseg/glass.csv enable on'"

	table 0x39 2,4
	told y 1 "the row 'subaddresses,2,3' in"
	assert_omits "'address,"
	table 0x39 2
	inject_fault 0 4
	told y 1 'That is where it is said to be'
	assert_omits 'Have the row'

	echo 'adapter=a bridge' >>/etc/lcdseg/display
	assert_says 1 "no I2C adapter is called 'a bridge'" 'plugged in'
}

recorded_lone_chip() {
	select_bus lone
	printf 'bus=%s\nglass=glass.csv\n' "$ADAPTER" >/etc/lcdseg/display
	printf 'chip,pcf8553\nS,BP0,BP1,BP2,BP3\n0,bell\n' >/etc/lcdseg/glass.csv
	told y 1 "the row 'address,0x39' in /etc/lcdseg/glass.csv"
	assert_omits "'subaddresses,"
}

main() {
	t 'a chip that setup has taken is no failed probe' taken_by_setup
	t 'a failed probe' probe_failed
	t 'nothing is written without a yes' asks_first
	t 'a chip at another address' moved
	t 'no chip at all' absent
	t 'a chip of another name' other_chip
	t 'all is well' healthy
	t 'each chip gets its own advice on wiring' wiring_advice
	t 'a disabled display' disabled
	t 'bus errors' bus_errors
	t 'no permission' permission
	t 'the module is not loaded' not_loaded
	t 'a node on no bus' no_bus
	t 'no node' no_node
	t 'a 32-bit system under a 64-bit kernel' mixed_system
	t 'no device tree' no_tree
	t 'a recorded display' recorded
	t 'a recorded chip that cannot be cascaded' recorded_lone_chip
	allow_lit_at_exit
	finish
}
