# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# A wrong description, or wrong wiring, fails the probe and says where and why.
# A probe that succeeds gives the display its number, and loses no early change.

SEVEN='segments = <0 0>, <0 1>, <0 2>, <0 3>, <1 0>, <1 1>, <1 2>;'
OTHER='segments = <2 0>, <2 1>, <2 2>, <2 3>, <3 0>, <3 1>, <3 2>;'

# unit ELEMENTS NAMES: a line that has these units
unit() { digits digits "$SEVEN" | sed "1a units = $1; unit-names = $2;"; }

# message VALUE: a line that has this default message
message() { digits digits "$SEVEN" && echo "digits { default-message = $1; };"; }

# cases FUNCTION: calls it with name, chip, log line, properties, bus properties
cases() {
	local chip=pcf85134 node=display-controller name

	$1 absent $chip 'no chip answers at address 0x38' '' 'sim,chips = <0x39 0>;'
	$1 second_absent $chip 'no chip answers at address 0x39' \
		'reg = <0x38 0x39>; nxp,subaddresses = <0 8>;'
	$1 subaddress pcf85162 'no chip at address 0x38 has subaddress 0' '' 'sim,chips = <0x38 1>;'
	$1 cascade $chip 'no chip at address 0x38 has subaddress 5' 'nxp,subaddresses = <0 5>;'
	$1 deaf pca85132 'no chip answers' '' 'sim,no-sdaack;'
	$1 times_out $chip 'no chip answers at address 0x38' '' \
		'sim,chips = <0x39 0>; sim,nack-errno = <110>;'
	$1 bridge_subaddress pca85132 'no chip at address 0x38 has subaddress 0' '' \
		'sim,chips = <0x38 1>; sim,refuses-over = <61 22>; sim,nack-errno = <110>;'
	$1 not_ignored pca85132 'cannot ignore the missing acknowledge' 'nxp,no-ack;' \
		'sim,no-sdaack; sim,mangling; sim,needs-acks;'
	$1 tiny_adapter $chip 'writes 4 bytes at most' '' 'sim,max-write-len = <4>;'

	$1 address $chip "$node: reg: this chip is at 0x38 or 0x39, never 0x50" 'reg = <0x50>;'
	$1 other_address $chip "$node: reg: the second address must be 0x39" 'reg = <0x38 0x3a>;'
	$1 idle_address $chip "$node: nxp,subaddresses: one address" 'reg = <0x38 0x39>;'
	$1 no_address $chip 'nxp,subaddresses: 8 needs a second' 'nxp,subaddresses = <0 8>;'
	$1 twice $chip 'nxp,subaddresses: 0 is there twice' 'nxp,subaddresses = <0 0>;'
	$1 pins pca85132 'nxp,subaddresses: 4 is out of range' 'nxp,subaddresses = <4>;'
	$1 sixteen $chip 'nxp,subaddresses: 16 is out of range' 'nxp,subaddresses = <16>;'
	$1 five $chip "$node: nxp,backplanes: this chip drives 1 to 4 backplanes, not 5" 'nxp,backplanes = <5>;'
	$1 zero $chip 'nxp,backplanes: this chip drives 1 to 4 backplanes, not 0' 'nxp,backplanes = <0>;'
	$1 empty $chip 'nxp,backplanes: needs 32-bit cells' 'nxp,backplanes;'
	$1 hz pca85132 'nxp,frame-frequency-hz: 62 is not' 'nxp,frame-frequency-hz = <62>;'
	$1 fixed_hz $chip 'nxp,frame-frequency-hz: only for' 'nxp,frame-frequency-hz = <75>;'
	$1 no_sdaack $chip 'nxp,no-ack: this chip has no' 'nxp,no-ack;' 'sim,mangling;'
	$1 no_mangling pca85132 'nxp,no-ack: the adapter needs' 'nxp,no-ack;'

	$1 rohm_absent bu9796 'no chip answers at address 0x3e' '' 'sim,chips = <0x3f 0>;'
	$1 holtek_absent ht16c22 'no chip answers at address 0x3f' '' 'sim,chips = <0x3e 0>;'
	$1 register_absent pcf8553 'no chip answers at address 0x3b' 'reg = <0x3b>;'
	$1 one_address bu9796 'reg: this chip is at 0x3e, never 0x3f' 'reg = <0x3f>;'
	$1 four_addresses pcf8553 'reg: this chip is at 0x38 to 0x3b, never 0x3c' 'reg = <0x3c>;'
	$1 lone_address pcf8553 'reg: this chip cannot be cascaded' 'reg = <0x38 0x39>;'
	$1 lone_chip pcf8551 'subaddresses: this chip cannot be cascaded' 'nxp,subaddresses = <0 1>;'
	$1 rohm_mode bu9792 'rohm,backplanes: this chip drives 4 backplanes, not 2' 'rohm,backplanes = <2>;'
	$1 holtek_mode ht16c21 'this chip drives 4 or 8 backplanes, not 6' 'holtek,backplanes = <6>;'
	$1 holtek_eight ht16c22 'this chip drives 4 backplanes, not 8' 'holtek,backplanes = <8>;'
	$1 half ht16c21 'holtek,half-bias: this chip has no such' 'holtek,half-bias;'
	$1 quarter ht16c22 'holtek,quarter-bias: this chip has no such' 'holtek,quarter-bias;'
	$1 no_boost $chip 'nxp,boost: this chip has no such' 'nxp,boost;'
	$1 drive bu9796 'rohm,low-power: cannot go with rohm,boost' 'rohm,boost; rohm,low-power;'
	$1 register_hz pcf8553 'frame-frequency-hz: 160 is not' 'nxp,frame-frequency-hz = <160>;'
	$1 contrast ht16c21 'holtek,contrast: 16 is not from 0 to 15' 'holtek,contrast = <16>;'
	$1 fed_contrast ht16c21 'holtek,contrast: only for' 'holtek,contrast = <1>; holtek,vlcd-pin;'
	$1 fed_column ht16c21 'column 19 is past the last, 18' "holtek,vlcd-pin; $(leds 'reg = <19 0>;')"
	$1 no_example pcf8551 'nxp,example-digits: this chip has no' 'nxp,example-digits = <1>;'
	$1 blocks_only ht16c22 'the adapter cannot write single bytes' '' 'sim,smbus-only;'
	$1 own_clock pcf8551 'clocks: this chip runs only on its own clock' 'clocks = <&own_clock>;' \
		'sim,clock-hz = <1536>; #clock-cells = <0>;'
	for name in suspended shutdown; do
		$1 "${name}_clock" $chip "$node: retain-state-$name: cannot go with clocks" \
			"retain-state-$name; clocks = <&${name}_clock>;" \
			'sim,clock-hz = <1536>; #clock-cells = <0>;'
	done
	$1 slow_clock bu9796 'clocks: this chip takes 15000 to 300000 Hz, not 1536' \
		'clocks = <&slow_clock>;' 'sim,clock-hz = <1536>; #clock-cells = <0>;'

	$1 spi_static ht1621 'this chip drives 2 to 4 backplanes, not 1' 'holtek,backplanes = <1>;'
	$1 spi_four ht1622 'this chip drives 8 backplanes, not 4' 'holtek,backplanes = <4>;'
	$1 spi_bias ht1622 'holtek,half-bias: this chip has no such' 'holtek,half-bias;'
	$1 spi_cascade ht1621 'this chip cannot be cascaded' 'holtek,subaddresses = <0 1>;'
	$1 spi_slow ht1622 'spi-max-frequency: this chip needs 4000 Hz or more, not 3999' \
		'spi-max-frequency = <3999>;'
	$1 spi_mode_1 ht1621 'spi-cpha: this chip needs SPI mode 0 or 3, not 1' 'spi-cpha;'
	$1 spi_mode_2 ht1621 'spi-cpol: this chip needs SPI mode 0 or 3, not 2' 'spi-cpol;'
	$1 spi_backplane ht1622 'backplane 8 is past the last, 7' "$(leds 'reg = <0 8>;')"
	$1 eight_column ht16c21 'column 16 is past the last, 15' \
		"holtek,backplanes = <8>; $(leds 'reg = <16 0>;')"

	$1 examples $chip 'nxp,example-digits: 31 is not from 1 to 30' 'nxp,example-digits = <31>;'
	$1 both $chip "$node: digits: cannot go with" "nxp,example-digits = <1>; $(digits digits "$OTHER")"
	$1 column $chip 'digit@0: colon: column 60 is past' "$(digits digits "$SEVEN colon = <60 0>;")"
	$1 backplane $chip 'digit@0: segments: backplane 3 is past' \
		"nxp,backplanes = <3>; $(digits digits "$SEVEN")"
	$1 reused $chip 'digit@1: comma: element <0 1> is used twice' \
		"$(digits digits "$SEVEN" "$OTHER comma = <0 1>;")"
	$1 stroke_on_mark $chip 'digit@1: segments: element <2 0> is used twice' \
		"$(digits digits "$SEVEN colon = <2 0>;" "$OTHER")"
	$1 strokes $chip 'digit@0: segments: has 2 strokes' "$(digits digits 'segments = <0 0 0 1>;')"
	$1 strokeless $chip 'digit@0: segments: has 0 strokes' "$(digits digits '')"
	$1 font $chip "$node: font: is not \"legible\"" 'font = "bold";'
	$1 few_names $chip 'digits: unit-names: needs a name for each' "$(unit '<9 0>, <9 1>' '"V"')"
	$1 more_names $chip 'digits: unit-names: needs a name for each' "$(unit '<9 0>' '"V", "A"')"
	$1 no_unit $chip 'unit-names: "1x" is not a unit' "$(unit '<9 0>' '"1x"')"
	$1 stroke_unit $chip 'digits: units: element <0 1> is used twice' "$(unit '<0 1>' '"V"')"
	$1 mark_on_unit $chip 'digit@0: colon: element <9 0> is used twice' \
		"$(unit '<9 0>' '"V"') $(digits digits-1 "$OTHER colon = <9 0>;")"
	$1 odd $chip 'digit@0: decimal-point: needs pairs' "$(digits digits "$SEVEN decimal-point = <9>;")"
	$1 five_dots $chip 'digit@0: colon: has 10 cells' \
		"$(digits digits "$SEVEN colon = <9 0 9 1 9 2 9 3 10 0>;")"
	$1 same_dot $chip 'digit@0: colon: element <9 0> is used twice' \
		"$(digits digits "$SEVEN colon = <9 0 9 0>;")"
	$1 tied_digits $chip 'digit@1: segments: element <0 0> is used twice' \
		"$(digits digits "$SEVEN" "$SEVEN")"
	$1 tied_lines $chip 'digit@0: colon: element <9 0> is used twice' \
		"$(digits digits "$SEVEN colon = <9 0>;") $(digits digits-1 "$OTHER colon = <9 0>;")"
	$1 tied_icons $chip 'led-1: reg: element <9 0> is used twice' "$(leds 'reg = <9 0>;' 'reg = <9 0>;')"
	$1 late_sign $chip 'digit@1: minus: only the first digit' \
		"$(digits digits "$SEVEN" "$OTHER minus = <9 0>;")"
	$1 all_absent $chip 'digit@0: segments: every stroke is absent' \
		"$(digits digits "segments = <$(yes 0xffff | head -n 14 | xargs)>;")"
	$1 absent_mark $chip 'digit@0: comma: column 65535 is past' \
		"$(digits digits "$SEVEN comma = <0xffff 0xffff>;")"
	$1 align $chip 'digits: align: is neither' "$(digits digits "$SEVEN") digits { align = \"up\"; };"
	$1 accent $chip 'digits: default-message: takes up to 1024 bytes of ASCII' "$(message '"\xe9"')"
	$1 long $chip 'default-message: takes up to 1024' "$(message "\"$(printf %01025d 0)\"")"
	$1 two_messages $chip 'digits: default-message: needs one string' "$(message '"1", "2"')"
	$1 gap $chip 'digit@1: reg: 1 leaves a gap' "digits { digit@1 { reg = <1>; $SEVEN }; };"
	$1 same_digit $chip 'again: reg: digit 0 is there twice' \
		"digits { digit@0 { reg = <0>; $SEVEN }; again { reg = <0>; $OTHER }; };"
	$1 no_reg $chip 'digit@0: reg: is missing' "digits { digit@0 { $SEVEN }; };"
	$1 no_digits $chip 'digits: digit@0: is missing' 'digits { };'
	$1 line_gap $chip "$node: digits-1: is missing" \
		"$(digits digits "$SEVEN") $(digits digits-2 "$OTHER")"
	$1 misspelt $chip "$node: digits: is missing" "$(digits digit "$SEVEN")"
	$1 icon_on_digit $chip 'led-0: reg: element <0 1> is used twice' \
		"nxp,example-digits = <1>; $(leds 'reg = <0 1>;')"
	$1 icon_column $chip 'led-1: reg: column 99 is past' "$(leds 'reg = <0 0>;' 'reg = <1 0 99 0>;')"
	$1 led_names $chip '!h already' \
		"$(leds 'reg = <0 0>; label = "km!h";' 'reg = <0 1>; label = "km/h";')"
	$1 icon_half $chip 'led-0: reg: needs a column and a backplane' "$(leds 'reg = <3>;')"
}

describe() { display "$1" "$2" 4 0 "${4-}" "${5-}"; }

tree() {
	cases describe
	display plain pcf85162 4 0
	display greets pcf85162 4 0 "$(message '"1"') $(digits digits-1 "$OTHER")
		digits-1 { default-message = \"78\"; };"
	display one pcf85162 4 0 'linux,display-number = <1>;'
	display rival pcf85162 4 0 'linux,display-number = <1>;'
	display two pcf85162 4 0 'linux,display-number = <2>;'
	display huge pcf85162 4 0 'linux,display-number = <256>;'
	display disabled pcf85162 4 0 'linux,display-number = <3>; status = "disabled";'
	echo '/ { aliases { lcdseg0 = &aliased_lcd; }; };'
	display aliased pcf85162 4 0 'linux,display-number = <9>;'
	display usurper pcf85162 4 0 'linux,display-number = <0>;'
}

refused() {
	select_bus "$1"
	ok [ ! -e "$DRIVER/$CLIENT" ]
	assert_logged "$2"
	assert_chips enabled=0
	# The chip that is missing from a cascade may be one that a boot loader has lit.
	case $1 in second_absent | cascade) assert_logged 'cannot blank the glass' ;; esac
	# A description is checked before the bus is touched, but for the names of its LEDs.
	# A clock runs while its rate is read, so the glass is blanked before it stops.
	case $2 in
	'no chip'* | 'cannot ignore'* | *already | 'clocks: this chip takes'*) ;;
	*) assert_count bytes 0 ;;
	esac
}

check() { t "$1: $3" refused "$1" "$3"; }

# numbered BUS=NUMBER...: bound in this order, the displays get these numbers
numbered() {
	local pair

	may_log 'linux,display-number: .* is not free'
	for pair in plain greets one rival two huge aliased usurper; do
		select_bus $pair
		[ ! -e "$DRIVER/$CLIENT" ] || unbind
	done
	for pair; do
		use_display "${pair%=*}"
		is "${pair%=*}=${DEV#/dev/lcdseg}" "$pair"
	done
}

numbers() {
	numbered plain=3 two=2 one=1 aliased=0
	numbered aliased=0 one=1 two=2 plain=3
}

number_not_free() {
	numbered usurper=3 one=1 rival=4 huge=5 aliased=0
	select_bus usurper && assert_logged 'linux,display-number: 0 is not free'
	select_bus rival && assert_logged 'linux,display-number: 1 is not free'
	select_bus huge && assert_logged 'linux,display-number: 256 is not free'
}

early_change() {
	[ -e /proc/net/netlink ] || { skip 'this kernel sends no uevents' && return; }
	numbered plain=3
	ok early_poll segments
	assert_glass 5a
}

# The one transfer that fills the RAM has the 1 and the 7 already. Then the 78 scrolls.
default_message() {
	use_display greets
	unbind
	sim reset 1
	ok bind
	select_bus greets
	ok grep -q '^38: .* 60 e0 00 00 00 00' "$SIM/log"
	assert_attr message 1
	sync_display
	within 5 glass_is '60 fe'
	assert_count undefined 0
}

main() {
	digits() { :; }
	leds() { :; }
	cases check
	t 'the order of the probes changes no number' numbers
	t 'a number that is not free' number_not_free
	t 'the first update shows the default messages' default_message
	t 'a change during the probe wakes poll()' early_change
	finish
}
