# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# Pin tables for chips on SPI and for eight backplanes, and the modules that are shipped

# shellcheck source=selftests/lib/tables.sh
. "$TOP/selftests/lib/tables.sh"

FOUR=S,BP0,BP1,BP2,BP3
EIGHT=$FOUR,BP4,BP5,BP6,BP7
DIGIT=1A,1B,1C,1D,1E,1F,1G,1DP

table() { printf '%s\n' "$@"; }

# frame GLASS TEXT FRAME
frame() { run 0 "$CTL" check "$1" "$2" && has "$out" $'\n'"Frame: $3"$'\n'; }

zeros() { printf '00 %.0s' $(seq "$1"); }

# The bytes are those of public drivers' tables.
modules() {
	frame pdc-6x1 123456 '5f 5b 63 7a 3e 60'
	frame pdc-6x1 123.4.5.6 'df db e3 7a 3e 60'
	frame pdc-6x1 123.456 '5f 5b e3 7a 3e 60'
	assert_compiles pdc-6x1 && is "$(property 0/leds/led@6,0 reg)" '6 0 8 0 10 0'

	frame ht1621-4-degree 12:34 '6f b6 41 76'
	frame ht1621-4-degree 12.34 '6f b6 41 74'
	frame ht1621-4-degree 1.234 '6f b6 41 78'

	frame dm8ba10 HELO "$(zeros 12)a3 a3 23 01 b3 81 32 2a"
	frame dm8ba10 '         X' '48 14'
	frame dm8ba10 '         T' '84 c0'
	frame dm8ba10 '         /' '08 10'
	frame dm8ba10 '         F' 'b2 80'
	frame dm8ba10 ' .    .    .' "$(zeros 20)04 02 01"
}

overlays() {
	local spidev=/fragment@1/__overlay__/spidev

	assert_no_note chip,TM1621B S,BP0,BP1,BP2 0,bell,-,-
	is "$(property 0 compatible)" 'titanmec,tm1621 holtek,ht1621'
	is "$(property 0 spi-max-frequency) $(property 0 holtek,backplanes)" '100000 3'
	is "$(fdtget -p "$SCRATCH/out.dtbo" /__fixups__)" spi0
	is "$(fdtget -p "$SCRATCH/out.dtbo" /__overrides__ | sort | xargs)" \
		'half_bias retain_shutdown retain_suspended'
	is "$(fdtget "$SCRATCH/out.dtbo" $spidev@0 status)" disabled

	assert_no_note chip,ht1622 select,1 bias,1/4 "$EIGHT" "31,$DIGIT"
	is "$(property 1 reg) $(property 1/digits/digit@0 decimal-point)" '1 31 7'
	is "$(fdtget -l "$SCRATCH/out.dtbo" ${spidev%/*} | xargs)" spidev@1
	has "$(fdtget -l "$SCRATCH/out.dtbo" / | xargs)" 'fragment@1 fragment@0'
	run 0 "$CTL" overlay --node - < <(table chip,ht1621 $FOUR 0,bell)
	has "$out" 'spi-max-frequency = <100000>;'
}

other_bus() {
	assert_compiles --chip ht1621 --select 1 gdc04212
	is "$(property 1 compatible)" holtek,ht1621
	assert_compiles --chip pcf85162 --address 0x39 - < <(table chip,ht1621 select,1 $FOUR 0,bell)
	is "$(property 39 compatible)" nxp,pcf85162
}

eight() {
	local wanted

	assert_no_note chip,ht16c21 "$EIGHT" "15,$DIGIT"
	is "$(property 38 holtek,backplanes)" 8
	wanted=$out
	assert_no_note chip,ht16c21 "SEG$(seq -f ,COM%g -s '' 8)" "15,$DIGIT" && is "$out" "$wanted"
	assert_no_note chip,ht16c21 name,S,COM 1A,15,1 1B,15,2 1C,15,3 1D,15,4 1E,15,5 1F,15,6 \
		1G,15,7 1DP,15,8
	is "$out" "$wanted"

	assert_checked 'ht16c23 at 0x3e, 8 backplanes, third bias' chip,ht16c23 $FOUR,BP4 51,,,,,bell
	assert_checked 'ht1622 on select 0, 8 backplanes, quarter bias' chip,ht1622 $FOUR 0,bell
	assert_checked 'ht1621 on select 1, 2 backplanes, half bias' chip,ht1621 select,1 bias,half \
		S,BP0 0,bell
}

refusals() {
	assert_error 'column 16 is past the last, 15' chip,ht16c21 "$EIGHT" 16,bell
	assert_error 'an HT16C22 drives up to 4 backplanes, and the table has 8' chip,ht16c22 \
		"$EIGHT" 0,a
	assert_error 'an HT1621 drives up to 4 backplanes, and the table has 5' chip,ht1621 \
		$FOUR,BP4 0,a
	assert_error 'the header needs 1 to 8' chip,ht1622 "$EIGHT,BP8" 0,bell
	assert_error 'has a select and no address' chip,ht1621 address,0x38 $FOUR 0,bell
	assert_error 'has an address and no select' chip,pcf85162 select,0 $FOUR 0,bell
	assert_error 'select is the number' chip,ht1621 select,CE1 $FOUR 0,bell
	assert_error 'select is the number' chip,ht1621 select,256 $FOUR 0,bell
	assert_error 'cannot be cascaded' chip,ht1621 subaddresses,0,1 $FOUR 0,bell
	assert_error 'always quarter' chip,ht1622 bias,third $FOUR 0,bell
	assert_error 'is not a chip' chip,HT1621D $FOUR 0,bell
}

# What came to mean something with these chips was allowed, and meant nothing, before them.
older_tables() {
	local title

	for title in Controller,HT1621 Was,BL55077 'Select,by the jumper' 'select;1' \
		'GPIOs;27;18' Points,3; do
		assert_checked 'pcf85162 at 0x38' chip,pcf85162 "$title" $FOUR 0,bell
	done
	assert_checked 'ht1621 on select 1' chip,ht1621 'select;1' $FOUR 0,bell
	assert_checked '4 backplanes' chip,ht16c21 name,S,BP bell,19,0 key,19,3 -,19,7
}

main() {
	t 'the PDC-6X1, the module with four digits and the DM8BA10' modules
	t 'overlays for SPI' overlays
	t 'options move a table to the other bus' other_bus
	t 'eight backplanes' eight
	t 'what a chip does not have is refused by name' refusals
	t 'older tables keep their meaning' older_tables
	finish
}
