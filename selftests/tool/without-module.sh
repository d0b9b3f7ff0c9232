# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# What is particular to lcdsegctl --bus: adapters, faults, and runs that share a state

export CLOCK=instructions

TABLE=/glasses/instrument-4-6.csv
ONE='06'
LONE='bu9792 pcf8551 ht16c21 ht16c22'

tree() {
	local chip

	for chip in $LONE; do
		bus "$chip" "$chip" 4 0
		bus "${chip}_smbus" "$chip" 4 0 'sim,smbus-all;'
	done
	bus bridge pcf8551 4 0 'sim,no-block-read;'
	bus plain pcf8576 4 0
	bus smbus pcf8576 4 0 'sim,smbus-only;'
	bus declared pcf8576 4 0 'sim,max-write-len = <8>;'
	bus undeclared pcf8576 4 0 'sim,refuses-over = <10 22>; sim,nack-errno = <110>;'
	bus lxd pcf85134 1 '9 8'
	display held pcf8576 4 0
	display second pcf85134 1 '0 1' 'reg = <0x39>;' 'sim,chips = <0x39 0 0x39 1>;'
}

# use_table BUS [TABLE]
use_table() { use_direct "$1" "${2:-$TABLE}"; }

# start ARGUMENT...: in the background, as $pid
start() {
	background /tmp/started lcdsegctl --bus "$ADAPTER" --glass "$GLASS" "$@"
	pid=$!
}

# ends PID STATUS: by itself
ends() {
	within 20 has_ended "$1" || kill "$1"
	wait "$1"
	is $? "$2"
}

is_suspended() { grep -q ') T' "/proc/$1/stat"; }

moves() { sim reset 1 && within 20 count_reached flips 30; }

options() {
	use_table plain
	run 2 lcdsegctl --bus 0 text 1 && has "$err" '--bus needs --glass'
	run 2 lcdsegctl text --glass $TABLE 1 && has "$err" '--glass needs --bus'
	run 2 lcdsegctl --bus one --glass $TABLE text 1 && has "$err" "bus 'one'"
	ctl 2 -d 0 text 1
	run 1 lcdsegctl --bus 99 --glass $TABLE text 1 && has "$err" 'no I2C bus 99'
	run 1 lcdsegctl --bus "$ADAPTER" --glass /none.csv text 1 && has "$err" /none.csv
	mv "/dev/i2c-$ADAPTER" /dev/away
	ctl 1 text 1 && has "$err" 'modprobe i2c-dev'
	mv /dev/away "/dev/i2c-$ADAPTER"
	ctl 0 show
	ctl 0 list && is "$out" "i2c-$ADAPTER@0x38	pcf8576	40x4	ok		$ADAPTER	0x38"
	assert_count transfers 0
	run 0 lcdsegctl text --bus "$ADAPTER" --glass $TABLE -1
	assert_lit $TABLE '1:G 2:B,C'
}

# any_chip BUS CHIP: each run sends everything, and only its own change shows
any_chip() {
	use_table "$1" /tmp/one.csv
	printf '%s\n' "chip,$2" S,BP0,BP1,BP2,BP3 0,1A,1B,1C,1D 1,1E,1F,1G,bell >"$GLASS"
	may_log 'adapter quirk|callbacks suppressed'
	ctl 0 text 1 && assert_glass 60
	sim reset 1
	ctl 0 icon bell on && assert_glass 61
	assert_count flips 1
	[ "$1" != bridge ] || ok count_reached reads 1

	sim corrupt_ram 20
	ctl 0 text 7 && assert_glass e1
	sim lose_power 0
	ctl 0 blink fast && assert_glass e1
	assert_chips blink_ms=500
	assert_count undefined 0
	ctl 0 enable off && assert_chips enabled=0
}

# The kernel logs each write that is too long, so a later run must not try again.
# The pauses outlast its rate limit.
limit_is_kept() {
	use_table declared
	may_log 'adapter quirk|callbacks suppressed'
	sleep 6
	dmesg -c >/dev/null
	ctl 0 text 1
	has "$(dmesg -c)" 'adapter quirk'
	sleep 6
	ctl 0 clear
	is "$(dmesg)" ''
}

longest_transfer() { awk 'NF > most { most = NF } END { print most }' "$SIM/log"; }

glitches() {
	local whole

	use_table plain
	ctl 0 text 1
	whole=$(longest_transfer)
	inject_fault 0 2
	ctl 0 text 7
	sim reset 1
	ctl 0 text 1
	is "$(longest_transfer)" "$whole"
}

bus_fault() {
	use_table plain
	ctl 0 text 1
	inject_fault 0 1000000
	ctl 1 icon battery 1 && has "$err" 'the chips do not answer'
	ctl 0 list && has "$out" error
	inject_fault 0 0
	ctl 0 text --line 1 1
	assert_lit $TABLE '1:B,C 5:B,C battery#1'
	ctl 0 list && has "$out" ok
}

# Only an earlier run can know that the chip used to answer, and is not wired wrongly.
silent_chip() {
	use_table lxd /glasses/lxd-h4235.csv
	ctl 0 text 1
	sim silent 1
	ctl 1 text --line 1 7
	assert_lit "$GLASS" '1:B,C 7:A,B,C'
	sim silent 0
}

held_address() {
	use_display held
	GLASS=$TABLE
	ctl 1 text 1 && has "$err" 'holds address 0x38' && has "$err" 'leave --bus, --spi or --gpios out'
	assert_count transfers 0

	unbind
	start text --step 50 12345678
	moves
	# A turn that had begun would send its bytes in among those of the probe.
	kill -TSTP "$pid"
	within 20 is_suspended "$pid"
	ok bind
	kill -CONT "$pid"
	ends "$pid" 1
	slurp /tmp/started && has "$text" 'leave --bus, --spi or --gpios out'

	use_display second
	printf 'chip,pcf85134\nsubaddresses,0,8\nS,BP0\n0,bell\n' >/tmp/both.csv
	GLASS=/tmp/both.csv
	ctl 1 clear && has "$err" 'holds address 0x39'
	assert_count transfers 0
}

scrolling() {
	local first

	use_table plain
	start text --step 50 12345678
	first=$pid
	moves
	ctl 0 icon battery 1
	ctl 0 text --line 1 1
	moves
	has " $(lit_names $TABLE) " ' 5B 5C battery#1 '

	# Another run that hides it and shows it again leaves it to this one.
	ctl 0 test off --step 500
	ctl 0 enable off
	ctl 0 enable on
	moves

	start text 87654321
	ends "$first" 0
	moves
	ctl 0 text 7
	ends "$pid" 0
	assert_lit $TABLE '1:A,B,C 5:B,C battery#1'
	run 0 lcdsegctl --bus "$ADAPTER" --glass $TABLE text --step 0 11111111
}

# What stood still would be a part of the number, and so another number.
scrolling_is_stopped() {
	use_table plain
	ctl 0 icon battery 1
	start text --step 50 12345678
	moves
	ok grep -q 'scrolling lasts while this runs' /tmp/started
	stop "$pid"
	is $? 143
	assert_lit $TABLE battery#1

	mkfifo /tmp/readings
	lcdsegctl --bus "$ADAPTER" --glass $TABLE text - </tmp/readings &
	pid=$!
	exec 3>/tmp/readings
	echo 12345678 >&3
	moves
	stop "$pid"
	exec 3>&-
	assert_lit $TABLE battery#1

	# A bad line makes the run fail when its input ends.
	printf '\0\n12345678\n' >/tmp/lines
	ctl 1 text - </tmp/lines
	assert_lit $TABLE battery#1
}

hidden_scrolling() {
	use_table plain
	ctl 0 bank --write hidden
	run 0 lcdsegctl --bus "$ADAPTER" --glass $TABLE text --step 50 12345678
	start bank --write shown flip
	moves
	ctl 0 clear
	ends "$pid" 0
	assert_glass ''
}

enabled_with_old_text() {
	use_table plain
	ctl 0 enable off
	run 0 lcdsegctl --bus "$ADAPTER" --glass $TABLE text --line 1 1111117
	start enable on
	ends "$pid" 0
	slurp /tmp/started && has "$text" 'line 1 of' && has "$text" 'only a part of its text'
	assert_lit $TABLE '5:B,C 6:B,C 7:B,C 8:B,C 9:B,C 10:B,C'
}

suspended() {
	use_table plain
	start text --step 1 12345678
	moves
	sim hold 1
	within 20 grep -q 1 "$SIM/held"
	kill -TSTP "$pid"
	sim hold 0
	within 20 is_suspended "$pid"
	run 0 timeout 20 lcdsegctl --bus "$ADAPTER" --glass $TABLE text 1
	kill -CONT "$pid"
	ends "$pid" 0
	assert_glass $ONE
}

timed_blinking() {
	use_table plain
	ctl 0 text 17
	start blink 200 --digit 2
	within 20 glass_is $ONE
	moves
	ctl 0 test off --step 500
	moves
	ctl 0 blink off
	ends "$pid" 0
	assert_lit $TABLE '1:B,C 2:A,B,C'

	start blink 3000
	within 20 glass_is ''
	stop "$pid"
	assert_lit $TABLE '1:B,C 2:A,B,C'

	start blink 3000
	within 20 glass_is ''
	stop "$pid" KILL
	ctl 0 blink && has "$out" off
	ctl 0 text 1
	assert_glass $ONE
}

# await_refresh COMMAND...: it comes within 10 s, and polling for so long is dear
await_refresh() { sleep 10 && within 20 "$@"; }

long_run() {
	use_table plain
	start clock --format 1
	within 20 glass_is $ONE
	sim lose_power 0
	assert_glass ''
	await_refresh glass_is $ONE

	inject_fault 0 1000000
	ctl 1 icon battery 1
	sim lose_power 0
	inject_fault 0 0
	await_refresh not glass_is ''
	stop "$pid"
	assert_lit $TABLE battery#1
}

changed_table() {
	use_table plain
	ctl 0 icon battery 1
	start clock --format 1
	within 20 sh -c "grep -q '^$ONE' $SIM/glass"
	{ echo '# only a remark'; cat $TABLE; } >/tmp/same.csv
	GLASS=/tmp/same.csv
	ctl 0 text --line 1 1
	assert_lit $TABLE '1:B,C 5:B,C battery#1'

	GLASS=/glasses/vim-878.csv
	ctl 0 text 1
	ends "$pid" 1
	slurp /tmp/started && has "$text" 'another pin table'
	ctl 0 read --hex
	assert_glass "$out"
	ctl 0 info && has "$out" '"1"'
}

# swapped SED-SCRIPT: a feed notices a table that differs from its own in only this
swapped() {
	use_table plain /tmp/own.csv
	printf 'chip,pcf8576\nS,BP0,BP1,BP2,BP3\n0,1A,1B,1C,1D\n1,1E,1F,1G,-\n2,%s\n' \
		x/1UNIT:V,y/1UNIT:A,bell,ok >"$GLASS"
	start_feed
	feed 1
	sed -i "$1" "$GLASS"
	ctl 0 clear
	echo 7V >&3
	exec 3>&-
	ends "$pid" 1
	assert_glass ''
}

start_feed() {
	rm -f /tmp/feed && mkfifo /tmp/feed
	su "${1:-root}" -c "exec env ${2-} /usr/bin/lcdsegctl --bus $ADAPTER --glass $GLASS number -" \
		</tmp/feed 2>/tmp/started &
	pid=$!
	exec 3>/tmp/feed
}

feed() { echo "$1" >&3 && sleep 0.5; }

# mixed_digits COMMAND...: this comes between two readings of a feed that differ in one digit
mixed_digits() {
	feed 1111
	ok "$@"
	feed 1117
	assert_glass '06 06 06 07'
	exec 3>&-
	ends "$pid" 0
}

remove_and_write() { rm -r /run/lcdseg && ctl 0 number 8888; }

removed_state() {
	use_table plain
	start_feed
	mixed_digits remove_and_write
	start_feed
	mixed_digits run 0 lcdsegctl scan --bus "$ADAPTER" --chip pcf8576

	# With no other program there, a run still ends what it has begun.
	start number --timeout 2 1
	sleep 1
	rm -r /run/lcdseg
	ends "$pid" 0
	assert_glass '20 20 20 20'
}

# fault_at_timeout SECONDS STATUS: the bus fails just before the timeout, for so long
fault_at_timeout() {
	use_table plain
	start number --timeout 2 1111
	sleep 1.7
	inject_fault 0 1000000
	sleep "$1"
	inject_fault 0 0
	ends "$pid" "$2"
	[ "$2" != 0 ] || assert_glass '20 20 20 20'
}

at_once() {
	local column pids=''

	use_table plain
	ctl 0 clear
	for column in 0 1 2 3 4 5 6 7; do
		start element $column 0
		pids="$pids $pid"
	done
	for pid in $pids; do ok wait "$pid"; done
	assert_glass '88 88 88 88'
}

# Each part of the file in turn is filled with bytes that no run writes.
spoilt_state() {
	local offset

	use_table plain
	for offset in 0 4 12 24 40 48 56 64 72 92 96 100 224 240 252 264 276 280; do
		ctl 0 text 7
		head -c 8 /dev/zero | tr '\0' '\377' |
			dd of="/run/lcdseg/$ADAPTER-0038" bs=1 seek=$offset conv=notrunc 2>/dev/null
		ctl 0 clear
		ctl 0 text 1
		assert_glass $ONE
	done
	truncate -s 100 "/run/lcdseg/$ADAPTER-0038"
	ctl 0 text 7
	assert_lit $TABLE 1:A,B,C
}

# as_user STATUS ARGUMENTS [VARIABLES]
as_user() {
	run "$1" su user -c "${3-} /usr/bin/lcdsegctl --bus $ADAPTER --glass $TABLE $2"
}

group_i2c() {
	use_table plain
	printf 'user:x:1000:\ni2c:x:900:user\n' >/etc/group
	as_user 1 'text 1' && has "$err" 'join the group i2c'
	chgrp i2c "/dev/i2c-$ADAPTER"
	chmod 660 "/dev/i2c-$ADAPTER"

	as_user 1 'text 1' && has "$err" 'a first run as root'
	assert_count transfers 0

	mkdir -p /run/user/1000
	chown user /run/user/1000
	as_user 0 'text 7' XDG_RUNTIME_DIR=/run/user/1000 && is "$err" ''
	as_user 0 'icon battery 1' XDG_RUNTIME_DIR=/run/user/1000
	assert_lit $TABLE '1:A,B,C battery#1'

	# Another user's state is out of sight, and root's supersedes a private one.
	rm -r /run/user/1000/lcdseg
	mkdir /run/user/1000/other && chown user /run/user/1000/other
	start_feed user XDG_RUNTIME_DIR=/run/user/1000
	mixed_digits as_user 0 'number 8888' XDG_RUNTIME_DIR=/run/user/1000/other
	start_feed user XDG_RUNTIME_DIR=/run/user/1000
	mixed_digits ctl 0 set number=8888 text1=
	ctl 0 info && has "$out" '"1117"'
	chmod 700 /run/lcdseg
	as_user 1 'text 7' XDG_RUNTIME_DIR=/run/user/1000 && has "$err" 'join the group of'
	rm -r /run/lcdseg

	# Root makes the shared place, whatever its umask, and either may make the file.
	(umask 077 && ctl 0 text 1)
	as_user 0 'icon battery 2' XDG_RUNTIME_DIR=/run/user/1000 && is "$err" ''
	assert_lit $TABLE '1:B,C battery#1 battery#2'
	rm /run/lcdseg/*
	as_user 0 'text 7' && is "$err" ''
	ctl 0 icon battery 1
	assert_lit $TABLE '1:A,B,C battery#1'
}

links() {
	local file

	use_table plain
	ctl 0 clear
	file=/run/lcdseg/$ADAPTER-0038
	echo precious >/run/precious
	for make in 'ln -s /run/precious' 'ln /run/precious' mkfifo; do
		rm "$file"
		$make "$file"
		ctl 1 text 1 && has "$err" "state in $file"
		slurp /run/precious && is "$text" precious
	done
	assert_glass ''
}

# The table of the manual's example names nothing yet, and the next has half of a digit.
mapping() {
	use_table plain /tmp/new.csv
	printf 'chip,pcf8576\naddress,0x38\nS,BP0,BP1,BP2,BP3\n0,\n' >"$GLASS"
	printf '4\n1\ny\n1A\n1B\nquit\n' >/tmp/answers
	run 0 lcdsegctl --bus "$ADAPTER" --glass "$GLASS" map "$GLASS" </tmp/answers
	ok grep -q '^0,1A,1B' "$GLASS"
	ok count_reached flips 4
	ctl 1 text 1
	printf '1C\nquit\n' >/tmp/answers
	run 0 lcdsegctl --bus "$ADAPTER" --glass "$GLASS" map "$GLASS" </tmp/answers
	ok grep -q '^0,1A,1B,1C' "$GLASS"
	assert_glass ''
}

# record LINE...
record() { printf '%s\n' "$@" >/etc/lcdseg/display; }

recorded() {
	local name

	use_display held
	use_table plain
	read -r name <"/sys/bus/i2c/devices/i2c-$ADAPTER/name"
	cp $TABLE /etc/lcdseg/glass.csv
	record '# a remark' "bus=$ADAPTER" "adapter=$name" glass=/etc/lcdseg/glass.csv
	run 0 lcdsegctl list && has "$out" lcdseg0 && ok not grep -q @ /tmp/out

	rmmod lcdseg
	run 0 lcdsegctl text 1
	assert_glass $ONE
	record bus=77 "adapter=$name" glass=glass.csv
	run 0 lcdsegctl icon battery 1
	assert_lit $TABLE '1:B,C battery#1'
	record bus=77 "adapter=$name on hidraw3" glass=glass.csv
	run 0 lcdsegctl icon battery off
	assert_glass $ONE

	sim reset 1
	record "bus=$ADAPTER" 'adapter=CP2112 SMBus Bridge on hidraw0' glass=glass.csv
	run 1 lcdsegctl text 7 && has "$err" "no I2C adapter is called 'CP2112"
	record "bus=$ADAPTER" colour=red
	run 1 lcdsegctl text 7 && has "$err" '/etc/lcdseg/display: line 2'
	record "bus=$ADAPTER"
	run 1 lcdsegctl text 7 && has "$err" glass=FILE
	assert_count transfers 0
	rm /etc/lcdseg/display
}

main() {
	local chip

	mkdir -p /etc/lcdseg
	printf '%s:x:%d:%d::/:/bin/sh\n' root 0 0 user 1000 1000 >/etc/passwd
	no_refreshes
	t 'the options' options
	for chip in $LONE; do
		t "$chip" any_chip "$chip" "$chip"
		t "$chip, on SMBus" any_chip "${chip}_smbus" "$chip"
	done
	t 'a bridge without block reads is read all the same' any_chip bridge pcf8551
	t 'an adapter that has only block writes' any_chip smbus pcf8576
	t 'an adapter that declares short writes' any_chip declared pcf8576
	t 'later runs know its limit' limit_is_kept
	t 'an adapter that does not' any_chip undeclared pcf8576
	t 'two glitches do not shorten the next run' glitches
	t 'a change that the bus fails is kept' bus_fault
	t 'a cascade goes on past a chip that has fallen silent' silent_chip
	t 'an address that a driver holds' held_address
	t 'scrolling, with other runs' scrolling
	t 'scrolling says that it stays, and when stopped leaves its line blank' scrolling_is_stopped
	t 'enable on leaves an old long message standing' enabled_with_old_text
	t 'the run that reveals a message scrolls it' hidden_scrolling
	t 'a suspended run holds up no other' suspended
	t 'timed blinking ends with its run' timed_blinking
	t 'a long run heals the chips' long_run
	t 'a changed table' changed_table
	t 'two units that have changed places' swapped 's/:V/:_/; s/:A/:V/; s/:_/:A/'
	t 'two icons that have' swapped s/bell,ok/ok,bell/
	t 'a state file that is removed under a run, and a scan' removed_state
	t 'the end of a timeout is retried' fault_at_timeout 9 0
	t 'and is a failure if the bus stays bad' fault_at_timeout 40 1
	t 'runs at the same time' at_once
	t 'a spoilt state file' spoilt_state
	t 'a user in the group i2c' group_i2c
	t 'links in the shared directory' links
	t 'map, from an empty table on' mapping
	t 'the recorded display' recorded
	allow_lit_at_exit
	finish
}
