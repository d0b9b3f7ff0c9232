# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The module's code, the memory of a display, and allocations while frames go out

CROWD=64

tree() {
	display pca85132 pca85132 4 0
	for i in $(seq $CROWD); do
		display "crowd$i" pca85132 4 0 'nxp,example-digits = <8>;'
	done
	aarch64-linux-gnu-size -A "$MODULE" | awk '$1 ~ /text/ { n += $2 } END { print n }' >"$FILES/code"
}

slab_bytes() {
	local cache

	echo 3 >/proc/sys/vm/drop_caches
	sleep 1
	for cache in /sys/kernel/slab/*/shrink; do echo 1 >"$cache"; done
	awk 'NR > 2 { n += $2 * $4 } END { print n }' /proc/slabinfo
}

crowd() { for i in $(seq $CROWD); do select_bus "crowd$i" && "$1"; done; }

main() {
	local bound unbound event frames

	no_refreshes
	slab_bytes >/dev/null
	bound=$(slab_bytes)
	crowd unbind
	unbound=$(slab_bytes)

	export TRACING=/sys/kernel/debug/tracing
	echo 0 >$TRACING/tracing_on
	for event in kmalloc kmem_cache_alloc mm_page_alloc; do
		echo 1 >$TRACING/events/kmem/$event/enable
	done
	use_display pca85132
	bus_bytes allocations || exit
	frames=$(grep -vc '^#' $TRACING/trace)
	# That count is worth something only if the trace does see allocations.
	echo 1 >$TRACING/tracing_on
	set_attr segments 01
	echo 0 >$TRACING/tracing_on
	[ "$(grep -vc '^#' $TRACING/trace)" -gt "$frames" ] || exit

	printf '| Memory | |\n|---|--:|\n'
	echo "| code of the module on arm64, bytes | $(cat /code) |"
	echo "| a PCA85132 with eight digits, bytes | $(((bound - unbound) / CROWD)) |"
	echo "| allocations in the whole kernel during 1000 frames | $frames |"
}
