# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# The shipped overlays in the Raspberry Pi trees of Debian's kernel package

merges() {
	local tree=$1 dtbo i2c spi bus node chips

	# A node has the chip's compatible, alone or with its fallback.
	chips=$("$TOP/dts/list-chips" | awk '{ printf " %s | %s %s |", $2, $2, $5 }')
	i2c=$(fdtget "$tree" /__symbols__ i2c1 2>/dev/null) ||
		{ skip 'this tree does not describe the I2C bus of the header' && return; }
	# Raspberry Pi's own trees add the label spi0 to the one that Debian's have.
	spi=$(fdtget "$tree" /__symbols__ spi)
	fdtput -ts "$tree" /__symbols__ spi0 "$spi"
	fdtput -ts "$tree" "$i2c" status disabled
	fdtput -ts "$tree" "$spi" status disabled
	for dtbo in "$BUILD"/dts/*.dtbo; do
		ok fdtoverlay -i "$tree" -o "$SCRATCH/merged.dtb" "$dtbo"
		if [ "$(fdtget -p "$dtbo" /__fixups__)" = gpio ]; then
			is "$(fdtget "$SCRATCH/merged.dtb" /display-controller cs-gpios)" \
				"$(fdtget "$tree" "$(fdtget "$tree" /__symbols__ gpio)" phandle) 27 1"
			continue
		fi
		bus=$i2c
		[ "$(fdtget -p "$dtbo" /__fixups__)" != spi0 ] || bus=$spi
		node=$bus/$(fdtget -l "$SCRATCH/merged.dtb" "$bus" | grep -v spidev)
		is "$(fdtget "$SCRATCH/merged.dtb" "$bus" status)" okay
		has "$chips" " $(fdtget "$SCRATCH/merged.dtb" "$node" compatible) "
	done
}

documented() {
	local name

	for name in $(fdtget -p "$BUILD/dts/lcdseg.dtbo" /__overrides__); do
		ok grep -qiE "^(Params:)? +$name " "$TOP/dts/README"
	done
	for name in "$BUILD"/dts/*.dtbo; do
		name=$(basename "$name" .dtbo)
		[ ! -e "$TOP/dts/glasses/${name#*-}.csv" ] || name='lcdseg-<glass>'
		ok grep -qx "Name:   $name" "$TOP/dts/README"
	done
}

main() {
	local trees name

	trees=$("$TOP/selftests/vm/kernel" 6.12)/raspberry-pi
	for name in bcm2837-rpi-3-b bcm2837-rpi-3-b-plus bcm2837-rpi-zero-2-w bcm2711-rpi-4-b \
		bcm2712-rpi-5-b; do
		cp "$trees/$name.dtb" "$SCRATCH"
		t "$name" merges "$SCRATCH/$name.dtb"
	done
	t 'every overlay and parameter is documented' documented
	finish
}
