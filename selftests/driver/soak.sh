# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
# suite: slow
#
# Random operations and faults against a model; $SOAK is how many in each mode.
# The chips that cannot be cascaded get a fifth of that each.

export CPUS=2

LONE='bu9796:4 bu9792:4 pcf8551:3 ht16c21:4 ht16c22:4 ht16c23:8 ht1621:3 ht1622:8'

# wired BUS CHIP BACKPLANES POSITIONS
wired() {
	local element strokes=

	for element in 0 1 2 3 4 5 6; do
		strokes="$strokes $((element / $3)) $((element % $3))"
	done
	display "$@" "$(digits digits "segments = <$strokes>;")
		$(leds "reg = <$((9 / $3)) $((9 % $3))>; label = \"alarm\";")"
}

tree() {
	local mode chip

	for mode in 1 3; do wired "mode$mode" pcf85134 $mode '1 0'; done
	for mode in 2 4; do wired "mode$mode" pcf85162 $mode '1 0'; done
	for chip in $LONE; do wired "${chip%:*}" "${chip%:*}" "${chip#*:}" 0; done
	echo '&ht1621 { sim,keeps-partial-nibble; }; &ht1622 { sim,drops-overrun; };'
}

# soak BUS OPERATIONS
soak() {
	use_display "$1"
	export LED="/sys/class/leds/${LCD##*/}:alarm"
	may_log '(cannot write to|no acknowledge from) address 0x3[8ef].*, retrying$'
	may_log 'the SPI controller cannot send .*, retrying$'
	ok against_model soak "$2"
}

main() {
	local count="${SOAK:-2500}" mode chip

	no_refreshes
	for mode in 1 2 3 4; do t "soak, $mode backplanes" soak "mode$mode" "$count"; done
	for chip in $LONE; do t "soak, ${chip%:*}" soak "${chip%:*}" $((count / 5)); done
	finish
}
