# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034,SC2317 # the other libraries and the suites use all this
#
# Runs the same tests of lcdsegctl through the driver and without the module.
# Each bus needs its pin table in the machine, as /BUS.csv.

way=

# t_both NAME COMMAND...: a test, for the function that with_and_without_module is given
t_both() {
	local name="$1"
	shift
	t "$name$way" "$@"
}

with_module() { [ -z "$way" ]; }

# with_and_without_module FUNCTION
with_and_without_module() {
	"$1"
	rmmod lcdseg
	replace_sysfs
	way=', without the module'
	"$1"
	allow_lit_at_exit
}

# The helpers of guest.sh that use the driver's files get lcdsegctl in their place.
replace_sysfs() {
	mkdir -p /etc/lcdseg

	# The display is the recorded one, so that "-d $DEV" and no option both reach it.
	use_display() {
		select_bus "$1"
		if [ -n "$SPI" ]; then
			to_spidev
			printf 'spi=%s\nglass=/%s.csv\n' "$SPI" "$1"
		else
			printf 'bus=%s\nglass=/%s.csv\n' "$ADAPTER" "$1"
		fi >/etc/lcdseg/display
		rm -rf /run/lcdseg
		DEV=$(lcdsegctl list)
		DEV=${DEV%%	*}
		set_attr clear 1
		sim reset 1
	}

	set_attr() {
		# shellcheck disable=SC2086 # an element is three words
		case $1 in
		message) lcdsegctl text -- "$2" ;;
		line1/message) lcdsegctl text --line 1 -- "$2" ;;
		segments) echo "$2" | lcdsegctl write --hex ;;
		write_bank) lcdsegctl bank --write "$2" ;;
		clear) lcdsegctl clear ;;
		*) lcdsegctl "$1" $2 ;;
		esac 2>/tmp/put || fail "cannot set $1 to '$2'" "$(cat /tmp/put)"
	}

	get_attr() {
		local key="$1"

		case $1 in
		message) key='line 0' ;;
		line1/message) key='line 1' ;;
		esac
		text=$(lcdsegctl info) || fail 'info has failed' || return
		text=$(echo "$text" | sed -n "/^$key /{s/^.\{17\}//; s/^[^\"]*\"//; s/\"$//; p}")
	}

	set_led() { lcdsegctl icon "${1#:}" "$3" || fail "cannot set the icon $1"; }

	# No driver retries, so this sends again what the chips should hold.
	sync_display() { ok lcdsegctl bank "$(lcdsegctl bank)"; }
}
