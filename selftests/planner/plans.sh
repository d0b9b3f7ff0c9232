# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The planner alone, under ASan and UBSan; see properties.c

main() {
	local mode program=$BUILD/planner/properties

	MAKEFLAGS='' make -s -C "$TOP/selftests/planner" "O=$BUILD/planner" "$program" || return
	for mode in 1 2 3 4 8; do
		t "the chips hold the image, $mode backplanes" ok "$program" holds $mode
		t "cost against a full search, $mode backplanes" ok "$program" fewest $mode
	done
	finish
}
