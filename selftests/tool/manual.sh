# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The manual's examples run as they are printed, and the ABI document is complete

# block LANGUAGE PAGE: the page's code blocks in that language
block() { sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/d;p}" "$TOP/Documentation/$2"; }

tree() {
	bus instrument pcf8576 4 0
	overlay "$BUILD/dts/$(sed -n 's/^    dtoverlay=//p' "$TOP/README.md").dtbo" instrument
	display letters pcf85162 4 0 "$(digits digits "segments = <$(seq -s ' 0 ' 0 13) 0>;")
		$(digits digits-1 "segments = <$(seq -s ' 1 ' 0 13) 1>;")"
	display contrast ht16c21 4 0
	shipped six ht1621 4 pdc-6x1
	gpio_display pins ht1621 4 "$(digits digits 'segments = <0 0 0 1 0 2 0 3 1 0 1 1 1 2>;')"
	block csv glass.md >"$FILES/small.csv"
	table_display small pcf85162 4 0
	echo '/ { aliases { lcdseg0 = "/instrument/display-controller@38"; }; };'

	block sh ../README.md >"$FILES/first-example.sh"
	block sh sysfs.md >"$FILES/sysfs-example.sh"
	block sh device.md >"$FILES/device-example.sh"
	block python device.md >"$FILES/example.py"
	block c device.md >"$FILES/example.c"
	aarch64-linux-gnu-gcc -Wall -Werror "-I$TOP/include/uapi" -o "$FILES/example" "$FILES/example.c"
	sed -n '/^## Manual/,$p' "$TOP/README.md" >"$FILES/table-of-pages"
	basename -a "$TOP"/Documentation/*.md >"$FILES/pages"
	cp -r "$CACHE"/python-parts/* "$TOP/Documentation/ABI/testing/sysfs-class-lcdseg" "$FILES"
}

first_example() {
	use_display instrument
	run 0 sh -e /first-example.sh
	assert_lit /glasses/instrument-4-6.csv \
		'1:A,B,D,E,G 2:A,B,C,D,G,DP 3:B,C,F,G 4:A,C,D,E,F,G battery#1 battery#2 battery#3'
}

shell_example() {
	use_display instrument
	LCDSEG_DISPLAY=0 run 0 sh -e /sysfs-example.sh
	sync_display
	assert_lit /glasses/instrument-4-6.csv \
		'1:B,C,E,F,G 2:A,D,E,F,G 3:D,E,F 4:A,B,E,F,G battery#1 battery#2 battery#3'
	assert_attr write_bank shown
	set_attr bank 0
	assert_glass '00 e3 bd 36 3c 40 00 00 00 00 62 08 b0'
}

device_example() {
	use_display instrument
	set_attr segments '11 22 33 44 55'
	run 0 sh -e /device-example.sh
	assert_glass '80 01 33 ff 55'
	has "$out" ' 80 01 33 ff 55 00'
}

stray_newline() {
	use_display instrument
	run 1 dd if=/dev/zero of="$DEV" bs=21 count=1
	has "$err" 'No space left'
	{ head -c 20 /dev/zero && echo; } >"$DEV"
	assert_glass 0a
}

address_in_use() {
	use_display instrument
	run 0 i2cdetect -y "$ADAPTER" 0x38 0x38
	has "$out" UU
}

no_digits() {
	use_display contrast
	run 1 sh -c "echo 1 >$LCD/number || echo 1 >$LCD/message"
	is "$(echo "$err" | grep -c 'Permission denied')" 2
}

# fills BYTE COMMAND...: it writes a whole frame of that byte
fills() {
	local byte="$1"
	shift

	use_display instrument
	run 0 "$@"
	assert_glass "$(yes "$byte" | head -n 20 | xargs)"
}

pin_table() {
	use_display small
	set_attr message 7:1
	assert_lit /small.csv '1:A,B,C,COL 2:B,C'
}

all_pages_listed() {
	local page

	while read -r page; do
		ok grep -qF "(Documentation/$page)" /table-of-pages
	done </pages
}

abi() {
	local file

	sed -n 's/^What:[[:space:]]*//p' /sysfs-class-lcdseg | sort >/tmp/documented
	for file in /sys/class/lcdseg/*/* /sys/class/lcdseg/*/line*/* /sys/class/leds/*/elements \
		/sys/bus/*/devices/*/linedisp.*; do
		[ ! -f "$file" ] && [ "${file%/linedisp.*}" = "$file" ] || echo "$file"
	done | grep -v '/dev$\|/uevent$' |
		sed 's/lcdseg[0-9][0-9]*/lcdseg<N>/; s/line[0-9][0-9]*/line<M>/; s/:.*\//:<name>\//
			s/[^/]*\/linedisp.*/<client>\/linedisp.<M>/' |
		sort -u >/tmp/present
	run 0 diff /tmp/documented /tmp/present
}

main() {
	t "the README's first example" first_example
	t 'the shell example' shell_example
	t "the device's shell example" device_example
	t 'a newline after a frame' stray_newline
	t 'i2cdetect shows UU' address_in_use
	t 'without digits, root is denied' no_digits
	t 'the C example' fills ff /example
	t 'the Python example' fills a5 python3 /example.py
	t 'the pin table example' pin_table
	t 'the README lists every page' all_pages_listed
	t 'sysfs and the ABI document list the same files' abi
	finish
}
