# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# On the host: compiles a pin table, and looks into the overlay.

CTL=$BUILD/host/lcdsegctl

# property NODE NAME: of the compiled overlay, below the display's node
property() {
	fdtget "${@:3}" "$SCRATCH/out.dtbo" "/fragment@0/__overlay__/display-controller@$1" "$2"
}

# assert_compiles ARGUMENT...: also sets $out to the source, and $notes
assert_compiles() {
	run 0 "$CTL" overlay "$@" || return
	# shellcheck disable=SC2034 # for the suites
	notes=$err
	ok dtc -q -@ -o "$SCRATCH/out.dtbo" <<<"$out"
}

# The rest hand their last arguments to table(), which the suite defines.
assert_no_note() { assert_compiles - < <(table "$@") && is "$notes" ''; }

# assert_note NOTE ARGUMENT...
assert_note() {
	assert_compiles - < <(table "${@:2}") && has "$notes" "$1" && has "$notes" '-: note: '
}

# assert_error MESSAGE ARGUMENT...
assert_error() { run 1 "$CTL" overlay - < <(table "${@:2}") && has "$err" "$1" && is "$out" ''; }

# assert_checked PART ARGUMENT...: "check" says so of the table
assert_checked() { run 0 "$CTL" check - < <(table "${@:2}") && has "$out" "$1"; }
