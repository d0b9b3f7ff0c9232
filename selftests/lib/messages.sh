# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Holds the kernel's log against the tests. A test fails on a message of the driver
# at any level, and on any other from warning level up, unless it has named it.
# The log is cleared after each test, so "dmesg" prints that test's messages.

MESSAGES=${SCRATCH:-/tmp}/messages

# What the driver says, through its clients, its own devices or its name
SUSPECT='^<[0-4]>|\] lcdseg[^-]|\] [^ ]+ (lcdseg[0-9]|linedisp\.|([0-9]+-00[0-9a-f]{2}|spi[0-9.]+): )'
# What the kernel adds to a message of the driver, or says of the machine
HARMLESS='probe (of .*|with driver lcdseg) failed with error|lcdseg.*: [0-9]+ callbacks suppressed'
HARMLESS="$HARMLESS"'|taint|hrtimer: interrupt took|sched: DL replenish lagged|\] done\.$'

# assert_logged TEXT: the kernel said so of this client, in this test or before the first
assert_logged() {
	dmesg -r | cat "$MESSAGES.early" - | grep -F " $CLIENT: " >"$MESSAGES.client"
	ok grep -F -e "$1" "$MESSAGES.client" >"$MESSAGES.found" ||
		fail "$(cat "$MESSAGES.client")" || return
	cat "$MESSAGES.found" >>"$MESSAGES.named"
}

# may_log PATTERN: this test may bring about messages that match the extended expression
may_log() { allowed=${allowed:+$allowed|}$1; }

# unexpected_messages FILE: prints the messages in it that nothing accounts for
unexpected_messages() {
	[ ! -s "$1" ] || grep -E "$SUSPECT" "$1" | grep -vE -e "$HARMLESS${allowed:+|$allowed}" |
		grep -vxFf "$MESSAGES.named"
}

# Forgets what the kernel has said so far.
watch_messages() {
	dmesg -c >/dev/null
	echo 'no message is named yet' >"$MESSAGES.named"
	: >"$MESSAGES.early"
}

# The probes at boot come before any test, and a test may still name their messages.
before_tests() { dmesg -c -r >>"$MESSAGES.early"; }

after_test() {
	dmesg -c -r >"$MESSAGES"
	unexpected_messages "$MESSAGES" >"$MESSAGES.unnamed"
	allowed=
	[ ! -s "$MESSAGES.unnamed" ] ||
		fail "the test did not name these messages:" "$(head -n 80 "$MESSAGES.unnamed")"
}

# Prints what came before the first test or after the last, and was never named.
stray_messages() {
	dmesg -c -r >>"$MESSAGES.early"
	unexpected_messages "$MESSAGES.early"
}
