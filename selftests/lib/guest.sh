# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # ktap.sh sets $text
#
# Inside the virtual machine: drives a display, and looks at the simulated chips.

export DRIVER=/sys/bus/i2c/drivers/lcdseg

# look BUS: sets SIM (debugfs), ADAPTER, CLIENT (0-0038 or spi0.0), DRIVER, LCD (sysfs)
# and DEV. On SPI, the client is the first chip's, and SPI is its name for --spi.
look() {
	export SIM="/sys/kernel/debug/lcdseg-sim/$1" ADAPTER LCD DEV CLIENT SPI=
	if [ -e "/sys/devices/platform/$1/spi_master" ]; then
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

# sleep_and_wake SECONDS: suspends all devices. The kernel spins meanwhile, which is slow
# where the clock counts instructions.
sleep_and_wake() {
	echo "$1" >/sys/module/suspend/parameters/pm_test_delay
	echo devices >/sys/power/pm_test
	ok echo freeze >/sys/power/state
}

# use BUS: look, at a display that is fresh from its probe and does not refresh
use() {
	look "$1"
	[ ! -e "$DRIVER/$CLIENT" ] || unbind
	bind || fail "cannot bind $1"
	look "$1"
	echo 0 >"$LCD/refresh_ms"
	sim reset 1
}

# Those of displays that are not under test would only slow the machine down.
no_refreshes() { for LCD in /sys/class/lcdseg/*; do put refresh_ms 0; done; }

# sim FILE VALUE
sim() { echo "$2" >"$SIM/$1"; }

# fault AFTER COUNT [ERRNO]
fault() { sim fault_after "$1" && sim fault_errno "${3:-121}" && sim fault_count "$2"; }

# put FILE VALUE
put() { echo "$2" >"$LCD/$1" || fail "cannot write '$2' to $1"; }

# peek FILE: puts it in $text
peek() { slurp "$LCD/$1"; }
holds() { peek "$1" && [ "$text" = "$2" ]; }
reads() { ok holds "$@" || fail "$1 is '$text'"; }

# refuses FILE VALUE [ERROR]
refuses() {
	{ echo "$2" >"$LCD/$1"; } 2>/tmp/err
	slurp /tmp/err
	has "$text" "${3:-Invalid argument}" || fail "for '$2' to $1"
}

# showing FRAME [alternate]: the glass shows this, and after it only zeros
showing() {
	read -r text <"$SIM/${2:-glass}"
	case $text in "$1"*) ;; *) return 1 ;; esac
	case ${text#"$1"} in *[1-9a-f]*) return 1 ;; esac
}
shows() { ok showing "$@" || fail "the glass has $text"; }

# chips KEY=VALUE...: true of each chip
chips() {
	local line word

	while read -r line; do
		case $line in chip=*) ;; *) continue ;; esac
		for word; do has " $line " " $word "; done
	done <"$SIM/state"
}

supplies() { read -r text <"$SIM/state" && is "$text" "$1"; }

# count NAME: puts that counter in $n
count() {
	read -r n <"$SIM/counters"
	n=${n#*"$1"=} n=${n%% *}
}
counted() { count "$1" && is "$1=$n" "$1=$2"; }
reached() { count "$1" && [ "$n" -ge "$2" ]; }

# sent LINE...: the transfers since the last reset, which this is as well
sent() {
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

# lit TABLE: prints the names of what is lit, sorted, on one line
lit() { awk -F, -f /lit.awk "$1" "$SIM/glass" | sort | one_line; }

# names_in '1:B,C alarm': prints 1B, 1C and alarm, each on a line
names_in() {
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

# spells TABLE '1:B,C 2:A,DP alarm': these parts and icons are lit, and no others
spells() {
	is "$(lit "$1")" "$(names_in "$2" | sort | one_line)"
}

# Waits for the chips after a change that does not, such as an LED's
settle() { ok sync "$DEV"; }

# led NAME FILE VALUE
led() { echo "$3" >"/sys/class/leds/${LCD##*/}:$1/$2" || fail "cannot set $2 of LED $1"; }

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
leave_lit() { for SIM in /sys/kernel/debug/lcdseg-sim/*; do sim lenient 1; done; }

# use_bus BUS TABLE: look, at a display that "ctl" is to reach without the module, and
# that no run has used yet
use_bus() {
	look "$1"
	GLASS=$2
	rm -rf /run/lcdseg
	sim reset 1
}

# ctl STATUS ARGUMENT...: runs lcdsegctl on the display, and wants no message with a
# success. If $GLASS names a pin table, it goes without the module.
ctl() {
	local status="$1"
	shift

	if [ -n "${GLASS-}" ] && [ -n "$SPI" ]; then
		run "$status" lcdsegctl --spi "$SPI" --glass "$GLASS" "$@"
	elif [ -n "${GLASS-}" ]; then
		run "$status" lcdsegctl --bus "$ADAPTER" --glass "$GLASS" "$@"
	else
		run "$status" lcdsegctl -d "$DEV" "$@"
	fi
	[ "$status" != 0 ] || is "$err" ''
}
