# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Text and readings on random glasses, with lib/ alone; see spelling/random_*.c

main() {
	local seed

	MAKEFLAGS='' make -s -C "$TOP/selftests/driver/spelling" "O=$BUILD/spelling" || return
	for seed in 1 2 3; do
		t "the glass spells the number or scrolls, seed $seed" \
			ok "$BUILD/spelling/random_glasses" $seed
		t "the glass spells the rounded reading or dashes, seed $seed" \
			ok "$BUILD/spelling/random_readings" $seed
	done
	finish
}
