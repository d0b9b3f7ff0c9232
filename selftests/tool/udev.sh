# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# With Debian's udev: the module loads by itself, and the rule serves the group and makes links

tree() {
	shipped instrument pcf8576 4 instrument-4-6
	# Each of these names would lead a command that splits or expands it to /home.
	display named pcf85162 4 0 "$(leds 'reg = <0 0>; function = "at home";' \
		"reg = <0 1>; function = \"a' home '\";" 'reg = <0 2>; function = "\" home \"";' \
		"reg = <0 3>; function = \"\$(chmod -R g+w home)\";")"
	display oven pcf85162 4 0 'label = "oven-2"; linux,display-number = <2>;'
	display words pcf85162 4 0 "label = \"left door %k \$name\"; linux,display-number = <3>;"
	display path pcf85162 4 0 'label = "../../stray"; linux,display-number = <4>;'
	display folder pcf85162 4 0 'label = "in/out"; linux,display-number = <5>;'
	display dots pcf85162 4 0 'label = ".."; linux,display-number = <6>;'
	echo '/ { aliases { lcdseg0 = "/instrument/display-controller@38"; }; };'
	install -D -m 600 /dev/null "$FILES/home/diary"
	cp -r "$CACHE"/udev/* "$FILES"
	cp "$TOP/packaging/60-lcdseg.rules" "$FILES/lib/udev/rules.d"

	mkdir -p "$FILES/etc" "$FILES/run" "$FILES/lib/modules/0.0"
	cp "$MODULE" "$FILES/lib/modules/0.0"
	PATH=$PATH:/sbin depmod -b "$FILES" -a 0.0 2>/dev/null
}

as() { su "$1" -c "echo $2 >$3" 2>/dev/null; }

loading() {
	rmmod lcdseg
	mv /lib/modules/0.0 "/lib/modules/$(uname -r)"
	ln -s /bin/find /usr/bin/find
	printf '%s:x:%d:%d::/:/bin/sh\n' member 1000 500 other 1001 501 >/etc/passwd
	printf '%s:x:%d:\n' lcdseg 500 other 501 >/etc/group

	/lib/systemd/systemd-udevd 2>/dev/null &
	within 20 [ -e /run/udev/control ]
	ok udevadm trigger --action=add --subsystem-match=i2c
	within 20 [ -e /sys/class/leds/lcdseg0::celsius ]
	within 20 [ -e /sys/class/lcdseg/lcdseg1 ]
	ok udevadm settle
	select_bus instrument
}

rights() {
	local led=/sys/class/leds/lcdseg0::battery file

	for file in "$DEV" "$LCD/message" "$LCD/line1/message" $led/brightness; do
		ok not as other 1 "$file"
		ok as member 1 "$file"
	done
	sync_display
	assert_lit /glasses/instrument-4-6.csv '1:B,C 5:B,C battery#1'
	ok not as member add "$LCD/uevent"
	ok as member timer $led/trigger
	within 20 as member 100 $led/delay_on
}

names() {
	local led count=0

	for led in /sys/class/leds/lcdseg1:*; do
		is "$(stat -c '%G %a' "$led/brightness")" 'lcdseg 664'
		count=$((count + 1))
	done
	is $count 4
	ok [ -e '/sys/class/leds/lcdseg1::at home' ]
	is "$(stat -c '%g %a' /home/diary)" '0 600'
}

links() {
	local link=/dev/lcdseg/by-label/oven-2

	is "$(find /dev -type l ! -path '/dev/char/*' ! -path '/dev/std*' ! -name fd ! -name core | sort)" \
		"$(printf '%s\n' /dev/lcdseg/by-label/left_door__k__name $link)"
	select_bus oven
	printf Z >/tmp/frame
	run 0 lcdsegctl -d $link write /tmp/frame
	assert_glass 5a
	unbind
	within 20 [ ! -L $link ]
}

tagged() {
	run 0 udevadm info --query=property /dev/lcdseg0
	has "$out" 'CURRENT_TAGS=:systemd:'
	run 0 udevadm info --query=property /sys/class/leds/lcdseg0::battery
	ok not grep -q systemd /tmp/out
}

main() {
	t 'the module loads from its device tree match' loading
	t 'the group may write, and no one else' rights
	t 'the name of an icon reaches no other file' names
	t 'a label gives one link, or none if it is a path' links
	t 'systemd is told of a display' tagged
	killall systemd-udevd
	finish
}
