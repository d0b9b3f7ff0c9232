# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154,SC2034 # the libraries set variables, and suites use them
# shellcheck disable=SC2120 # not every suite gives the optional arguments
#
# For the suites of "lcdsegctl setup": a machine like a Raspberry Pi, and a person
# who answers from what the simulated glass shows. A suite sources this on the host, which
# has $TOP, and again in the virtual machine.

CONFIG=/boot/firmware/config.txt
CTRL_C=$(printf '\003')
# The known glass gdc04212, in the plain form that "lit_names" reads
FOUR=/tmp/four.csv
# What 12.34 lights on it, and the options that set it up without a question
ONE_TWO='1:B,C 2:A,B,D,E,G,DP 3:A,B,C,D,G 4:B,C,F,G'
SCRIPTED='--chip pcf85162 --glass gdc04212 --yes'
# The module pdc-6x1, and its frame for the sample 123.456
PDC=/glasses/pdc-6x1.csv
SAMPLE='5f 5b e3 7a 3e 60'
# The config.txt of a fresh system, and the lines that load setup's overlay
AUDIO='dtparam=audio=on\n'
OVERLAY='dtoverlay=lcdseg-setup\ndtoverlay=\n'

# On the host: pi_tree CHIP BACKPLANES POSITIONS, which are those on the header's bus
pi_tree() {
	bus header "$@"
	echo '/ { model = "Raspberry Pi 4 Model B Rev 1.4";
		aliases { i2c1 = &header; }; };
		i2c1: &header { };'

	cp -r "$CACHE"/dtc/* "$FILES"
	mkdir -p "$FILES/usr/bin" "$FILES/usr/share/lcdseg" "$FILES/overlays"
	cp -r "$TOP/dts/glasses" "$FILES/usr/share/lcdseg"
	cp "$BUILD"/dts/*.dtbo "$FILES/overlays"
	cp "$TOP/selftests/tool/setup/pi.sh" "$FILES"
	aarch64-linux-gnu-gcc -O2 -Wall -Werror -o "$FILES/usr/bin/on_terminal" \
		"$TOP/selftests/tool/setup/on_terminal.c"
	for name in dtparam dtoverlay modprobe; do
		cp "$TOP/selftests/tool/setup/stand-in" "$FILES/usr/bin/$name"
	done
}

# On the host: pi_spi SELECTS, which have an HT1621 on the header's SPI bus
pi_spi() {
	bus spi_header ht1621 4 "$1"
	echo '/ { aliases { spi0 = &spi_header; }; }; spi0: &spi_header { };'
}

pi_start() {
	mkdir -p /dev/pts /run /etc/modules-load.d /var/lib
	mount -t devpts devpts /dev/pts
	sed 's/^PIN,//; s/^[0-9]*,//' /glasses/gdc04212.csv >$FOUR
}

pi_start_without_module() {
	pi_start
	rmmod lcdseg
	mv /modules/lcdseg.ko /
}

# loading TEST...: runs a test that needs a kernel that can load an overlay
loading() {
	[ -e /sys/kernel/debug/overlay-loader ] || { skip 'this kernel loads no overlays' && return; }
	# The overlay turns its bus on, and the kernel warns of any change to an existing node.
	may_log 'OF: overlay: WARNING: memory leak will occur'
	# A display in the suite's own tree may be lcdseg0 already.
	may_log 'linux,display-number: 0 is not free'
	"$@"
}

# fresh BUS [CONFIG]: a system on which setup has never run; CONFIG is a printf format.
# Sets $before to its state, and $truth to the usual table of the glass.
fresh() {
	# shellcheck disable=SC2114 # the virtual machine has no boot partition but this one
	rm -rf /boot /etc/lcdseg /etc/modules-load.d/* /var/lib/lcdseg /run/lcdseg-setup* \
		/run/lcdseg /tmp/.dtoverlays
	mkdir -p /boot/firmware
	cp -r /overlays /boot/firmware
	# shellcheck disable=SC2059
	printf "${2-$AUDIO}" >$CONFIG
	: >/tmp/calls
	select_bus "$1"
	sim lenient 1
	before=$(system_state) truth=$FOUR
}

# All that setup has to take back. It keeps its answers, and leaves buses and modules on.
system_state() {
	find /boot /etc -type d
	find /boot /etc /var/lib/lcdseg/changes* /run/lcdseg-setup*.json -type f \
		-exec md5sum {} + 2>/dev/null | sort
	echo /sys/bus/i2c/devices/*-00* /sys/bus/i2c/drivers/*/*-00* /sys/bus/spi/drivers/lcdseg/spi*
}

unchanged() { is "$(system_state)" "$before"; }
undo() { run 0 lcdsegctl setup --undo "$@"; }
undone() { undo "$@" && unchanged; }

# shellcheck disable=SC2086 # one word for each option
set_up() { run 0 lcdsegctl setup $SCRIPTED "$@"; }

# shows_seven [TABLE]
shows_seven() { run 0 lcdsegctl text 7 && assert_lit "${1-$truth}" 1:A,B,C; }

config_is() {
	# shellcheck disable=SC2059
	printf "$1" >/tmp/wanted
	ok cmp "${2:-$CONFIG}" /tmp/wanted || fail "$(cat "${2:-$CONFIG}")"
}

anything_lit() { if glass_is ''; then echo n; else echo y; fi; }

# same_as FILE: whether it has the picture of the simulated glass, under its true table
same_as() {
	on_terminal lcdsegctl -d "virtual:$truth" show \
		--frame "$(sed 's/\( 00\)*$//' "$SIM/glass")" </dev/null >/tmp/seen ||
		fail 'nothing was drawn'
	if tail -n "$(wc -l </tmp/seen)" "$1" | cmp -s - /tmp/seen; then echo y; else echo n; fi
}

# converse STATUS 'QUESTION=ANSWER|...' OPTION...: runs setup on a terminal. A listed answer
# is used once, for the first question that contains its words. Sets $said.
converse() {
	local wanted="$1" script="|$2|" line answer setup status
	shift 2

	rm -f /tmp/in /tmp/out.fifo
	mkfifo /tmp/in /tmp/out.fifo
	on_terminal lcdsegctl setup "$@" </tmp/in >/tmp/out.fifo &
	setup=$!
	: >/tmp/said
	exec 3>/tmp/in
	while IFS= read -r line; do
		case $line in
		*'? ' | *'] ') reply "$line" >&3 ;;
		esac
		echo "$line" >>/tmp/said
	done </tmp/out.fifo
	exec 3>&-
	wait $setup
	status=$?
	slurp /tmp/said
	said=$text
	[ "$wanted" = any ] || is $status "$wanted" || fail "$said"
}

reply() {
	local rest="${script#|}" entry

	while [ -n "$rest" ]; do
		entry=${rest%%|*} rest=${rest#*|}
		case $entry in '') continue ;; esac
		case $1 in *"${entry%%=*}"*)
			script="${script%%"|$entry|"*}|${script#*"|$entry|"}"
			answer=${entry#*=}
			case $answer in
			"$CTRL_C") printf %s "$answer" ;;
			'!'*) eval "${answer#!}" ;;
			*) echo "$answer" ;;
			esac
			return ;;
		esac
	done

	case $1 in
	'Is anything lit'*) anything_lit ;;
	'How many COM'*) echo ;;
	'Watch the glass'*) cp "$SIM/glass" /tmp/watched && echo ;;
	'Did anything light'*) if cmp -s "$SIM/glass" /tmp/watched; then echo n; else echo y; fi ;;
	'Is the same part'* | 'Does the glass show exactly'*) same_as /tmp/said ;;
	'May setup'* | 'Shall setup'* | 'This is 1/3 bias'*) echo y ;;
	*) printf %s "$CTRL_C" ;;
	esac
}

never_said() { case $said in *"$1"*) fail "it said '$1' in: $said" ;; *) ok true ;; esac; }
