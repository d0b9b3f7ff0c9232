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

	echo '| Update | Bytes | Transfers | Bus, µs | Rewrite: bytes | transfers | bus, µs |'
	echo '|---|--:|--:|--:|--:|--:|--:|'
	limits row
	row 'a step of scrolling text on that line' instrument scrolling -1
	row '1% of eight pca85132, 1:4' largest change_1 -1
}
