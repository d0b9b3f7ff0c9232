# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
# suite: slow
#
# A probe that runs out of memory at each of its allocations leaves nothing behind

tree() {
	display all pcf85162 4 '0 8' "nxp,example-digits = <1>; $(leds 'reg = <9 0>; label = "a";')
		$(digits digits-1 "segments = <$(seq -s ' 0 ' 2 8) 0>;")"
	powered all
}

without_memory() {
	local knobs=/sys/kernel/debug/failslab

	[ -e $knobs ] || { skip 'this kernel cannot fail allocations' && return; }
	echo N >$knobs/ignore-gfp-wait
	echo 0 >$knobs/verbose
	# Each part of the kernel has its own words for an allocation that failed.
	may_log '-12|ENOMEM|[Oo]ut of (free )?|[Ff]ailed|[Uu]nable to|could not|can not set name'
	may_log 'cannot claim address 0x39'
	use_display all
	ok fault_sweep probe_without_memory
	set_attr message 8
	assert_glass ef
}

main() {
	t 'probe: each allocation fails' without_memory
	finish
}
