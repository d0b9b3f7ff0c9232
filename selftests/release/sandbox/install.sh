# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# A first install of the packages, on each kind of Raspberry Pi that gets no
# module at first, and their purge

# shellcheck source=selftests/release/sandbox/pi.sh
. "$(dirname "$0")/pi.sh"

tool_alone() {
	install_debs "$DEBS" lcdseg
	run 0 inside lcdsegctl --version
	run 0 inside getent group lcdseg i2c spi gpio
	ok [ -e "$ROOT/usr/lib/tmpfiles.d/lcdseg.conf" ]
	overlays_are_current
	ok [ -e "$ROOT/lib/systemd/system/lcdseg-clock.service" ]
	is "$(find "$ROOT"/etc/{kernel,systemd} -name '*lcdseg*')" ''
	run 0 inside gcc -fsyntax-only -include linux/lcdseg.h -xc /dev/null
}

# The examples find the library and the glass where the packages have put them.
applications() {
	local on_virtual=(env LCDSEG_DISPLAY=virtual:instrument-4-6 LCDSEG_STATE_DIR=/mocks/state)
	local docs=/usr/share/doc

	install_debs "$DEBS" liblcdseg1 liblcdseg-dev python3-lcdseg
	run 0 inside sh -c "cc -o /mocks/dashboard $docs/liblcdseg-dev/examples/dashboard.c \
		\$(pkg-config --cflags --libs liblcdseg)"
	run 0 inside "${on_virtual[@]}" dashboard
	run 0 inside "${on_virtual[@]}" lcdsegctl info && has "$out" 'Cir 27'
	run 0 inside "${on_virtual[@]}" /usr/bin/python3 $docs/python3-lcdseg/examples/dashboard.py
	run 0 inside dpkg --purge liblcdseg1 liblcdseg-dev python3-lcdseg
}

# As on Ubuntu
prefixed() {
	local chosen=$ROOT/sys/firmware/devicetree/base/chosen

	mkdir -p "$chosen" "$FIRMWARE/current/overlays"
	printf 'current/\0' >"$chosen/os_prefix"
	install_debs "$DEBS" lcdseg
	is "$(ls "$FIRMWARE/current/overlays")" ''
	touch "$FIRMWARE/current/overlays/README"
	install_debs "$DEBS" lcdseg
	OVERLAYS=$FIRMWARE/current/overlays overlays_are_current
}

mixed_system() {
	kernel 6.12.47+rpt-rpi-v8
	running 6.12.47+rpt-rpi-v8 32
	install_debs "$DEBS" lcdseg-dkms
	has "$err" 'this 32-bit system runs a 64-bit'
	has "$err" 'sudo lcdsegctl setup'
	has "$err" 'the 64-bit OS'
	ok not grep -q 'linux-headers\|arm_64bit' <<<"$out$err"
}

no_headers() {
	running 6.12.47+rpt-rpi-v8 64
	install_debs "$DEBS" lcdseg-dkms
	has "$err" "'sudo apt install linux-headers-rpi-v8'"
}

# sublevel N: headers that claim to be 6.1.N, and whose build fails at once
sublevel() {
	local dir=$ROOT/usr/src/early/include/generated/uapi/linux

	mkdir -p "$dir"
	echo "#define LINUX_VERSION_CODE $((0x060100 + $1))" >"$dir/version.h"
}

early_6_1() {
	local release=6.1.0-rpi8-rpi-v8 name

	sublevel 78
	kernel $release /usr/src/early
	running $release 64
	install_debs "$DEBS" lcdseg-dkms
	has "$err" 'Upgrade the kernel'
	name=$(inside dkms status -m lcdseg | cut -d: -f1)
	# To DKMS, 77 is a kernel that is passed over, and 10 a build that fails.
	run 77 inside dkms build "$name" -k $release
	sublevel 79
	run 10 inside dkms build "$name" -k $release
	rm -r "$ROOT/lib/modules/$release"
}

new_kernel() {
	kernel "$LINUX_6_12" "$HEADERS_6_12"
	run 0 inside /etc/kernel/postinst.d/dkms "$LINUX_6_12"
	ok [ -s "$(module "$LINUX_6_12")" ]
}

purging() {
	mkdir "$ROOT"/{etc,var/lib}/lcdseg
	touch "$OVERLAYS/myglass.dtbo" "$ROOT"/etc/lcdseg/{glass.csv,display} \
		"$ROOT/var/lib/lcdseg/changes.json"
	run 0 inside dpkg --remove lcdseg lcdseg-dkms
	ok [ -e "$ROOT/etc/lcdseg/display" ]
	run 0 inside dpkg --purge lcdseg lcdseg-dkms
	has "$out" 'Your pin tables are still in /etc/lcdseg'
	is "$(ls "$ROOT/etc/lcdseg")" glass.csv
	has "$out" 'lcdsegctl setup --undo'
	is "$(leftovers | sort | xargs)" './etc/lcdseg ./var/lib/lcdseg'
	ok [ ! -e "$(module "$LINUX_6_12")" ]
	ok not grep -q lcdseg "$ROOT/etc/group"
	is "$(ls "$OVERLAYS")" myglass.dtbo
}

enter || exit
t "the tool's package installs alone" tool_alone
t 'applications build and run on the packages of the library' applications
t 'the overlays go where os_prefix leads the firmware' prefixed
t 'a 32-bit system under a 64-bit kernel hears what it can do' mixed_system
t 'a 64-bit system hears which headers it lacks' no_headers
t 'DKMS passes over 6.1.78, and tries 6.1.79' early_6_1
t 'DKMS builds for a new kernel' new_kernel
t "purging leaves only the user's own work, and setup's list" purging
finish
