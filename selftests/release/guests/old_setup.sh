# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154,SC2034 # the libraries set and use variables
#
# Today's tool on the files that the setup of the release in $OLD has written

export CLOCK=instructions

# shellcheck source=selftests/tool/setup/pi.sh
. "${TOP:+$TOP/selftests/tool/setup}/pi.sh"

tree() {
	pi_tree pcf85162 4 13
	display older pcf85162 4 0
	# The release's tool needs the libraries that it was built with.
	cp -r "$OLD/build/userland/usr" "$FILES"
	mkdir "$FILES/old"
	cp "$OLD/build/guest/usr/bin/lcdsegctl" "$FILES/old"
}

old_setup() { run 0 /old/lcdsegctl setup --chip pcf85162 --glass /glasses/gdc04212.csv --yes "$@"; }

overlay_and_older_line() {
	fresh older '[pi4]\ndtoverlay=lcdseg,pcf85162,i2c-path=/older\n'
	old_setup --bus "$ADAPTER"
	ok grep -qx dtoverlay=lcdseg-setup "$CONFIG"
	shows_seven
	undone
	ok eval 'echo older >/sys/bus/platform/drivers/lcdseg-sim/unbind'
}

recorded() {
	fresh header
	mkdir /etc/lcdseg
	echo mine >/etc/lcdseg/glass.csv
	before=$(system_state)
	old_setup --no-module
	shows_seven
	run 0 lcdsegctl doctor --yes
	undone
}

set_up_again() {
	fresh header
	old_setup --no-module
	after=$(system_state)
	run 0 lcdsegctl setup --glass /etc/lcdseg/glass.csv --yes --no-module
	is "$(system_state)" "$after"
	undone
}

unfinished() {
	fresh header
	run 2 /old/lcdsegctl setup --chip pcf85162 --backplanes 4 --yes </dev/null
	run 0 lcdsegctl setup --glass gdc04212 --yes --no-module
	has "$out" 'chip: pcf85162'
	shows_seven
}

main() {
	pi_start

	t 'an overlay, and a line that it took the place of' overlay_and_older_line
	t 'a recorded display' recorded
	t 'a second run changes nothing' set_up_again
	t 'the answers of an unfinished run' unfinished
	allow_lit_at_exit
	finish
}
