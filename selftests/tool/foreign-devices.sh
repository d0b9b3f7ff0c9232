# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154,SC2034 # the libraries set and use variables
#
# scan, setup and doctor on a bus that has another kind of device at a chip's address

export CLOCK=instructions

# shellcheck source=selftests/tool/setup/pi.sh
. "${TOP:+$TOP/selftests/tool/setup}/pi.sh"

tree() {
	pi_tree pcf85162 4 13
	echo '&header { sim,expander = <0x38>; };'
	bus alone pcf85134 4 '' 'sim,expander = <0x38>;'
	bus smbus pcf85134 4 '' 'sim,expander = <0x38>; sim,smbus-all;'
	bus deaf pcf85134 4 0 'sim,write-only;'
	bus tiny pcf85162 4 0 'sim,address-ack-only;'
	bus eight pcf85162 4 '0 1 2 3 4 5 6 7'
	bus older pcf85134 4 0
	bus rohm bu9797 4 0
	for chip in pcf8551 ht16c21 ht16c22; do bus $chip $chip 4 0; done
}

start_watching() { sim pins 0xff && sim reset 1; }

# scans STATUS BUS CHIP [OPTION]
scans() {
	select_bus "$2"
	start_watching
	run "$1" lcdsegctl scan --bus "$ADAPTER" --chip "$3" ${4:+"$4"}
}

untouched() { is "$(cat "$SIM/pins")" 0xff && ok not grep -q '^38: [^<]' "$SIM/log"; }
writes() { is "$(grep -vc '<' "$SIM/log")" "$1"; }

expander() {
	scans 1 "$1" pcf85134
	is "$out" ''
	has "$err" '0x38 is another device'
	untouched
}

beside_a_chip() {
	scans 0 header pcf85162
	is "$out" '0x39 subaddress 5'
	untouched
}

forced() {
	scans 0 alone pcf85134 --force
	has "$err" 'every subaddress answers at 0x38'
	is "$(cat "$SIM/pins")" 0x00
}

no_test() {
	scans 0 deaf pcf85134 && has "$err" 'no read can tell whether 0x38'
	scans 0 rohm bu9797 && is "$out" '0x3e subaddress 0'
	scans 1 rohm bu9792 && has "$err" '0x3e is another device'
}

# With its pins held low, an expander reads like blank RAM.
not_confirmed() {
	scans 1 alone "$1" && has "$err" '0x38 is another device'
	writes 2
	sim grounded 0xff
	scans 1 alone "$1" && has "$err" '0x38 is another device'
	sim grounded 0

	scans 1 older "$1"
	writes 0
}

# confirmed CHIP WRITES: so many transfers write to a blank glass, and two to one with text
confirmed() {
	select_bus "$1"
	printf '%s\n' "chip,$1" S,BP0,BP1,BP2,BP3 0,1A,1B,1C,1D 1,1E,1F,1G >/tmp/one.csv
	GLASS=/tmp/one.csv ctl 0 clear
	scans 0 "$1" "$1" && is "$err" ''
	writes "$2"
	assert_glass ''
	GLASS=/tmp/one.csv ctl 0 text 1
	scans 0 "$1" "$1"
	writes 2
	assert_count flips 0
}

setting_up() {
	fresh alone
	start_watching
	run 1 lcdsegctl setup --bus "$ADAPTER" --chip pcf85134 --glass gdc04212 --yes </dev/null
	has "$err" '0x38 is another device'
	untouched
	run 2 lcdsegctl setup --bus "$ADAPTER" --chip pcf85134 --glass gdc04212 --yes --force \
		</dev/null
	has "$err" 'answer with --subaddresses'
	unchanged

	fresh header
	sim reset 1
	set_up
	untouched
}

every_subaddress() {
	fresh tiny
	set -- --chip pcf85162 --glass gdc04212 --yes
	converse 1 'really have=n' --bus "$ADAPTER" "$@"
	has "$said" '--subaddresses 0'
	run 1 lcdsegctl setup --bus "$ADAPTER" "$@" --subaddresses 0,8
	run 0 lcdsegctl setup --bus "$ADAPTER" "$@" --subaddresses 0
	shows_seven

	fresh eight
	converse 130 'really have=y' --bus "$ADAPTER" --chip pcf85162 --backplanes 4
	has "$said" 'Which table'
}

doctor() {
	select_bus alone
	start_watching
	run 1 lcdsegctl doctor --yes --bus "$ADAPTER" --glass /glasses/gdc04212.csv
	has "$out" 'at 0x38, where another device is'
	untouched
	run 0 lcdsegctl doctor --yes --force --bus "$ADAPTER" --glass /glasses/gdc04212.csv
	ok count_reached bytes 20
}

main() {
	pi_start_without_module

	t 'an expander is not written to' expander alone
	t 'nor on SMBus' expander smbus
	t 'the chip beside it is found' beside_a_chip
	t '--force writes, and eight chips are doubted' forced
	t 'where a read cannot tell' no_test
	t 'no other device passes for a PCF8551' not_confirmed pcf8551
	t 'or for an HT16C21' not_confirmed ht16c21
	t 'a PCF8551 is confirmed by reading' confirmed pcf8551 2
	t 'so is an HT16C21' confirmed ht16c21 5
	t 'so is an HT16C22' confirmed ht16c22 5
	t 'setup leaves the expander alone' setting_up
	t 'setup asks before it believes in eight chips' every_subaddress
	t 'doctor leaves the expander alone' doctor
	allow_lit_at_exit
	finish
}
