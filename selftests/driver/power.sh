# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# However a display stops, a glass that may be lit keeps its clock, VLCD is never on
# without VDD, and a glass that stays lit is logged. A bus is called CHIP_VDD_VLCD, and
# one that shares a supply has a second display beside it, on CHIP_VDD_VLCD_2.

export CLOCK=instructions

# Every mix with an external clock and without, and the other families. ROHM's VLCD is no supply.
MIXES=$(for chip in pcf85134 pcf8551; do
	for vdd in own shared always; do
		for vlcd in own shared always tied; do echo "${chip}_${vdd}_$vlcd"; done
	done
done && printf '%s\n' bu9792_own_tied bu9792_always_tied ht16c23_own_own ht1621_own_own)
NEIGHBOURS=$(echo "$MIXES" | sed -n '/shared/s/$/_2/p')
ALL="$MIXES $NEIGHBOURS"
CYCLED='bu9792 pcf8551 ht16c21 ht16c22 ht16c23 ht1621'

# supply BUS PIN KIND: prints the label of the regulator
supply() {
	case $3 in
	tied) supply "$1" vdd "$(echo "$1" | cut -d_ -f2)" ;;
	shared) echo "${1%_2}_$2" ;;
	*) echo "$1_$2" ;;
	esac
}

describe() {
	local chip kind vdd vlcd on='regulator-always-on;' clock=''

	IFS=_ read -r chip vdd kind _ <<-END
		$1
	END
	echo "/ { $1-power { $1_vdd: vdd { $([ "$vdd" != always ] || echo "$on") };
		$1_vlcd: vlcd { $([ "$kind" != always ] || echo "$on") }; }; };"
	vdd=$(supply "$1" vdd "$vdd") vlcd=$(supply "$1" vlcd "$kind")
	display "$1" "$chip" 4 0 "vdd-supply = <&$vdd>; vlcd-supply = <&$vlcd>;" \
		"sim,lenient; sim,supplies = <&$vdd $([ "$kind" = tied ] || echo "&$vlcd")>;"
	case $1 in
	pcf85134*) clock=1536 ;;
	bu9792*) clock=32768 ;;
	esac
	[ -z "$clock" ] || echo "&$1 { sim,clock-hz = <$clock>; #clock-cells = <0>; };
		&$1_lcd { clocks = <&$1>; };"
}

tree() {
	local name

	for name in $ALL; do describe "$name"; done
	for name in $CYCLED; do display "$name" "$name" 4 0 && supplied "$name"; done
	gpio_display gpios ht1621 4 && supplied gpios
}

# for_buses BUSES COMMAND...: runs it for each, and says where it fails
for_buses() {
	local buses="$1" name
	shift

	for name in $buses; do
		select_bus "$name"
		"$@" || fail "on $name"
	done
}

# Sets $power to the line of the supplies, and $chip to that of the chip.
state() { { read -r power && read -r chip; } <"$SIM/state"; }

# The driver can only tell of what it finds, and the first display on a VDD does so.
at_boot() {
	case $name in *_shared_*_2) return ;; esac
	get_count violations
	[ "$n" = 0 ] || has "$log" " $CLIENT: VLCD has been on without VDD"
}

booting() {
	log=$(cat "$MESSAGES.early")
	for_buses "$ALL" at_boot
	has "$log" 'VLCD has been on'
	grep 'VLCD has been on' "$MESSAGES.early" >>"$MESSAGES.named"
	for_buses "$ALL" sim reset 1
}

lit_and_sound() { state && has "$chip" enabled=1 && assert_count violations 0; }

# The simulator counts a lit glass without its clock, and VLCD without VDD.
is_safe() {
	state
	assert_count violations 0 || fail "$(cat "$SIM/violation")" || return
	case $chip in
	*enabled=1*) has "$power" clock=1 && has "$log" " $CLIENT: cannot blank the glass" ;;
	esac
}

# The glass is blank. VDD stays on beside a VLCD that is shared or always on, and all else is off.
is_off() {
	local wanted=0

	state && has "$chip" enabled=0 || return
	case $name in pcf85134* | bu9792*) has "$power" clock=0 || return ;; esac
	case $name in *always* | *_*_shared | *_*_shared_2) wanted=1 ;; esac
	has "$power" vdd=$wanted || return
	case $name in *_always | *_always_2 | *tied*) ;; *) has "$power" vlcd=0 ;; esac
}

rebind() {
	[ ! -e "$DRIVER/$CLIENT" ] || unbind
	bind
}

by_suspending() {
	suspend_and_resume 0
	sleep 0.5
}

# After a suspend the glass is lit again, but only a loss of VDD can have blanked it meanwhile.
slept_safely() {
	assert_count violations 0 || fail "$(cat "$SIM/violation")" || return
	get_count cuts
	[ "$n$1" != 0dead ] || has "$log" " $CLIENT: cannot blank the glass"
}

# begin alive|dead: the state of the first displays' buses
begin() {
	for_buses "$ALL" sim reset 1
	[ "$1" = dead ] || return 0
	may_log 'cannot blank the glass|retrying$'
	for_buses "$MIXES" inject_fault 0 1000000
}

start_again() {
	for_buses "$MIXES" inject_fault 0 0
	for_buses "$ALL" rebind
	for_buses "$ALL" lit_and_sound
}

suspending() {
	begin "$1"
	by_suspending
	log=$(dmesg)
	for_buses "$MIXES" slept_safely "$1"
	for_buses "$NEIGHBOURS" slept_safely alive
	start_again
}

# stopping alive|dead COMMAND...: first without the neighbours, and then with them
stopping() {
	local bus="$1"
	shift

	begin "$bus"
	for_buses "$MIXES" "$@"
	log=$(dmesg)
	for_buses "$MIXES" is_safe
	for_buses "$NEIGHBOURS" "$@"
	for_buses "$ALL" is_safe
	[ "$bus" = dead ] || for_buses "$ALL" is_off
	start_again
}

# As a boot loader would, this starts the clock and lights the glass behind the kernel's back.
failed_probe() {
	select_bus "$1"
	unbind
	sim clock 1
	# shellcheck disable=SC2086 # one word for each byte
	ok /usr/sbin/i2ctransfer -y "$ADAPTER" $2
	assert_chips enabled=1
	sim reset 1
	inject_fault 0 1000000
	ok not bind
	assert_logged 'no chip answers'
	assert_logged 'its clock stays on'
	assert_supplies 'vdd=1 vlcd=1 clock=1'
	assert_count violations 0
	inject_fault 0 0
	ok bind
}

# The simulator reports a VDD that comes back too soon. A resume brings the picture back.
off_time() {
	use_display "$1"
	unbind
	ok bind
	set_attr segments 5a
	by_suspending
	assert_count cuts 2
	assert_glass 5a
	assert_count undefined 0
	lit_and_sound
}

disabled_rohm() {
	use_display bu9792_own_tied
	set_attr enable 0
	by_suspending
	ok grep -q '^3e: ea' "$SIM/log"
	assert_chips enabled=0
	assert_idle 15000
}

# A disabled display is known to be blank, so a dead bus is no reason to keep its clock.
disabled_on_dead_bus() {
	use_display pcf85134_always_always
	set_attr enable 0
	inject_fault 0 1000000
	unbind
	assert_supplies 'vdd=1 vlcd=1 clock=0'
	inject_fault 0 0
	ok bind
}

# sysfs has a link for each handle of a regulator.
handles() { find /sys/class/regulator/*/ -maxdepth 1 -name "$CLIENT-v*" | wc -l; }

# letting_go BUS HANDLES
letting_go() {
	use_display "$1"
	is "$(handles)" "$2"
	unbind
	is "$(handles)" 0
	ok bind
}

# The retry that is due would run code that has gone.
unloading() {
	use_display bu9792_own_tied
	begin dead
	select_bus bu9792_own_tied
	assert_refused segments 01 'Remote I/O error'
	ok rmmod lcdseg
	sleep 3
	log=$(dmesg)
	for_buses "$ALL" is_safe
}

main() {
	local name

	t 'VLCD that comes before the driver is logged' booting
	# What a dead bus leaves on at an unbind or a shutdown stays on, so those come last.
	t 'suspending, bus dead' suspending dead
	t 'suspending' suspending alive
	t 'unbinding' stopping alive unbind
	t 'shutting down' stopping alive sim shutdown 1
	for name in $CYCLED gpios; do t "VDD goes and comes back: $name" off_time "$name"; done
	t 'a disabled display stops its clock' disabled_on_dead_bus
	t 'an unbound display keeps no handle of its supplies' letting_go pcf8551_own_own 2
	t 'nor of one that is both' letting_go pcf8551_own_tied 1
	t 'nor of a VDD that is always on' letting_go pcf8551_always_always 2
	t "a failed probe keeps a lit glass's clock: NXP" failed_probe pcf85134_always_always \
		'w2@0x38 0 0xc8'
	t "a failed probe keeps a lit glass's clock: ROHM" failed_probe bu9792_always_tied \
		'w1@0x3e 0xc8'
	t 'resume resets a disabled ROHM chip' disabled_rohm
	t 'unbinding, bus dead' stopping dead unbind
	t 'shutting down, bus dead' stopping dead sim shutdown 1
	t 'unloading, bus dead, with a retry due' unloading
	finish
}
