# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# The wizard ends with the true table although mapping/person.c slips. "make bench" tries more.

# sweep ARGUMENT...: sets $runs, $true_tables and $most, which is the most extra answers
sweep() {
	run 0 env -C "$SCRATCH" "$BUILD/mapping/sweep" "$@"
	read -r runs true_tables _ _ most <<<"$out"
	ok [ "$runs" -gt 20 ]
}

all_true() {
	sweep "$@"
	is "$true_tables $err" "$runs "
}

# Each answer goes wrong once as a miss or a wrong yes or no, and each name once as a wrong one.
shipped() {
	all_true each "$1" 4 2
	ok [ "$most" -le 50 ]
}

stepping() { HABIT=steps all_true each "$TOP/dts/glasses/gdc04212.csv" 0 2; }

# The second of two slips can be the answer to the very check that would have shown the first.
pairs() {
	sweep pairs 100
	ok [ "$true_tables" -ge 97 ]
}

main() {
	local glass

	# The suite "wizard-questions" builds the same programs, perhaps at the same time.
	MAKEFLAGS='' flock "$BUILD/mapping.lock" make -s -C "$TOP/selftests/tool/mapping" \
		"O=$BUILD/mapping" "TOOL=$BUILD/host" || return
	for glass in $(<"$TOP/selftests/tool/mapping/glasses"); do
		t "a slip at each answer: $glass" shipped "$TOP/dts/glasses/$glass.csv"
	done
	t 'a slip at each step through the pictures' stepping
	t 'a slip on random glasses' all_true single 100
	t 'two slips on random glasses' pairs
	finish
}
