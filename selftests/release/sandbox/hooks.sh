# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# An upgrade from 1.0, whose packages are in the fourth argument, removes its kernel hooks

# shellcheck source=selftests/release/sandbox/pi.sh
. "$(dirname "$0")/pi.sh"

upgrading() {
	install_debs "$1" lcdseg
	ok [ -e "$ROOT/etc/kernel/postinst.d/zz-lcdseg" ]
	install_debs "$DEBS" lcdseg
	is "$(find "$ROOT/etc/kernel" -name '*lcdseg*')" ''
	overlays_are_current
}

enter || exit
t 'the hooks go, and the overlays are renewed' upgrading "$4"
finish
