# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# What the simulator does around its chips: reads on each kind of adapter, and
# the timing and order of the supplies

export CLOCK=instructions

tree() {
	local part

	bus plain pca8561 4 0 'sim,power-on-reset;'
	bus smbus pca8561 4 0 'sim,power-on-reset; sim,smbus-all;'
	bus bridge pca8561 4 0 'sim,power-on-reset; sim,no-block-read;'
	bus deaf pca8561 4 0 'sim,power-on-reset; sim,write-only;'
	bus deaf_smbus pca8561 4 0 'sim,power-on-reset; sim,smbus-all; sim,write-only;'
	bus limited pca8561 4 0 'sim,power-on-reset; sim,no-repeated-start; sim,max-read-len = <2>;'
	for part in pcf85162 bu9796 pcf8551 ht16c21 ht16c22; do
		bus $part $part 4 0 "sim,supplies = <&${part}_vdd &${part}_vlcd>;"
		echo "/ { $part-power { ${part}_vdd: vdd { }; ${part}_vlcd: vlcd { }; }; };"
	done
}

smbus_get() { /usr/sbin/i2cget -y "$ADAPTER" "$ADDRESS" "$@" 2>/dev/null; }
smbus_set() { /usr/sbin/i2cset -y "$ADAPTER" "$ADDRESS" "$@" 2>/dev/null; }

logged_reads() {
	power_up plain
	is "$(receive 2 01)" '04 00'
	assert_count bytes 5
	assert_count transfers 2
	assert_count reads 1
	assert_sent '38: 01' '38: < 04 00'
	ok not transfer r1@0x39
	assert_count violations 0
}

failing_read() {
	power_up plain
	inject_fault 4 1
	ok not transfer "w1@$ADDRESS" 1 r3
	assert_sent '38: 01' '38: < 04 ff !'
}

smbus() {
	power_up smbus
	ok not send 04
	ok smbus_set 4 0x12 0x34 i
	ok smbus_set 6 3 b
	ok smbus_set 5 c
	is "$(smbus_get)" 0x34
	is "$(smbus_get 4 b)" 0x12
	is "$(smbus_get 5 i 2)" '0x34 0x03'
	assert_count violations 0
	assert_sent '38: 04 12 34' '38: 06 03' '38: 05' '38: < 34' '38: 04' '38: < 12' '38: 05' \
		'38: < 34 03'
}

write_only() {
	power_up "$1"
	ok smbus_set 4 1 b
	ok not smbus_get 4 b
	ok not transfer "w1@$ADDRESS" 4 r1
	assert_sent '38: 04 01'
}

limited() {
	may_log 'adapter quirk'
	power_up limited
	ok not transfer "w1@$ADDRESS" 1 r1
	replay 01
	ok not transfer "r3@$ADDRESS"
	is "$(receive 2)" '04 00'
}

# Prints the addresses that answer.
detected() { /usr/sbin/i2cdetect -y "$ADAPTER" | cut -s -d: -f2 | grep -o '[0-9a-f][0-9a-f]'; }

# detecting BUS ADDRESS
detecting() {
	power_up "$1"
	sim vlcd 1
	sim reset 1
	is "$(detected)" "$2"
	assert_count violations 0
	sim silent 1
	is "$(detected)" ''
	sim silent 0
}

empty_message() {
	power_up plain
	ok not transfer "w0@$ADDRESS"
	assert_violation 'an empty transfer'
}

# too_early BUS: the shell itself writes, since starting a program takes too long.
# No chip has the address that it writes to, and the bus has to be quiet all the same.
too_early() {
	select_bus "$1"
	sim lenient 1
	sleep 0.02
	exec 3>"/dev/i2c-$ADAPTER" 4>"$SIM/vdd" 5>"$SIM/vlcd" 6>/dev/null 7>&2 2>&6
	echo 1 >&4
	echo 1 >&5
	echo >&3
	exec 2>&7
	assert_violation 'traffic too soon after power-on'
	sleep 0.002
	echo 2>/dev/null >&3
	assert_count transfers 1
	assert_count violations 0
	sim vlcd 0
	sim vdd 0
}

short_cut() {
	select_bus "$1"
	sim lenient 1
	sleep 0.02
	sim vdd 1
	sim vdd 0
	sleep 0.02
	sim vdd 1
	assert_count violations 0
	sim vdd 0
	sim vdd 1
	assert_violation 'VDD comes back too soon'
	sim vdd 0
}

# order BUS VIOLATION
order() {
	select_bus "$1"
	sim lenient 1
	sim reset 1
	sim vdd 1
	sim vlcd 1
	sim vlcd 0
	sim vdd 0
	assert_count violations 0
	sim vlcd 1
	assert_violation "$2"
	sleep 0.02
	sim vdd 1
	sim vdd 0
	assert_violation "$2"
	sim vlcd 0
}

main() {
	local part

	# shellcheck source=selftests/lib/replay.sh
	. /replay.sh

	t 'reads are counted and logged' logged_reads
	t 'a fault in a read' failing_read
	t 'the SMBus forms' smbus
	t 'an adapter that cannot read' write_only deaf
	t 'an SMBus adapter that cannot read' write_only deaf_smbus
	t 'no repeated start, and short reads' limited
	for part in pcf85162 pcf8551 ht16c21 ht16c22; do
		t "violation: VLCD without VDD, $part" order $part 'VLCD is there without VDD'
	done
	for part in pcf85162 bu9796 pcf8551 ht16c21 ht16c22; do
		t "violation: traffic too soon, $part" too_early $part
	done
	for part in ht16c21 ht16c22; do
		t "violation: VDD off too briefly, $part" short_cut $part
	done
	t 'violation: an empty message other than the quick command' empty_message
	for part in plain:38 smbus:38 bridge:38 pcf85162:38 bu9796:3e ht16c22:3f; do
		t "i2cdetect finds the chip: ${part%:*}" detecting "${part%:*}" "${part#*:}"
	done
	finish
}
