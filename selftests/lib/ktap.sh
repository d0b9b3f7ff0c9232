# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Tests and assertions that print KTAP. They avoid starting processes, which is
# slow in an emulated machine.

tests_run=0 tests_failed=0

# Failures are noted in a file, since a pipe or a substitution would lose a variable.
has_failed() { [ -s "${SCRATCH:-/tmp}/failures" ]; }

print_failures() {
	sed 's/^/# /' "${SCRATCH:-/tmp}/failures"
	: >"${SCRATCH:-/tmp}/failures"
}

# Bash and BusyBox call this, so that a misspelt helper fails its test.
command_not_found_handle() {
	fail "there is no command '$1'"
	return 127
}

# These two do nothing, unless messages.sh replaces them.
before_tests() { :; }
after_test() { :; }

# t NAME COMMAND...: a test. It fails if an assertion does, or if it makes none.
t() {
	local name="$1" result=ok
	shift

	if [ $tests_run = 0 ]; then
		echo 'KTAP version 1'
		before_tests
	fi
	assertions=0 skipped=
	"$@"
	after_test
	[ "$assertions" != 0 ] || [ -n "$skipped" ] || fail "nothing was asserted"
	if has_failed; then
		print_failures
		result='not ok'
		tests_failed=$((tests_failed + 1))
	fi
	tests_run=$((tests_run + 1))
	echo "$result $tests_run $name${skipped:+ # SKIP $skipped}"
}

finish() {
	echo "1..$tests_run"
	if has_failed; then
		print_failures
		return 1
	fi
	[ $tests_failed = 0 ]
}

skip() { skipped=$1; }

fail() {
	printf '%s\n' "$*" >>"${SCRATCH:-/tmp}/failures"
	return 1
}

# ok COMMAND...
ok() {
	assertions=$((assertions + 1))
	"$@" || fail "failed: $*"
}

# not COMMAND...: it says no. Any status above 1 means that it could not tell.
not() {
	"$@"
	[ $? = 1 ]
}

# is GOT WANTED
is() {
	assertions=$((assertions + 1))
	[ "$1" = "$2" ] || fail "got '$1', wanted '$2'"
}

# has TEXT PART
has() {
	assertions=$((assertions + 1))
	case $1 in
	*"$2"*) ;;
	*) fail "no '$2' in '$1'" ;;
	esac
}

# slurp FILE: puts its lines in $text
slurp() {
	local line newline=''

	text=
	while IFS= read -r line || [ -n "$line" ]; do
		text=$text$newline$line
		newline='
'
	done <"$1"
}

# run STATUS COMMAND...: asserts the exit status, and sets $out and $err
run() {
	local wanted="$1" status
	shift

	"$@" >"${SCRATCH:-/tmp}/out" 2>"${SCRATCH:-/tmp}/err"
	status=$?
	slurp "${SCRATCH:-/tmp}/out"
	out=$text
	slurp "${SCRATCH:-/tmp}/err"
	err=$text
	is "$status" "$wanted" || fail "from: $*" "$out" "$err"
}

# within SECONDS COMMAND...: asserts that it comes to succeed
within() {
	local now limit="$1"
	shift

	assertions=$((assertions + 1))
	read -r now _ </proc/uptime
	limit=$((${now%.*} + limit))${now#*.}
	until "$@"; do
		read -r now _ </proc/uptime
		[ "${now%.*}${now#*.}" -lt "$limit" ] || fail "never came true: $*" || return
		sleep 0.02
	done
}
