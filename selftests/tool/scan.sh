# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# lcdsegctl scan, on each family of chips. The suite foreign-devices has it beside other devices.

export CLOCK=instructions

LONE='bu9792:3e pcf8551:38 ht16c21:38 ht16c22:3f'

tree() {
	local row

	bus cascade pcf85162 4 '0 3 13'
	bus lxd pcf85134 1 '9 8'
	bus smbus pcf8576 4 0 'sim,smbus-only;'
	bus undeclared pcf8576 4 0 'sim,refuses-over = <10 22>; sim,nack-errno = <110>;'
	bus empty pcf8566 4 0
	display held pcf8576 4 0
	for row in $LONE; do bus "${row%:*}" "${row%:*}" 4 0; done
	bus far pcf8553 4 0 'sim,chips = <0x3a 0>;'
	bus spi ht1621 4 1
}

# scans STATUS BUS CHIP
scans() { use_direct "$2" /tmp/one.csv && run "$1" lcdsegctl scan --bus "$ADAPTER" --chip "$3"; }

write_only() {
	scans 0 cascade PCF85162
	is "$out" '0x38 subaddress 0
0x38 subaddress 3
0x39 subaddress 5'
	scans 0 lxd pcf85134
	is "$out" '0x39 subaddress 0
0x39 subaddress 1'
	scans 0 smbus pcf8576 && is "$out" '0x38 subaddress 0'
	scans 0 undeclared pcf8576 && is "$out" '0x38 subaddress 0'

	scans 1 empty pcf85162 && is "$out" '' && has "$err" 'no pcf85162 answers'
	ok not grep -qv '^3[89]' "$SIM/log"
	use_display held
	scans 1 held pcf8576 && has "$err" '0x38 is passed over'
	ok not grep -q '^38' "$SIM/log"

	inject_fault 0 1000000 11
	scans 1 held pcf8576 && has "$err" 'cannot reach address 0x39'
	inject_fault 0 0
	scans 2 smbus pcf9999 && has "$err" "no chip 'pcf9999'"
	has "$err" ' pcf85162 '
	scans 0 smbus PCF8576T && is "$out" '0x38 subaddress 0'
	run 2 lcdsegctl scan --chip pcf8576 && has "$err" 'needs --bus'
}

# lone CHIP ADDRESS: the glass is left as it is
lone() {
	use_direct "$1" /tmp/one.csv
	printf 'chip,%s\nS,BP0,BP1,BP2,BP3\n0,bell\n' "$1" >"$GLASS"
	ctl 0 icon bell on
	sim reset 1
	run 0 lcdsegctl scan --bus "$ADAPTER" --chip "$1" && is "$out" "0x$2 subaddress 0"
	assert_count flips 0
	ctl 0 enable off
}

four_addresses() {
	scans 0 far pcf8553 && is "$out" '0x3a subaddress 0'
	scans 1 far ht16c22 && has "$err" 'no ht16c22 answers'
}

on_spi() {
	select_bus spi
	set -- lcdsegctl scan --spi "$SPI" --chip ht1621
	sim reset 1
	run 1 "$@" </dev/null && has "$err" 'never answers' && is "$out" ''
	assert_count bytes 0
	run 0 answer_when_lit y "$@" && is "$out" "spi$SPI"
	run 1 answer_when_lit n "$@" && has "$err" 'no ht1621 lights a glass' && is "$out" ''
	assert_glass ''
}

main() {
	local row

	t "NXP's write-only chips, and refusals" write_only
	for row in $LONE; do t "${row%:*}" lone "${row%:*}" "${row#*:}"; done
	t "each of a chip's addresses is tried" four_addresses
	t 'on SPI, it lights the glass and asks' on_spi
	allow_lit_at_exit
	finish
}
