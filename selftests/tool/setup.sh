# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154,SC2034 # the libraries set and use variables
# suite: slow
#
# The questions of "lcdsegctl setup", and the systems on which it loads no overlay
export CLOCK=instructions

# shellcheck source=selftests/tool/setup/pi.sh
. "${TOP:+$TOP/selftests/tool/setup}/pi.sh"

tree() {
	pi_tree pcf85162 4 13
	MAKEFLAGS='' make -s -C "$TOP/selftests/tool/mapping" "O=$FILES" "$FILES/watch_glass" >&2
	bus static pcf85176 1 0
	bus duplex pcf85176 2 0
	bus triplex pcf8576 3 0 'sim,drops-overrun;'
	bus joined1 pcf85176 1 0 'sim,joined-backplanes;'
	bus joined2 pcf85176 2 0 'sim,joined-backplanes;'
	bus joined3 pcf85176 3 0 'sim,joined-backplanes;'
	bus pale2 pcf85176 2 0 'sim,joined-backplanes; sim,contention-is-blank;'
	bus pale3 pcf85176 3 0 'sim,joined-backplanes; sim,contention-is-blank;'
	bus cascade pcf85134 1 '2 5'
	bus straddle pcf85134 1 '11 3'
	bus rohm bu9792 4 0
	bus registers pca8561 4 0 'sim,chips = <0x3a 0>;'
	bus holtek ht16c21 4 0 'sim,vlcd-pin;'
	bus spare pcf85134 4 ''
}

LUMEX=/glasses/lumex-s401m16kr.csv

# As a 32-bit Raspberry Pi OS comes: no module, the bus off, and no i2c-dev
unprepared() {
	fresh header
	unplug header
	[ ! -e /modules/i2c-dev.ko ] || rmmod i2c-dev
	before=$(system_state)
}

prepared() {
	[ -e /sys/bus/i2c/devices/i2c-1 ] || plug header
	[ -e /sys/class/i2c-dev ] || insmod /modules/i2c-dev.ko
}

text_works() {
	shows_seven
	run 0 lcdsegctl text 12.34
	assert_lit "$truth" "$ONE_TWO"
}

first_run() {
	unprepared
	converse 0 'printed=PCF8|printed=NXP PCF85162T/1|Which table=gdc4212|Which table=4|Which table=2'
	has "$said" "'PCF8' is not a chip"
	has "$said" 'address 0x39, subaddress 5'
	has "$said" 'will drive 4 backplanes'
	has "$said" "'gdc4212' is not a file or a known glass; those are car-radio-16"
	has "$said" 'lumex-s401m16kr: Lumex'
	never_said 'tesla-4dr821b:'
	has "$said" 'not wired as that table says'
	has "$said" 'module lcdseg is not installed'
	text_works
	config_is "${AUDIO}dtparam=i2c_arm=on\n"
	config_is "$AUDIO" "$CONFIG.before-lcdseg"
	[ ! -e /modules/i2c-dev.ko ] || ok grep -qx i2c-dev /etc/modules-load.d/lcdseg-setup.conf
	ok [ ! -e /var/lib/lcdseg/answers.json ]

	after=$(system_state)
	set_up
	is "$(system_state)" "$after"

	cp /etc/lcdseg/glass.csv /tmp/table
	undone
	ok cmp /tmp/table /var/lib/lcdseg/glass-1.csv
	undo
	has "$out" 'changed nothing'
	prepared
}

interrupted() {
	local question

	unprepared
	converse 130 "printed=pcf85162|May setup=$CTRL_C"
	is "$(cat /tmp/calls)" ''
	for question in 'Is anything lit?' BP2 'Which table' exactly 'make the change'; do
		converse 130 "$question=$CTRL_C|Which table=gdc04212"
		never_said 'printed on'
		has "$said" 'taken back'
		unchanged
	done
	never_said 'for backplane'
	never_said 'Which table'

	# It comes while another program is changing the system.
	unplug header
	mkdir /tmp/rash
	printf '#!/bin/sh\nkill -INT 0\nexec /usr/bin/dtparam "$@"\n' >/tmp/rash/dtparam
	chmod +x /tmp/rash/dtparam
	: >/tmp/calls
	PATH=/tmp/rash:$PATH converse 130 ''
	is "$(xargs </tmp/calls)" 'dtparam i2c_arm=on'
	unchanged

	converse 130 "printed=$CTRL_C" --restart
	has "$said" 'printed on'
	prepared
}

# The signal reaches only the process that was started, and not its child, which asks.
kill_parent() { kill "$(pidof lcdsegctl | xargs -n1 | sort -n | head -n1)"; }

killed() {
	fresh header
	converse any 'exactly=!killall -TERM on_terminal' --chip pcf85162 --glass gdc04212
	within 20 not pidof lcdsegctl >/dev/null
	unchanged
	assert_glass ''

	converse 143 'exactly=!kill_parent' --chip pcf85162 --glass gdc04212
	unchanged
	assert_glass ''
}

# A display that the check of the table had left open would go on refreshing the chip.
waits_quietly() {
	fresh header
	converse 0 'make the change=!assert_idle 25000; echo y' --chip pcf85162 --glass gdc04212
	has "$said" 'make the change'
}

asks_first() {
	fresh static
	sim reset 1
	converse 1 'printed=pcf85176|May setup=perhaps|May setup=n' --bus "$ADAPTER"
	has "$said" 'Please answer y'
	assert_count transfers 0
}

# needs OPTION ARGUMENT...: without a terminal, setup stops and names that option
needs() {
	local option="$1"
	shift

	run 2 lcdsegctl setup --restart "$@" </dev/null
	has "$err" "answer with --$option"
	unchanged
}

no_terminal() {
	fresh straddle
	sim reset 1
	needs chip
	set -- --chip pcf85134 --bus "$ADAPTER"
	needs yes "$@"
	assert_count transfers 0
	needs address "$@" --yes
	needs backplanes "$@" --yes --address both
	needs glass "$@" --yes --address both --backplanes 1
	needs subaddresses "$@" --yes --address both --glass lxd-h4235
	run 0 lcdsegctl setup "$@" --yes --address both --glass LXD-H4235 --subaddresses 11,3
	shows_seven /glasses/lxd-h4235.csv
}

# refused MESSAGE ARGUMENT...
refused() {
	local message="$1"
	shift

	run 1 lcdsegctl setup --restart --yes "$@" </dev/null
	has "$out$err" "$message"
	unchanged
}

bad_options() {
	fresh header
	echo nonsense >/tmp/bad.csv
	refused 'no I2C bus' --chip pcf85162 --bus 99
	refused 'No pcf85162 answers' --chip pcf85162 --address 0x38
	refused 'cannot be at the address' --chip pcf85162 --address 0x3e
	refused 'no header' --chip pcf85162 --glass /tmp/bad.csv
	refused 'not those of the chips' --chip pcf85162 --glass gdc04212 --subaddresses 4
	refused 'the pin table has 4' --chip pcf85162 --glass gdc04212 --backplanes 2
	select_bus spare
	refused 'are not swapped' --chip pcf85134 --bus "$ADAPTER"
	run 2 lcdsegctl setup --chip pcf1
	run 2 lcdsegctl setup --undo --chip pcf85162
	echo 'user:x:1000:1000::/:/bin/sh' >/etc/passwd
	run 1 su user -c '/usr/bin/lcdsegctl setup'
	has "$err" sudo
	rm /etc/passwd
}

# backplanes BUS CHIP COUNT OFFERED
backplanes() {
	fresh "$1"
	converse 130 '' --chip "$2" --bus "$ADAPTER"
	has "$said" "will drive $3 backplane"
	is "$(grep -c 'for backplane' /tmp/said)" 4
	is "$(sed -n 's/^ *[0-9]*  \([a-z0-9-]*\):.*/\1/p' /tmp/said | one_line)" "$4"
	assert_glass ''
}

nothing_lights() {
	fresh static
	converse 1 'Is anything lit?=n|lit now=n' --chip pcf85176 --bus "$ADAPTER"
	has "$said" "VLCD      the glass's rated voltage"
	has "$said" 'may have another name'
}

wrong_name() {
	fresh rohm
	truth=/glasses/lywsd03mmc.csv
	converse 130 "printed=pcf85134|printed=pcf8566|really have=n|printed=$CTRL_C" --bus "$ADAPTER"
	has "$said" 'No pcf85134 answers'
	is "$(grep -c 'Give the name again' /tmp/said)" 2

	converse 0 'printed=bu9792|Which table=lywsd03mmc' --bus "$ADAPTER"
	ok grep -qx chip,bu9792 /etc/lcdseg/glass.csv
}

missed_backplane() {
	fresh triplex
	converse 130 'BP2=n|Did anything light=n' --chip pcf8576 --bus "$ADAPTER"
	has "$said" 'will drive 3 backplanes'
}

# joined BUS COUNT: the user has the pins tried, and the chip then leaves 1:4
joined() {
	fresh "$1"
	converse 130 "Which table=!assert_chips backplanes=$2; printf $CTRL_C" --chip pcf85176 --bus \
		"$ADAPTER"
	has "${said%%How many COM*}" 'drive against each other'
	has "$said" "will drive $2 backplane"
}

joined_and_pale() {
	joined pale3 3
	fresh pale2
	converse 1 '' --chip pcf85176 --bus "$ADAPTER"
	has "$said" 'are joined on the board'
	assert_chips enabled=0
}

joined_and_counted() {
	fresh joined1
	sim reset 1
	truth=/glasses/tesla-4dr821b.csv
	converse 0 'COM=0|COM=5|COM=1|Which table=vim-878|all the same=n|Which table=2' \
		--chip pcf85176 --bus "$ADAPTER"
	is "$(grep -c 'Type a number from 1 to 4' /tmp/said)" 2
	never_said 'for backplane'
	assert_count violations 0
}

joined_and_miscounted() {
	fresh joined1
	converse 1 'COM=4|many digits=4|what is lit=1A|what is lit=1A|really=y|what is lit=1A|really=y' \
		--chip pcf85176 --bus "$ADAPTER" --glass wizard
	has "$said" 'the board joins their pins'
	never_said 'Trying whether'
	assert_chips enabled=0
	converse 130 "COM=1|many digits=$CTRL_C"
	has "$said" 'will drive 1 backplane'
	never_said 'Going on with'
}

half_bias() {
	fresh header
	converse 0 '1/3 bias=n|1/2 bias=!assert_chips half_bias=1; echo y|Which table=gdc04212' \
		--chip pcf85162
	ok grep -qx bias,half /etc/lcdseg/glass.csv
	assert_chips half_bias=1

	fresh static
	converse 130 '' --chip pcf85176 --bus "$ADAPTER"
	never_said bias
}

# cascade BUS ANSWERS ORDER
cascade() {
	fresh "$1"
	truth=/glasses/lxd-h4235.csv
	converse 0 "$2|Which table=1" --chip pcf85134 --bus "$ADAPTER"
	is "$(grep -c 'same part' /tmp/said)" 1
	ok grep -qx "subaddresses,$3" /etc/lcdseg/glass.csv
	run 0 lcdsegctl text --line 1 7
	run 0 lcdsegctl text 1
	assert_lit "$truth" '1:B,C 7:A,B,C'
}

wizard() {
	fresh triplex
	truth=/glasses/flow-meter.csv
	converse 130 "Which table=wizard|How many digits=8|what is lit=$CTRL_C" --chip pcf8576 \
		--bus "$ADAPTER"
	unchanged
	ok grep -qx lines,8 /var/lib/lcdseg/draft.csv
	assert_glass ''

	run 0 /watch_glass "$truth" 0 lcdsegctl setup --yes
	has "$out" 'Going on with'
	is "$(lcdsegctl overlay /etc/lcdseg/glass.csv)" "$(lcdsegctl overlay $truth)"
	ok [ ! -e /var/lib/lcdseg/draft.csv ]
	text_works
}

wizard_in_order() {
	fresh cascade
	converse 130 "How many digits=6 6|what is lit=$CTRL_C" --chip pcf85134 --bus "$ADAPTER" \
		--backplanes 1 --subaddresses 5,2 --glass wizard
	ok grep -qx subaddresses,5,2 /var/lib/lcdseg/draft.csv
	converse 130 "May setup=$CTRL_C" --restart --chip pcf85134
	ok [ ! -e /var/lib/lcdseg/draft.csv ]
	ok grep -qx lines,6,6 /var/lib/lcdseg/glass-1.csv
}

# family BUS CHIP GLASS ASKED [OPTION...]: nothing here may be a violation, even the first light
family() {
	local chip="$2" name="$3" asked="$4"

	fresh "$1"
	shift 4
	sim reset 1
	truth=/glasses/$name.csv
	converse 0 "more than four=n|Which table=$name" --chip "$chip" --bus "$ADAPTER" "$@"
	has "$said" "  $name: "
	is "$(grep -c 'for backplane' /tmp/said)" "$asked"
	run 0 lcdsegctl text 1111
	sed 's/^PIN,//; s/^[0-9]*,\([0-9]*,\)/\1/' "/glasses/$name.csv" >/tmp/plain.csv
	has "$(lit_names /tmp/plain.csv)" '2B 2C'
	assert_count violations 0
}

# edits BEFORE AFTER: config.txt, which --undo puts back
edits() {
	fresh header "$1"
	set_up
	config_is "$2"
	undo
	config_is "$1"
}

config_txt() {
	local on='dtparam=i2c_arm=on' off='#lcdseg-setup# ' long

	edits '' "$on\n"
	edits 'a=1\r\n[pi4]\r\n\351=2' "a=1\r\n[pi4]\r\n\351=2\r\n[all]\r\n$on\r\n"
	edits "#$on\n[pi5]\n$on\n[all]\n" "#$on\n[pi5]\n$on\n[all]\n$on\n"
	edits 'include more.txt\n' "include more.txt\n[all]\n$on\n"
	edits 'dtparam=spi=on,i2c_arm\n' 'dtparam=spi=on,i2c_arm\n'

	# Only the second and the last overlay claim 0x39 on the header's bus.
	set -- 'dtoverlay=lcdseg,pcf85162\n' 'dtoverlay=lcdseg\n' 'dtparam=addr=0x39\n' "$on\n" \
		'dtoverlay=lcdseg,addr=0x39,i2c3\n' 'dtoverlay=lcdseg-lxd-h4235\n'
	edits "$1$2$3$4$5$6" "$1$off$2$off$3$4$5$off$6"
	long="dtoverlay=lcdseg$(printf ',backplanes=4%.0s' 1 2 3 4 5 6 7),addr=0x39\n$on\n"
	edits "$long" "$long"
}

undo_keeps_the_rest() {
	fresh header '[pi4]\n'
	mkdir /etc/lcdseg
	echo mine >/etc/lcdseg/glass.csv
	set_up
	echo later=1 >>"$CONFIG"
	undo
	config_is '[pi4]\n[all]\nlater=1\n'
	is "$(cat /etc/lcdseg/*)" mine
	assert_glass ''
}

later_lines() {
	local on='dtparam=i2c_arm=on' off='dtparam=i2c_arm=off'

	fresh header ''
	set_up
	printf '[pi5]\n%s\n' $on >>"$CONFIG"
	undo
	config_is "[pi5]\n$on\n"

	fresh header ''
	set_up
	echo $off >>"$CONFIG"
	set_up
	config_is "$off\n$on\n"
	undo
	config_is "$off\n"
}

undo_after_renumbering() {
	fresh header
	set_up
	sed -i 's/^adapter=.*/adapter=a bridge that is unplugged/' /etc/lcdseg/display
	sim reset 1
	undo
	assert_count transfers 0
}

other_boot_partitions() {
	fresh header
	set_up --keep-config
	has "$out" '  dtparam=i2c_arm=on'
	config_is "$AUDIO"

	fresh header
	mv /boot/firmware/* /boot
	set_up
	config_is "${AUDIO}dtparam=i2c_arm=on\n" /boot/config.txt

	fresh header
	mount -o bind /boot /boot
	mount -o remount,bind,ro /boot
	refused 'Read-only' --chip pcf85162 --glass gdc04212
	umount /boot
}

# The module is there, but dtoverlay claims a success that it has not had.
overlay_has_no_effect() {
	fresh header
	truth=$LUMEX
	mkdir /tmp/bin
	echo '#!/bin/sh' >/tmp/bin/dtoverlay
	chmod +x /tmp/bin/dtoverlay
	mv /lcdseg.ko /modules
	PATH=/tmp/bin:$PATH run 0 lcdsegctl setup --glass $LUMEX --yes
	mv /modules/lcdseg.ko /
	has "$out" 'the driver does not show text'
	ok [ ! -e /boot/firmware/overlays/lcdseg-setup.dtbo ]
	has "$out" 'does without the driver'
	ok rmmod lcdseg
	config_is "${AUDIO}dtparam=i2c_arm=on\n"
	run 0 lcdsegctl text 7
	assert_glass "$(lcdsegctl check $LUMEX 7 | sed -n 's/^Frame: //p')"
}

# Setup takes the shell for the system. That one cannot run scripts, so modprobe gets another.
mixed_system() {
	fresh header
	mkdir /tmp/mixed
	printf '#!/bin/busybox sh\nexit 1\n' >/tmp/mixed/modprobe
	chmod +x /tmp/mixed/modprobe
	ln -sf /32/chardev /bin/sh
	PATH=/tmp/mixed:$PATH set_up
	ln -sf busybox /bin/sh
	has "$out" '32-bit system runs a 64-bit kernel'
	has "$out" "Do not install that kernel's headers"
	ok not grep -q 'install it later' /tmp/out
	text_works
}

other_board() {
	fresh header
	printf 'Another board\0' >/tmp/model
	mount -o bind /tmp/model /sys/firmware/devicetree/base/model
	converse 0 'number of the=77|number of the=1' --chip pcf85162 --glass gdc04212
	umount /sys/firmware/devicetree/base/model
	has "$said" ' 1  header'
	text_works
	config_is "$AUDIO"

	has "$said" 'to the node /header'
	echo "/dts-v1/; / { $(sed -n '/^display-controller/,/^};/p' /tmp/said) };" >/tmp/board.dts
	run 0 dtc -q -O dts /tmp/board.dts
	has "$out" 'display-controller@39'
	has "$out" 'nxp,subaddresses = <0x05>'
	has "$out" 'digit@3'
}

no_device_tree() {
	fresh header
	mount -t ramfs none /sys/firmware
	set_up --bus 1
	is "$(echo "$out" | grep -c 'device tree\|config.txt')" 0
	text_works
	umount /sys/firmware
}

main() {
	pi_start_without_module

	t 'a Raspberry Pi without the module: set up, set up again, undo' first_run
	t 'Ctrl-C at each question' interrupted
	t 'a terminal that hangs up, and a kill' killed
	t 'nothing is sent while the last question waits' waits_quietly
	t 'nothing is written without leave' asks_first
	t 'without a terminal, each question names its option' no_terminal
	t 'wrong options change nothing' bad_options
	t 'one backplane' backplanes static pcf85176 1 'one-digit-x5 tesla-4dr821b'
	t 'two backplanes' backplanes duplex pcf85176 2 ''
	t 'three backplanes' backplanes triplex pcf8576 3 flow-meter
	t 'advice when nothing lights' nothing_lights
	t 'a wrong name is doubted, and asked for again' wrong_name
	t 'one wrong no for a backplane' missed_backplane
	t 'joined pins, static' joined joined1 1
	t 'joined pins, 1:2' joined joined2 2
	t 'joined pins, 1:3' joined joined3 3
	t 'joined pins that light only together' joined_and_pale
	t 'joined pins never conflict if the user counts them' joined_and_counted
	t 'joined pins that the user has miscounted' joined_and_miscounted
	t 'the user compares the biases' half_bias
	t 'a cascade in the order of its subaddresses' cascade cascade '' 2,5
	t 'a cascade over both addresses, in another order' cascade straddle 'Which address=both' 11,3
	t "ROHM's chips" family rohm bu9792 lywsd03mmc 0
	t "NXP's register chips" family registers pca8561 pca8561ahn-ard 4
	t "Holtek's chips" family holtek ht16c21 gdc04212 0 --options vlcd-pin
	t 'the wizard, interrupted and resumed' wizard
	t 'the wizard on a cascade, given up' wizard_in_order
	t 'the line in config.txt' config_txt
	t 'undo keeps what is not from setup' undo_keeps_the_rest
	t "the user's later lines about the bus" later_lines
	t 'undo does not write to another adapter with the same number' undo_after_renumbering
	t 'a config.txt that is kept, older or read-only' other_boot_partitions
	t 'an overlay that has no effect' overlay_has_no_effect
	t 'a 32-bit system under a 64-bit kernel' mixed_system
	t 'another board' other_board
	t 'no device tree' no_device_tree
	allow_lit_at_exit
	finish
}
