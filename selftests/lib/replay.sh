# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the other libraries set variables
#
# Inside the virtual machine: talks to a simulated chip without the driver.

# power_up BUS: selects the bus, and power-cycles its chip
power_up() {
	select_bus "$1"
	ADDRESS=0x$(sed -n 's/^chip=\(..\).*/\1/p' "$SIM/state")
	sim lenient 1
	sim vdd 0
	sim vdd 1
	sleep 0.002
	sim reset 1
}

transfer() { /usr/sbin/i2ctransfer -y "$ADAPTER" "$@" 2>/dev/null; }

# send HEX...
send() {
	local byte bytes=''

	[ -z "$SPI" ] || { spi_send "/dev/spidev$SPI" "$@" 2>/dev/null; return; }
	for byte; do bytes="$bytes 0x$byte"; done
	# shellcheck disable=SC2086 # one word for each byte
	transfer "w$#@${ADDRESS:-0x38}" $bytes
}

# replay 'HEX...'...: a transfer for each, and none fails
replay() {
	local bytes

	# shellcheck disable=SC2086 # one word for each byte
	for bytes; do ok send $bytes; done
}

# zeros COUNT
zeros() { printf '00 %.0s' $(seq "$1"); }

# receive COUNT [HEX]: prints what is read, after that byte and a repeated start
receive() { transfer ${2:+"w1@$ADDRESS" "0x$2"} "r$1@$ADDRESS" | sed s/0x//g; }

# assert_violation TEXT: this is the first violation since the last reset, which this is as well
assert_violation() {
	slurp "$SIM/violation"
	is "$text" "$1"
	sim reset 1
}

# assert_violates BUS TEXT 'HEX...'...: the last of these transfers does, and none before it
assert_violates() {
	local what="$2"

	power_up "$1"
	shift 2
	while [ $# -gt 1 ]; do
		replay "$1"
		shift
	done
	assert_count violations 0
	replay "$1"
	assert_violation "$what"
}

# assert_sets 'HEX...' KEY=VALUE...: the transfer leaves the chip in this state
assert_sets() {
	replay "$1"
	shift
	assert_chips "$@"
}
