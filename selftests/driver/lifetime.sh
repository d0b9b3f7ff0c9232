# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
# suite: slow
#
# Concurrent writers, unbinding, unloading and random input

export CPUS=2

NODES=/sys/kernel/slab/kernfs_node_cache

tree() {
	display busy pcf85162 4 0 "nxp,example-digits = <2>; $(leds 'reg = <4 0>; label = "a";' \
		'reg = <5 0>; label = "b"; linux,default-trigger = "heartbeat";')"
	display wide pca85132 3 0 "nxp,example-digits = <4>; $(digits digits-1 \
		"segments = <$(seq -s ' 0 ' 20 33) 0>;")"
}

busy() {
	use_display busy
	export LED="/sys/class/leds/${LCD##*/}:a"
}

alive() {
	use_display "$1"
	set_attr segments 81
	assert_glass 81
}

tearing() { busy && ok writers tearing 500; }
one_descriptor() { use_display wide && ok writers one_descriptor 10000; }
fuzzing() { use_display wide && ok random_input "$1" 2000 && alive wide; }

# Puts in $n how many nodes sysfs has. It keeps an index of them, so kmemleak misses a leak.
count_nodes() { [ -e $NODES/objects ] && echo 1 >$NODES/shrink && read -r n _ <$NODES/objects; }
nodes_below() { count_nodes && [ "$n" -lt "$1" ]; }

rebinding() {
	local before=''

	busy
	if count_nodes; then before=$n; else echo '# this kernel does not count its nodes'; fi
	ok writers rebinding 1000
	[ -z "$before" ] || within 20 nodes_below $((before + 500))
	alive wide
}

unloading() {
	local writer

	busy
	ok not rmmod lcdseg 2>/dev/null 3<"$DEV"
	while :; do
		echo 1 >"$LCD/scroll_step_ms"
		echo scrolling >"$LCD/message"
		echo 100 >"$LCD/blink_period_ms"
		echo timer >"$LED/trigger"
	done 2>/dev/null &
	writer=$!
	for _ in 1 2 3 4 5; do
		sim reset 1
		within 10 count_reached transfers 10
		ok rmmod lcdseg
		assert_chips enabled=0
		ok not grep -q lcdseg /proc/devices
		ok insmod /modules/lcdseg.ko
	done
	stop $writer
	alive wide
}

main() {
	t 'frames never tear' tearing
	t 'threads read and write through one descriptor' one_descriptor
	t '1000 unbinds and binds under writers' rebinding
	t 'unloading under writers' unloading
	t 'random input to every attribute' fuzzing attributes
	t 'random ioctls and writes' fuzzing ioctls
	finish
}
