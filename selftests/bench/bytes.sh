# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Bus traffic for each kind of update

tree() {
	# shellcheck source=selftests/planner/traffic.sh
	. "$TOP/selftests/planner/traffic.sh" && tree
	cp "$TOP/selftests/planner/traffic.sh" "$FILES"
}

row() {
	local title="$1"
	shift

	measure "$@" || exit
	echo "| $title |$out"
}

main() {
	# shellcheck source=/dev/null
	. /traffic.sh
	no_refreshes

	echo '| Update | Bytes | Transfers | Bus, µs | Rewrite: bytes | transfers | bus, µs | Optimum | Limit |'
	echo '|---|--:|--:|--:|--:|--:|--:|--:|--:|'
	limits row
	row 'a step of scrolling text on that line' instrument scrolling -1
	for percent in 1 10 100; do
		row "$percent% of a pcf85134, 1:4" pcf85134_4 "change_$percent" -1
	done
	for chip in bu9792 pcf8551 ht16c23 ht1621 ht1622; do
		for percent in 1 10; do row "$percent% of a $chip" $chip "change_$percent" -1; done
	done
	for percent in 1 10 100; do
		row "$percent% of eight pca85132, 1:4" largest "change_$percent" -1
	done
}
