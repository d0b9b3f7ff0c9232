# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Supplies that refuse, come late, have other consumers, or go while VDD has stayed on.
# The buses "pmic" and "supplier" have no chips, and are only providers.

export CLOCK=instructions

# consumer NAME VDD VLCD [THE SIMULATOR'S SUPPLIES]
consumer() {
	display "$1" pcf85162 4 0 "vdd-supply = <&$2>; vlcd-supply = <&$3>;" \
		"sim,lenient; ${4:+sim,supplies = <$4>;}"
}

tree() {
	echo '/ { power { three: three { }; five: five { }; logic: logic { }; late: late { };
		boost: boost { vin-supply = <&logic>; };
		pmic_vdd: vdd { }; pmic_vlcd: vlcd { regulator-always-on; }; }; };'
	consumer split three five '&three &five'
	consumer tied five five
	consumer left logic boost '&logic &boost'
	consumer right logic boost '&logic &boost'
	bus pmic pcf85162 4 '' 'sim,lenient; sim,supplies = <&pmic_vdd &pmic_vlcd>;'
	consumer fixed pmic_vdd pmic_vlcd

	display switched pca85132 2 0
	powered switched
	display waits pca85132 2 0 'nxp,example-digits = <2>; vdd-supply = <&late>;'
	bus supplier pcf85162 4 '' 'sim,supplies = <&late>;'
}

# gives BUS STATE
gives() { read -r text <"/sys/kernel/debug/lcdseg-sim/$1/state" && has "$text" "$2"; }

# The kernel warns, with a backtrace, of a provider that goes while a handle is left.
unplug_in_use() {
	unplug "$1"
	dmesg -c >/dev/null
}

booting() {
	select_bus fixed && assert_logged 'VLCD has been on without VDD'
	grep 'VLCD has been on' "$MESSAGES.early" >>"$MESSAGES.named"
}

# The other consumer has VLCD as its VDD, and is unbound when this display stops.
other_consumer() {
	select_bus tied && unbind
	use_display split && unbind
	gives split 'vdd=1 vlcd=0'
	use_display tied
	gives split 'vdd=1 vlcd=1'
	select_bus split && assert_count violations 0
}

vin_supply() {
	use_display left && unbind
	gives left 'vdd=1 vlcd=1'
	select_bus right && unbind
	gives left 'vdd=0 vlcd=0'
	ok bind
	gives left 'vdd=1 vlcd=1'
	select_bus left && assert_count violations 0
}

replugged_adapter() {
	select_bus pmic && sim reset 1
	for _ in 1 2 3; do unplug fixed && plug fixed; done
	assert_count cuts 0
	select_bus fixed
	set_attr segments 5a
	assert_glass 5a
}

rebound_provider() {
	may_log 'VLCD has been on without VDD|debugfs: .*pmic-sim-vdd'
	select_bus fixed && unbind
	unplug_in_use pmic
	plug pmic
	gives pmic vdd=0
	use_display fixed
	gives pmic 'vdd=1 vlcd=1'
}

refused_power() {
	use_display switched
	unbind
	for input in 1 2 4; do
		sim refuse $input
		ok not bind
		assert_supplies 'vdd=0 vlcd=0 clock=0'
	done
	sim refuse 0
	assert_logged 'cannot switch on'
	may_log 'Failed to enable (vdd|vlcd)|failed to enable: -EIO'
}

deferred() {
	use_display waits
	unbind
	unplug supplier
	echo "$CLIENT" >/sys/bus/i2c/drivers_probe
	has "$(cat /sys/kernel/debug/devices_deferred)" "$CLIENT"
	plug supplier
	within 10 [ -e "$LCD/message" ]
	set_attr message 1
	assert_glass 44
}

unloading() {
	unplug fixed
	unplug_in_use pmic
	ok rmmod lcdseg
	gives split 'vdd=1 vlcd=0'
}

main() {
	t 'VLCD comes before the driver' booting
	t 'VDD stays on if VLCD has another consumer' other_consumer
	t 'with vin-supply, VDD goes off after a shared VLCD' vin_supply
	t 'VDD stays on while the adapter is replugged' replugged_adapter
	t "a rebound provider's VDD is switched on" rebound_provider
	t 'a supply or the clock fails in the probe' refused_power
	t 'the probe waits for its supply' deferred
	t 'unloading uses no handle of a provider that has gone' unloading
	finish
}
