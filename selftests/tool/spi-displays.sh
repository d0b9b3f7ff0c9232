# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# lcdsegctl on the HT1621 and HT1622, through the driver and through spidev
export CLOCK=instructions

tree() {
	local name

	bus six ht1621 4 0 'sim,keeps-partial-nibble;'
	bus ten ht1622 8 0
	for name in six:pdc-6x1 ten:dm8ba10; do
		overlay "$BUILD/dts/lcdseg-${name#*:}.dtbo" "${name%:*}"
		cp "$TOP/dts/glasses/${name#*:}.csv" "$FILES/${name%:*}.csv"
	done
	shipped plain ht1621 4 spi
	bus second ht1621 4 1
	display wrong ht1621 4 0 'holtek,backplanes = <1>;'
	printf '%s\n' chip,vk2c21 S,BP0,BP1,BP2,BP3,BP4,BP5,BP6,BP7 15,1A,1B,1C,1D,1E,1F,1G,1DP \
		>"$FILES/eight.csv"
	table_display eight ht16c21 8 0
	MAKEFLAGS='' make -s -C "$TOP/selftests/tool/mapping" "O=$FILES" "$FILES/watch_glass" >&2
}

six_digits() {
	use_display six
	ctl 0 text 123456 && assert_glass '5f 5b 63 7a 3e 60'
	ctl 0 number 7.25 && ctl 0 icon battery 2
	assert_lit /six.csv '4:A,B,C,DP 5:A,B,D,E,G 6:A,C,D,F,G battery#1 battery#2'
	ctl 0 list && has "$out" "	ht1621	32x4	unconfirmed		spi$ADAPTER	0"
	ctl 0 info --json && has "$out" "\"bus\": $ADAPTER, \"select\": 0,"
	has "$out" '"status": "unconfirmed"'
}

# The controller fails, which says nothing of the chip.
failure() {
	use_display six
	may_log 'spi[0-9.]*: '
	inject_fault 0 1000 5
	ctl 1 text 1 && has "$err" 'Input/output error'
	ctl 0 info && has "$out" 'status           error'
	run 1 lcdsegctl -d "$DEV" doctor --yes && has "$out" "the controller's"
	inject_fault 0 0
	ctl 0 text 7 && assert_lit /six.csv 1:A,B,C
}

eight_backplanes() {
	use_display ten
	ctl 0 text L.1 && assert_lit /ten.csv '1:D1,D2,E,F,DP 2:B,C,J'
	ctl 0 element 31 7 on
	ctl 0 show --grid && has "$out" 'BP7 .......... ........## .......... .#'
	use_display eight
	ctl 0 text 7. && assert_lit /eight.csv 1:A,B,C,DP
}

doctor() {
	use_display six
	ctl 0 text 1
	run 0 answer_when_lit y lcdsegctl -d "$DEV" doctor --yes
	has "$out" 'Is the glass lit' && ok not grep -q 'not known' /tmp/out
	run 1 answer_when_lit n lcdsegctl -d "$DEV" doctor --yes
	has "$out" 'does not light its glass' && has "$out" 'level shifter'
	assert_lit /six.csv 1:B,C

	sim reset 1
	run 0 lcdsegctl -d "$DEV" doctor --yes </dev/null
	has "$out" 'it is not known whether'
	assert_count flips 0
}

wizard() {
	use_display six
	rm -f /tmp/new.csv
	run 0 /watch_glass /six.csv 0 lcdsegctl -d "$DEV" map /tmp/new.csv
	ok grep -qx select,0 /tmp/new.csv
	is "$(lcdsegctl overlay /tmp/new.csv)" "$(lcdsegctl overlay /six.csv)"
}

generic_overlay() {
	use_display plain
	ok [ ! -e "/dev/spidev$SPI" ]
	ctl 0 element 31 3 on && assert_glass '00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 01'
	GLASS=/six.csv ctl 1 text 1 && has "$err" 'leave --bus, --spi or --gpios out'
	use_display ten
	printf 'chip,ht1621\nS,BP0,BP1,BP2,BP3\n' >/tmp/four.csv
	ctl 1 map /tmp/four.csv </dev/null && has "$err" 'is for 32 columns and 4 backplanes'
}

failed_probe() {
	select_bus wrong
	assert_logged holtek,backplanes
	ok not bind
	run 1 lcdsegctl doctor </dev/null
	has "$out" "the probe of the ht1621 at $CLIENT failed: " && has "$out" holtek,backplanes
	assert_logged holtek,backplanes
}

# The table has no select, and so means 0.
second_select() {
	select_bus second
	GLASS=/six.csv ctl 0 text 1 && assert_lit /six.csv 1:B,C
	sim reset 1
	run 0 lcdsegctl --spi "$SPI" --glass /six.csv doctor </dev/null
	has "$out" "has to write to spi$SPI" && has "$out" "--spi $SPI --glass /six.csv test on"
	assert_count bytes 0
	GLASS=/six.csv ctl 0 enable off
}

wrong_options() {
	local value

	select_bus second
	sim reset 1
	run 1 lcdsegctl --bus "$ADAPTER" --glass /six.csv text 1 && has "$err" 'needs --spi'
	run 1 lcdsegctl --spi "$SPI" --glass /eight.csv text 1 && has "$err" 'needs --bus'
	run 2 lcdsegctl scan --bus 0 --chip ht1621 && has "$err" 'needs --spi'
	run 2 lcdsegctl scan --spi "$SPI" --chip pcf8576 && has "$err" 'needs --bus'
	run 2 lcdsegctl --spi "$SPI" --bus 0 --glass /six.csv text 1 && has "$err" 'does not go with'
	run 2 lcdsegctl --spi "$SPI" text 1 && has "$err" '--spi needs --glass'
	for value in 0 0. .1 0.256 0.1.2; do
		run 2 lcdsegctl --spi $value --glass /six.csv text 1 && has "$err" 'such as 0.0'
	done
	assert_count bytes 0
}

commands() {
	t_both 'text, readings and icons on a PDC-6X1' six_digits
	t_both 'a controller that fails' failure
	t_both 'eight backplanes' eight_backplanes
	t_both 'the doctor lights the glass and asks' doctor
	t_both 'the wizard' wizard
}

main() {
	no_refreshes
	t 'the doctor on a probe that has failed' failed_probe
	t 'the generic overlay' generic_overlay
	t '--spi chooses the select' second_select
	t 'the option of the other bus is refused' wrong_options
	with_and_without_module commands
	finish
}
