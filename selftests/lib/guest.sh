# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # ktap.sh sets $text
#
# Inside the virtual machine: drives a display, and looks at the simulated chips.

export DRIVER=/sys/bus/i2c/drivers/lcdseg

# select_bus BUS: sets SIM (debugfs), ADAPTER, CLIENT (0-0038 or spi0.0), DRIVER, LCD (sysfs)
# and DEV. On SPI, the client is the first chip's, and SPI is its name for --spi. On GPIOs,
# GPIOS is the list for --gpios.
select_bus() {
	export SIM="/sys/kernel/debug/lcdseg-sim/$1" ADAPTER LCD DEV CLIENT SPI='' GPIOS=''
	if [ -e "/sys/devices/platform/$1/of_node/sim,pins" ]; then
		GPIOS=cs=27,wr=18,data=17,chip=$1 DRIVER=/sys/bus/platform/drivers/lcdseg
		CLIENT=/sys/devices/platform/$1-lcd
	elif [ -e "/sys/devices/platform/$1/spi_master" ]; then
		set -- /sys/devices/platform/"$1"/spi_master/spi*
		{ read -r _ && read -r SPI _; } <"$SIM/state"
		SPI=${SPI#chip=0}
		ADAPTER=${1##*/spi} SPI=$ADAPTER.${SPI%.*} DRIVER=/sys/bus/spi/drivers/lcdseg
		CLIENT=$1/spi$SPI
	else
		set -- /sys/devices/platform/"$1"/i2c-*
		ADAPTER=${1##*-} DRIVER=/sys/bus/i2c/drivers/lcdseg
		for CLIENT in "$1"/*-00??; do
			[ ! -e "$CLIENT/of_node" ] || break
		done
	fi
	set -- "$CLIENT"/lcdseg/lcdseg*
	LCD=/sys/class/lcdseg/${1##*/} DEV=/dev/${1##*/} CLIENT=${CLIENT##*/}
}

# Gives an SPI client that no driver has to spidev.
to_spidev() {
	[ ! -e "/dev/spidev$SPI" ] || return 0
	echo spidev >"/sys/bus/spi/devices/$CLIENT/driver_override"
	echo "$CLIENT" >/sys/bus/spi/drivers/spidev/bind
}

unbind() { echo "$CLIENT" >"$DRIVER/unbind"; }
bind() { echo "$CLIENT" 2>/dev/null >"$DRIVER/bind"; }

# unplug BUS and plug BUS: the simulated bus goes with all that is on it, and comes back
unplug() { echo "$1" >/sys/bus/platform/drivers/lcdseg-sim/unbind; }
plug() { echo "$1" >/sys/bus/platform/drivers/lcdseg-sim/bind; }

# suspend_and_resume SECONDS: suspends all devices. The kernel spins meanwhile, which is slow
# where the clock counts instructions.
suspend_and_resume() {
	echo "$1" >/sys/module/suspend/parameters/pm_test_delay
	echo devices >/sys/power/pm_test
	ok echo freeze >/sys/power/state
}

# use_display BUS: selects the bus, probes its display again, and turns the refresh off
use_display() {
	select_bus "$1"
	[ ! -e "$DRIVER/$CLIENT" ] || unbind
	bind || fail "cannot bind $1"
	select_bus "$1"
	echo 0 >"$LCD/refresh_ms"
	sim reset 1
}

# Those of displays that are not under test would only slow the machine down.
no_refreshes() { for LCD in /sys/class/lcdseg/*; do set_attr refresh_ms 0; done; }

# sim FILE VALUE
sim() { echo "$2" >"$SIM/$1"; }

# inject_fault AFTER COUNT [ERRNO]
inject_fault() { sim fault_after "$1" && sim fault_errno "${3:-121}" && sim fault_count "$2"; }

# set_attr FILE VALUE
set_attr() { echo "$2" >"$LCD/$1" || fail "cannot write '$2' to $1"; }

# get_attr FILE: puts it in $text
get_attr() { slurp "$LCD/$1"; }
attr_is() { get_attr "$1" && [ "$text" = "$2" ]; }
assert_attr() { ok attr_is "$@" || fail "$1 is '$text'"; }

# assert_refused FILE VALUE [ERROR]
assert_refused() {
	{ echo "$2" >"$LCD/$1"; } 2>/tmp/err
	slurp /tmp/err
	has "$text" "${3:-Invalid argument}" || fail "for '$2' to $1"
}

# glass_is FRAME [alternate]: the glass shows this, and after it only zeros
glass_is() {
	read -r text <"$SIM/${2:-glass}"
	case $text in "$1"*) ;; *) return 1 ;; esac
	case ${text#"$1"} in *[1-9a-f]*) return 1 ;; esac
}
assert_glass() { ok glass_is "$@" || fail "the glass has $text"; }

# assert_chips KEY=VALUE...: true of each chip
assert_chips() {
	local line word

	while read -r line; do
		case $line in chip=*) ;; *) continue ;; esac
		for word; do has " $line " " $word "; done
	done <"$SIM/state"
}

# assert_frames_arrive BUS [KEY=VALUE...]: on a display that starts afresh, with these settings
assert_frames_arrive() {
	use_display "$1"
	shift
	ok frames arrive
	assert_chips "$@"
}

assert_supplies() { read -r text <"$SIM/state" && is "$text" "$1"; }

# get_count NAME: puts that counter in $n
get_count() {
	read -r n <"$SIM/counters"
	n=${n#*"$1"=} n=${n%% *}
}
assert_count() { get_count "$1" && is "$1=$n" "$1=$2"; }
count_reached() { get_count "$1" && [ "$n" -ge "$2" ]; }

# assert_sent LINE...: the transfers since the last reset, which this is as well
assert_sent() {
	local IFS='
'
	slurp "$SIM/log"
	is "$text" "$*"
	sim reset 1
}

# Joins the lines of its input, without the cost of starting a program.
one_line() {
	local line all=''

	while read -r line; do all=${all:+$all }$line; done
	echo "$all"
}

# lit_names TABLE: prints the names of what is lit, sorted, on one line
lit_names() { awk -F, -f /lit.awk "$1" "$SIM/glass" | sort | one_line; }

# expand_names '1:B,C alarm': prints 1B, 1C and alarm, each on a line
expand_names() {
	local word parts

	for word in $1; do
		case $word in
		*:*) parts=${word#*:}, ;;
		*) parts='' && echo "$word" ;;
		esac
		while [ -n "$parts" ]; do
			echo "${word%:*}${parts%%,*}"
			parts=${parts#*,}
		done
	done
}

# assert_lit TABLE '1:B,C 2:A,DP alarm': these parts and icons are lit, and no others
assert_lit() {
	is "$(lit_names "$1")" "$(expand_names "$2" | sort | one_line)"
}

# Waits for the chips after a change that does not, such as an LED's
sync_display() { ok sync "$DEV"; }

# set_led NAME FILE VALUE
set_led() { echo "$3" >"/sys/class/leds/${LCD##*/}:$1/$2" || fail "cannot set $2 of LED $1"; }

# background FILE COMMAND...: starts it as $!, with all its output in FILE. This shell
# empties the file, since a child might do so after a test has read an earlier run's words.
background() {
	local file="$1"
	shift

	{ "$@" & } >"$file" 2>&1
}

# stop PID [SIGNAL]: returns its exit status, once it can no longer disturb the next step
stop() {
	kill "-${2:-TERM}" "$1"
	wait "$1" 2>/dev/null
}

has_ended() { ! kill -0 "$1" 2>/dev/null || grep -qs ') Z' "/proc/$1/stat"; }

# Without the module nothing blanks a glass at shutdown, which would be a violation.
allow_lit_at_exit() { for SIM in /sys/kernel/debug/lcdseg-sim/*; do sim lenient 1; done; }

# use_direct BUS TABLE: selects the bus for "ctl" to reach without the module, and
# removes the state that earlier runs of the tool have left
use_direct() {
	select_bus "$1"
	GLASS=$2
	rm -rf /run/lcdseg
	sim reset 1
}

# ctl STATUS ARGUMENT...: runs lcdsegctl on the display, and wants no message with a
# success. If $GLASS names a pin table, it goes without the module.
ctl() {
	local status="$1"
	shift

	if [ -n "${GLASS-}" ] && [ -n "$GPIOS" ]; then
		run "$status" lcdsegctl --gpios "$GPIOS" --glass "$GLASS" "$@"
	elif [ -n "${GLASS-}" ] && [ -n "$SPI" ]; then
		run "$status" lcdsegctl --spi "$SPI" --glass "$GLASS" "$@"
	elif [ -n "${GLASS-}" ]; then
		run "$status" lcdsegctl --bus "$ADAPTER" --glass "$GLASS" "$@"
	else
		run "$status" lcdsegctl -d "$DEV" "$@"
	fi
	[ "$status" != 0 ] || is "$err" ''
}

# answer_when_lit ANSWER COMMAND...: gives the answer once all of an HT1621 is lit
answer_when_lit() {
	local answer="$1"
	shift

	{ printf %s "$answer" && within 20 glass_is "$(yes ff | head -n 16 | xargs)" && echo; } | "$@"
}
