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

# replay 'HEX...'...: a transfer for each, and none fails or is a violation
replay() { provoke '' "$@"; }

# provoke TEXT 'HEX...'...: the same, but the last transfer is this violation
provoke() {
	local what="$1"

	while shift && [ $# != 0 ]; do
		assert_count violations 0
		# shellcheck disable=SC2086 # one word for each byte
		ok send $1
	done
	assert_violation "$what"
}

# zeros COUNT
zeros() { printf '00 %.0s' $(seq "$1"); }

# receive COUNT [HEX]: prints what is read, after that byte and a repeated start
receive() {
	transfer ${2:+"w1@$ADDRESS" "0x$2"} "r$1@$ADDRESS" | sed s/0x//g
	assert_count violations 0
}

# assert_violation TEXT: this is the first violation since the last reset, and is then forgotten
assert_violation() {
	slurp "$SIM/violation"
	is "$text" "$1"
	[ -z "$1" ] || sim reset 1
}

# assert_violates BUS TEXT 'HEX...'...
assert_violates() { power_up "$1" && shift && provoke "$@"; }

# violates NAME BUS TEXT 'HEX...'...: a test
violates() {
	local name="$1"
	shift
	t "violation: $name" assert_violates "$@"
}

# assert_sets 'HEX...' KEY=VALUE...: the transfer leaves the chip in this state
assert_sets() {
	replay "$1"
	shift
	assert_chips "$@"
}
