# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
# suite: slow
#
# However a display stops, a glass that may be lit keeps its clock, VLCD is never on
# without VDD, and a glass that stays lit is logged. This holds every family to that,
# on every mix of supplies. A bus is called CHIP_VDD_VLCD, and one that shares a
# supply has a second display beside it, on CHIP_VDD_VLCD_2. With an r before
# CHIP, the first display has both retain-state properties, and no external clock.

export CLOCK=instructions

# ROHM's VLCD is no supply, so that family has it only tied to VDD.
MIXES=$(for chip in pcf85134 bu9792 pcf8551 ht16c23 ht1621; do
	for vdd in own shared always; do
		for vlcd in own shared always tied; do
			[ $chip = bu9792 ] && [ $vlcd != tied ] || printf '%s\n' "${chip}_${vdd}_$vlcd" \
				"r${chip}_${vdd}_$vlcd"
		done
	done
done)
SECONDS_OF=$(echo "$MIXES" | sed -n '/shared/s/$/_2/p')
CYCLED='bu9792 pcf8551 ht16c21 ht16c22 ht16c23 ht1621'
RETAINED=$(echo "$MIXES" | grep ^r)
OTHERS=$(printf '%s\n' "$MIXES" "$SECONDS_OF" | grep -v ^r)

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
	display "$1" "${chip#r}" 4 0 "vdd-supply = <&$vdd>; vlcd-supply = <&$vlcd>;" \
		"sim,lenient; sim,supplies = <&$vdd $([ "$kind" = tied ] || echo "&$vlcd")>;"
	case $1 in
	pcf85134*) clock=1536 ;;
	bu9792*) clock=32768 ;;
	r*_2) ;;
	r*) echo "&$1_lcd { retain-state-suspended; retain-state-shutdown; };" ;;
	esac
	[ -z "$clock" ] || echo "&$1 { sim,clock-hz = <$clock>; #clock-cells = <0>; };
		&$1_lcd { clocks = <&$1>; };"
}

tree() {
	local name

	for name in $MIXES $SECONDS_OF; do describe "$name"; done
	for name in $CYCLED; do display "$name" "$name" 4 0 && supplied "$name"; done
	gpio_display gpios ht1621 4 && supplied gpios
}

# for_buses BUSES COMMAND...: runs it for each, and says where it fails
for_buses() {
	local buses="$1" name
	shift

	for name in $buses; do
		eval "CLIENT=\$client_$name DRIVER=\$driver_$name"
		SIM=/sys/kernel/debug/lcdseg-sim/$name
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
	for_buses "$MIXES $SECONDS_OF" at_boot
	has "$log" 'VLCD has been on'
	grep 'VLCD has been on' "$MESSAGES.early" >>"$MESSAGES.named"
	for_buses "$MIXES $SECONDS_OF" sim reset 1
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

is_blank() { state && has "$chip" enabled=0; }

# VDD stays on beside a VLCD that is shared or always on. All else that can be switched is off.
is_off() {
	local wanted=0

	state
	case $name in pcf85134* | bu9792*) has "$power" clock=0 || return ;; esac
	case $name in *always* | *_*_shared | *_*_shared_2) wanted=1 ;; esac
	has "$power" vdd=$wanted || return
	case $name in *_always | *_always_2 | *tied*) ;; *) has "$power" vlcd=0 ;; esac
}

rebind() {
	[ ! -e "$DRIVER/$CLIENT" ] || unbind
	bind
}

by_unbinding() { for_buses "$1" unbind; }
by_shutting_down() { for_buses "$1" sim shutdown 1; }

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

# write_frame FRAME: the display's number may have changed since the boot
write_frame() { set -- "$1" "$DRIVER/$CLIENT"/lcdseg/*/segments && echo "$1" 2>/dev/null >"$2"; }

# The glass has not changed, and so has never lacked a supply.
is_retained() { assert_glass 5a && assert_count flips 0 && assert_count cuts 0 && lit_and_sound; }

# stopping WAY BUS: first without the neighbours, then with them, and back in the same order
stopping() {
	local buses blanked="$MIXES
$SECONDS_OF"

	for_buses "$RETAINED" write_frame 5a
	for_buses "$MIXES $SECONDS_OF" sim reset 1
	if [ "$2" = dead ]; then
		may_log 'cannot blank the glass|retrying$|is not retained$'
		for_buses "$MIXES" inject_fault 0 1000000
		# A glass that has missed a change is not retained.
		for_buses "$RETAINED" not write_frame 01
	elif [ "$1" != by_unbinding ]; then
		blanked=$OTHERS
	fi

	if [ "$1" = by_suspending ]; then
		by_suspending
		log=$(dmesg)
		for_buses "$MIXES" slept_safely "$2"
		for_buses "$SECONDS_OF" slept_safely alive
	else
		for buses in "$MIXES" "$SECONDS_OF"; do
			"$1" "$buses"
			log=$(dmesg)
			for_buses "$(echo "$MIXES" | grep -xF "$blanked")" is_safe
		done
		for_buses "$SECONDS_OF" is_safe
		[ "$2" = dead ] || for_buses "$blanked $SECONDS_OF" is_blank
		[ "$2" = dead ] || for_buses "$blanked" is_off
	fi
	[ "$blanked" != "$OTHERS" ] || for_buses "$RETAINED" is_retained

	for_buses "$MIXES" inject_fault 0 0
	for_buses "$MIXES $SECONDS_OF" rebind
	for_buses "$MIXES $SECONDS_OF" lit_and_sound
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
	write_frame 5a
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
	may_log 'cannot blank the glass|retrying$'
	use_display bu9792_own_tied
	for_buses "$MIXES $SECONDS_OF" sim reset 1
	for_buses "$MIXES" inject_fault 0 1000000
	select_bus bu9792_own_tied
	assert_refused segments 01 'Remote I/O error'
	ok rmmod lcdseg
	sleep 3
	log=$(dmesg)
	for_buses "$MIXES $SECONDS_OF" is_safe
}

main() {
	local name way

	for name in $MIXES $SECONDS_OF; do
		select_bus "$name"
		eval "client_$name=$CLIENT driver_$name=$DRIVER"
	done

	t 'VLCD that comes before the driver is logged' booting
	# What a dead bus leaves on at an unbind or a shutdown stays on, so those come last.
	t 'suspending, bus dead' stopping by_suspending dead
	for way in suspending unbinding shutting_down; do t "$way" stopping by_$way alive; done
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
	for way in unbinding shutting_down; do t "$way, bus dead" stopping by_$way dead; done
	t 'unloading, bus dead, with a retry due' unloading
	finish
}
