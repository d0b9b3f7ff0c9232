# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# When some chips of a cascade stop answering, the others go on

export CLOCK=instructions

tree() {
	local mode

	for mode in 1 2 3 4; do
		display "control$mode" pcf85134 $mode '0 1 8' 'nxp,example-digits = <2>;'
		display "c_bit$mode" pcf85162 $mode '1 0 8' 'nxp,example-digits = <2>;'
	done
	display gated pca85132 4 '0 8'
	display gated_pair pca85132 4 '0 1'
	display clocked pcf85134 4 '0 1'
	powered clocked 'regulator-always-on;'
}

# Puts in $on the first element of each chip, as the glass shows it.
corners() {
	local chips

	chips=$(grep -c '^chip=' "$SIM/state")
	on=$(awk -v chips="$chips" -v each=$(($(cat "$LCD/columns") * $(cat "$LCD/backplanes") / chips)) '{
		gsub(/ /, "")
		for (i = 0; i < chips; i++) {
			nibble = index("123456789abcdef", substr($0, i * each / 4 + 1, 1))
			printf "%d", int(nibble / 8)
		}
	}' "$SIM/glass")
}

lit_are() { corners && is "$on" "$1"; }

# fill VALUE: writes every byte of the frame, and does not mind an error
fill() { head -c "$(cat "$LCD/frame_size")" /dev/zero | tr '\0' "$1" 2>/dev/null >"$DEV"; }

# goes_on BUS CHIP LIT: which chips follow while that one is silent
goes_on() {
	use_display "$1"
	sim silent $((1 << $2))
	fill '\377'
	assert_attr status error
	assert_logged 'no acknowledge from address'
	lit_are "$3"

	# Looking for the silent chip does not make the others flicker.
	sim reset 1
	assert_period 1000
	assert_count flips 0
	assert_refused bank 1 'Remote I/O error'
	lit_are 000
	assert_refused bank 0 'Remote I/O error'
	lit_are "$3"

	sim lose_power "$2"
	sim reset 1
	sim silent 0
	within 2 attr_is status ok
	lit_are 111
	assert_count undefined 0
	assert_idle 5000
}

scrolls_on() {
	use_display control4
	sim silent 2
	assert_refused element '60 0 1' 'Remote I/O error'
	assert_logged 'no acknowledge from address 0x38, subaddress 1'
	set_attr scroll_step_ms 50
	assert_refused message 0123456789 'Remote I/O error'
	sim reset 1
	sleep 2
	ok [ "$(bursts | wc -l)" -ge 30 ]
	sim silent 0
	within 2 attr_is status ok
}

one_after_another() {
	use_display control4
	may_log retrying
	sim silent 2
	fill '\377'
	sim silent 6
	fill '\0'
	lit_are 001
	sim silent 7
	fill '\377'
	sim silent 1
	sleep 2
	lit_are 011
	assert_attr status error
	sim silent 0
	within 2 attr_is status ok
	lit_are 111
}

# A disabled PCA85132 gives no clock, so the second address cannot go on without the first.
clock_source() {
	use_display gated
	may_log retrying
	sim silent 2
	fill '\377'
	lit_are 10
	assert_refused enable 0 'Remote I/O error'
	lit_are 00
	assert_refused enable 1 'Remote I/O error'
	lit_are 10
	sim silent 0
	within 2 attr_is status ok
	sim silent 1
	fill '\0'
	sleep 2
	has "$(grep chip=39 "$SIM/state")" enabled=0
	sim silent 0
	within 2 attr_is status ok
}

# The other chip acknowledges the command that this one misses.
missed_disable() {
	use_display "$1"
	fill '\377'
	sim silent 2
	assert_refused enable 0 'No such device or address'
	assert_logged 'no acknowledge from address 0x38, subaddress 1'
	assert_attr status error
	lit_are 01
	sim silent 0
	within 2 attr_is status ok
	assert_chips enabled=0
	assert_idle 20000
}

# The simulator reports a chip that is lit without its clock.
missed_unbind() {
	use_display "$1"
	fill '\377'
	sim silent 2
	unbind
	assert_logged 'cannot blank the glass'
	[ "$1" != clocked ] || assert_logged 'its clock stays on'
	assert_supplies 'vdd=1 vlcd=1 clock=1'
	assert_count violations 0
	sim silent 0
	use_display "$1"
}

main() {
	local mode name

	no_refreshes
	for mode in 1 2 3 4; do
		t "a silent chip beside another, $mode backplanes" goes_on "control$mode" 1 101
		t "the first chip is silent, $mode backplanes" goes_on "c_bit$mode" 0 011
		t "a silent address, $mode backplanes" goes_on "control$mode" 2 110
	done
	t 'text goes on scrolling' scrolls_on
	t 'chips go and come one after another' one_after_another
	t 'the chip that gives the clock is silent' clock_source
	for name in clocked gated_pair; do
		t "a chip misses the disable: $name" missed_disable $name
		t "a chip is silent at unbind: $name" missed_unbind $name
	done
	finish
}
