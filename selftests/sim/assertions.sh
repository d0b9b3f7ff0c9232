# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# A mistake in a test fails that test, under the host's shell and the machine's

# shellcheck disable=SC2016 # for the inner shell
MISTAKES='ok true; iss 1 1
ok true; iss 1 1 2>/dev/null
ok not no-such-command
ok not /no/such/command
ok not grep -q x /no/such/file
ok true; echo | is 1 2
ok true; (is 1 2)
ok true; : "$(is 1 2)"'

# verdicts SHELL LIBRARY DIR: prints the result of each mistake, and of a sound test after it
verdicts() {
	echo "$MISTAKES" | while read -r body; do
		SCRATCH=$3 $1 -c ". $2; body() { $body; }
			t mistake body; t sound ok true; finish" 2>/dev/null |
			grep 'ok [12]' | xargs || true
	done
	SCRATCH=$3 $1 -c ". $2; t sound ok true; tt other ok true; finish" >/dev/null 2>&1 ||
		echo 'a mistake after the last test fails the suite'
}

tree() {
	mkdir "$FILES/scratch"
	verdicts bash "$TOP/selftests/lib/ktap.sh" "$FILES/scratch" >"$FILES/on_host"
}

all_fail() {
	is "$1" "$(echo "$MISTAKES" | sed 's/.*/not ok 1 mistake ok 2 sound/')
a mistake after the last test fails the suite"
}

main() {
	t 'under Bash' all_fail "$(cat /on_host)"
	t 'under BusyBox' all_fail "$(verdicts sh /ktap.sh /scratch)"
	finish
}
