# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Judges when the driver talks, by the time stamps of the simulator. A suite that
# uses this says "export CLOCK=instructions", so that the host's speed has no part
# in the result, and sleeping takes no real time.

# sleep_ms MS
sleep_ms() { sleep "$(($1 / 1000)).$(printf %03d $(($1 % 1000)))"; }

# bursts: prints when each burst since the last reset began, in microseconds.
# A burst is transfers with less than 2 ms between them, such as those of one update.
bursts() { awk 'NR == 1 || $1 - last >= 2000 { print $1 } { last = $1 }' "$SIM/timeline"; }

# assert_period MS [COUNT]: the next COUNT bursts, or 5, each come MS after the one before.
# The kernel's timers may be late by an eighth, and off by two ticks of 4 ms.
assert_period() {
	local least=$(($1 - 8)) most=$(($1 + $1 / 8 + 8)) count="${2:-5}" gap gaps

	sim reset 1
	sleep_ms $(((count + 1) * most))
	gaps=$(bursts | awk 'NR > 1 { print int(($1 - last) / 1000) } { last = $1 }')
	ok [ "$(echo "$gaps" | grep -c .)" -ge "$count" ] ||
		fail "too few bursts for one in $1 ms; the gaps in ms are:" "$gaps" || return
	for gap in $gaps; do
		ok [ "$gap" -ge $least ] && ok [ "$gap" -le $most ] ||
			fail "a gap of $gap ms, where $1 was wanted" || return
	done
}

# assert_idle MS: there is no transfer in that time
assert_idle() {
	sim reset 1
	sleep_ms "$1"
	assert_count transfers 0
}

one_refresh() {
	sim reset 1
	set_attr refresh_ms 100
	sleep_ms 150
	set_attr refresh_ms 0
}
