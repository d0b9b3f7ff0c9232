# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
# suite: slow
#
# A probe or a screen that runs out of memory at any allocation leaves nothing behind

tree() {
	display all pcf85162 4 '0 8' "nxp,example-digits = <1>; $(leds 'reg = <9 0>; label = "a";')
		$(digits digits-1 "segments = <$(seq -s ' 0 ' 2 8) 0>;")"
	powered all
	shipped instrument pcf8576 4 instrument-4-6
}

# without_memory TEST
without_memory() {
	local knobs=/sys/kernel/debug/failslab

	[ -e $knobs ] || { skip 'this kernel cannot fail allocations' && return; }
	echo N >$knobs/ignore-gfp-wait
	echo 0 >$knobs/verbose
	"$1"
}

probing() {
	# Each part of the kernel has its own words for an allocation that failed.
	may_log '-12|ENOMEM|[Oo]ut of (free )?|[Ff]ailed|[Uu]nable to|could not|can not set name'
	may_log 'cannot claim address 0x39'
	use_display all
	ok fault_sweep probe_without_memory
	set_attr message 8
	assert_glass ef
}

screen() { use_display instrument && ok screens without_memory; }

main() {
	t 'a probe' without_memory probing
	t 'a screen' without_memory screen
	finish
}
