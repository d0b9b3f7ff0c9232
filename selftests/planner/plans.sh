# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The planner alone, under ASan and UBSan; see properties.c and lone_properties.c

main() {
	local mode chip

	MAKEFLAGS='' make -s -C "$TOP/selftests/planner" "O=$BUILD/planner" \
		"$BUILD/planner/properties" "$BUILD/planner/lone_properties" || return
	for mode in 1 2 3 4; do
		t "the chips hold the frame, $mode backplanes" ok "$BUILD/planner/properties" holds $mode
		t "cost against a full search, $mode backplanes" ok "$BUILD/planner/properties" fewest $mode
	done
	for chip in bu9796 bu9792 pcf8551 pcf8553 pca8553 pca8561 ht16c21 ht16c22 ht16c23 \
		ht1621 ht1622; do
		t "a $chip holds the image" ok "$BUILD/planner/lone_properties" holds $chip
		t "cost against a full search, $chip" ok "$BUILD/planner/lone_properties" fewest $chip
	done
	finish
}
