# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# An upgrade on a Raspberry Pi with a working display. The fourth argument is the
# directory of a release's packages. The fifth is one that gets what the Pi would
# boot with afterwards: its overlays, and a module for each kernel.

# shellcheck source=selftests/release/sandbox/pi.sh
. "$(dirname "$0")/pi.sh"

RELEASED=$4 RESULTS=$5

# Prints what the user has set up.
setup() {
	cat "$FIRMWARE/config.txt"
	cksum "$OVERLAYS/myglass.dtbo"
	inside getent group lcdseg
	inside systemctl is-enabled lcdseg-clock
}

# 6.1 comes later. DKMS by itself would leave it out, since it neither runs nor sorts last.
released() {
	kernel "$LINUX_6_12" "$HEADERS_6_12"
	running "$LINUX_6_12" 64
	install_debs "$RELEASED" lcdseg lcdseg-dkms
	ok cp "$(module "$LINUX_6_12")" "$SCRATCH/released.ko"
	kernel "$LINUX_6_1" "$HEADERS_6_1"

	run 0 inside lcdsegctl overlay /usr/share/lcdseg/glasses/vim-878.csv
	ok dtc -q -@ -o "$OVERLAYS/myglass.dtbo" <<<"$out"
	printf 'dtoverlay=%s\n' myglass lcdseg-tesla-4dr821b,i2c3 >>"$FIRMWARE/config.txt"
	run 0 inside useradd --groups lcdseg member
	run 0 inside systemctl enable lcdseg-clock
	before=$(setup) version=$(inside dpkg-query -W -f "\${Version}" lcdseg)
	shipped=("$OVERLAYS"/*)
}

upgrading() {
	install_debs "$DEBS" lcdseg lcdseg-dkms
	ok not grep -q 'no module' <<<"$err"
	ok dpkg --compare-versions "$(inside dpkg-query -W -f "\${Version}" lcdseg)" gt "$version"
}

modules() {
	local release

	for release in "$LINUX_6_1" "$LINUX_6_12"; do
		ok install -D -m 644 "$(module "$release")" "$RESULTS/$release/lcdseg.ko"
		chmod a+rwx "$RESULTS/$release"
		run 0 inside modprobe --set-version "$release" --resolve-alias of:NxTxCnxp,pcf8576d
		is "$out" lcdseg
	done
	ok not cmp -s "$(module "$LINUX_6_12")" "$SCRATCH/released.ko"
	is "$(inside dkms status -m lcdseg -v "$version")" ''
}

kept() {
	is "$(setup)" "$before"
	has "$before" $':member\nenabled'
	run 0 inside systemd-analyze verify --man=no lcdseg-clock.service lcdseg-clock@front.service \
		lcdseg-sensor@cpu_thermal.service
	run 0 ls "${shipped[@]}"
	overlays_are_current
	ok install -m 644 "$OVERLAYS"/*.dtbo "$RESULTS"
}

purging() {
	mkdir "$ROOT/etc/lcdseg"
	touch "$ROOT/etc/lcdseg/display"
	run 0 inside dpkg --purge lcdseg lcdseg-dkms
	is "$(leftovers)" ''
}

enter || exit
t 'the release installs, and a user sets up a display' released
t 'the upgrade succeeds' upgrading
t 'each kernel has the new module' modules
t 'config.txt, overlays, group and unit are kept' kept
t 'purging then leaves nothing' purging
finish
