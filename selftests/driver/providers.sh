# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# A supply or clock that stays on past an unbind, while its provider or the display's
# adapter goes and comes back. Each provider is a simulated bus without chips.

export CLOCK=instructions

# provider NAME [PROPERTIES OF VLCD]
provider() {
	echo "/ { $1-power { $1_vdd: vdd { regulator-name = \"$1-vdd\"; };
		$1_vlcd: vlcd { regulator-name = \"$1-vlcd\"; ${2-} }; }; };"
	bus "$1" pcf85162 4 '' "sim,lenient; sim,supplies = <&$1_vdd &$1_vlcd>;"
}

# consumer NAME VDD VLCD: the last two are providers
consumer() { display "$1" pcf85162 4 0 "vdd-supply = <&$2_vdd>; vlcd-supply = <&$3_vlcd>;"; }

tree() {
	provider pmic 'regulator-always-on;'
	provider board 'regulator-always-on;'
	provider left_pmic
	provider right_pmic
	consumer fixed pmic pmic
	consumer usb board board
	consumer left left_pmic right_pmic
	consumer right right_pmic right_pmic
	bus oscillator pcf85162 4 '' 'sim,clock-hz = <1536>; #clock-cells = <0>;'
	display clocked pcf85162 4 0 'clocks = <&oscillator>;' 'sim,lenient;'
}

# gives PROVIDER STATE
gives() { read -r text <"/sys/kernel/debug/lcdseg-sim/$1/state" && has "$text" "$2"; }

# users REGULATOR: prints how many handles have it enabled, and how many there are
users() {
	awk -v name="$1" '$1 == name { print $2, $3 }' /sys/kernel/debug/regulator/regulator_summary
}

# The kernel warns, with a backtrace, of a provider that goes while it is in use.
rebind_in_use() {
	unplug "$1"
	plug "$1"
	dmesg -c >/dev/null
}

rebound_provider() {
	may_log 'VLCD has been on without VDD'
	use_display fixed
	unbind
	gives pmic 'vdd=1 vlcd=1'
	rebind_in_use pmic
	gives pmic vdd=0
	use_display fixed
	gives pmic 'vdd=1 vlcd=1'
	is "$(users pmic-vdd)" '1 1'
}

replugged_adapter() {
	select_bus board
	sim reset 1
	for _ in 1 2 3; do
		unplug usb
		plug usb
	done
	assert_count cuts 0
	is "$(users board-vdd)" '1 1'
	select_bus usb
	set_attr segments 5a
	assert_glass 5a
}

# The left display is unbound throughout, and its VDD has to follow the right one's VLCD.
neighbour() {
	select_bus left && unbind
	rebind_in_use left_pmic
	select_bus right && unbind
	gives right_pmic 'vdd=0 vlcd=0'
	ok bind
	gives left_pmic vdd=1
	unbind
	gives left_pmic vdd=0
}

# Both displays are unbound, and have kept their handles for each other.
neighbours_rebound() {
	rebind_in_use left_pmic
	rebind_in_use right_pmic
	may_log 'VLCD has been on without VDD'
	use_display left
	use_display right
	gives left_pmic vdd=1
	gives right_pmic 'vdd=1 vlcd=1'
	is "$(users left_pmic-vdd), $(users right_pmic-vlcd)" '1 1, 2 2'
	unbind
	select_bus left && unbind
}

unloading() {
	rebind_in_use left_pmic
	ok rmmod lcdseg
	is "$(users left_pmic-vdd), $(users right_pmic-vdd), $(users right_pmic-vlcd)" '0 0, 0 0, 0 0'
}

# leave_clock_on: unbinds a lit display on a dead bus
leave_clock_on() {
	use_display clocked
	inject_fault 0 1000000
	unbind
	assert_logged 'its clock stays on'
	inject_fault 0 0
	gives oscillator clock=1
}

rebound_clock() {
	leave_clock_on
	rebind_in_use oscillator
	use_display clocked
	gives oscillator clock=1
	unbind
	gives oscillator clock=0
}

replugged_clock() {
	leave_clock_on
	unplug clocked
	plug clocked
	select_bus clocked
	unbind
	gives oscillator clock=0
}

booting() {
	local bus

	for bus in fixed usb right; do
		select_bus $bus && assert_logged 'VLCD has been on without VDD'
	done
}

main() {
	t 'VLCD comes before the driver' booting
	t "a rebound provider's VDD is switched on" rebound_provider
	t 'a replugged adapter takes over its VDD, which stays on' replugged_adapter
	t "an unbound neighbour's VDD comes from its rebound provider" neighbour
	t 'neighbours come back after both providers' neighbours_rebound
	t "a rebound provider's clock is started" rebound_clock
	t 'a replugged adapter takes over its clock' replugged_clock
	t 'unloading puts no handle of a provider that has gone' unloading
	finish
}
