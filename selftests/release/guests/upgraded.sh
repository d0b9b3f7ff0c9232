# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The reboot after an upgrade of the packages: the module that DKMS built, with
# the overlays that the upgrade left for the firmware, in the directory $UPGRADED

tree() {
	bus own pcf8576d 4 0
	overlay "$UPGRADED/myglass.dtbo" own
	bus shipped pcf85176 1 0
	overlay "$UPGRADED/lcdseg-tesla-4dr821b.dtbo" shipped
}

own() {
	use_display own
	set_attr message AH
	assert_lit /glasses/vim-878.csv '1:A,B,C,E,F,G1,G2 2:B,C,E,F,G1,G2'
}

shipped() {
	use_display shipped
	set_attr message 12:34
	assert_glass '01 60 da f2 66'
}

main() {
	t "the user's own overlay, which the release made" own
	t 'an overlay of the package' shipped
	finish
}
