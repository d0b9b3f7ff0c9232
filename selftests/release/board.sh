# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# QEMU's Raspberry Pi 3, with Debian's kernel and device tree, and with the module, the
# tool and the node that the manual's commands make. There is no simulator: an EEPROM
# stands at each chip's address to acknowledge, and QEMU traces the real I2C controller.
# The overlays for U-Boot are merged into the tree of a BeaglePlay, which is not booted.

# shellcheck source=selftests/vm/debian.sh
. "$TOP/selftests/vm/debian.sh"

SOURCE=$SCRATCH/source
STAGE=$SOURCE/build/root
ROOT=$SCRATCH/root

# Debian 12's QEMU lacks that controller, so Debian 13's runs from a tree of its own.
newer_qemu() {
	local packages

	use_archive "$(dpkg --print-architecture)" trixie
	mapfile -t packages < <(apt-get "${APT[@]}" -s install --no-install-recommends \
		qemu-system-arm | awk '$1 == "Inst" { print $2 }')
	unpack "$1" "${packages[@]}"
}

block() { sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/d;p}" "$TOP/Documentation/installing.md"; }

by_the_manual() {
	mkdir "$SOURCE"
	git -C "$TOP" ls-files -co --exclude-standard | tar -C "$TOP" -cT - | tar -xC "$SOURCE"
	sed 's/^address,0x38$/address,0x39/' "$TOP/dts/glasses/gdc04212.csv" >"$SOURCE/glass.csv"
	run 0 env -C "$SOURCE" "KERNEL_BUILD=$kernel/build" "BOARD_ROOT=$BUILD/userland" \
		"PATH=$BUILD/host:$PATH" sh -ec "$(block sh)"
	ok cmp {"$STAGE/usr/share/lcdseg/overlays","$BUILD/dts"}/lcdseg-gdc04212.dtbo
}

# module_rule ROOT BUILD-GOAL MAKE-ARGUMENT...: links the module again, and installs it under ROOT
module_rule() {
	local make=(env -C "$SOURCE" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- make "${@:3}")

	ok rm "$SOURCE/drivers/auxdisplay/lcdseg/lcdseg.ko"
	run 0 "${make[@]}" ${2:+"$2"}
	ok not grep -q lcdsegctl <<<"$out"
	run 0 "${make[@]}" modules_install
	is "$(find "$1/lib/modules" -name 'lcdseg.ko*' -exec modinfo -F name {} +)" lcdseg
}

# As module.bbclass of OpenEmbedded-Core, where the kernel's source and its build are apart
yocto() {
	module_rule "$SCRATCH/yocto" '' "KERNEL_SRC=$(echo "$kernel"/usr/src/*-common)" \
		"O=$kernel/build" CC=aarch64-linux-gnu-gcc LD=aarch64-linux-gnu-ld DEPMOD=echo \
		"MODLIB=$SCRATCH/yocto/lib/modules/6.12"
}

# As package/pkg-kernel-module.mk
buildroot() {
	module_rule "$SCRATCH/buildroot" modules -C "$kernel/build" CC=aarch64-linux-gnu-gcc \
		"INSTALL_MOD_PATH=$SCRATCH/buildroot" "PWD=$SOURCE/." "M=$SOURCE/."
}

# A product's build has no compiler for the machine that builds, and no dtc.
programs_alone() {
	local root=$SCRATCH/product groups

	ok rm -r "$SOURCE/build/native" "$SOURCE"/dts/*.dtbo "$SOURCE/tools/lcdsegctl"
	run 0 make -C "$SOURCE" install-programs "DESTDIR=$root" PREFIX=/usr CC_FOR_BUILD=false \
		DTC=false CC=aarch64-linux-gnu-gcc "CPPFLAGS=-isystem $BUILD/userland/usr/include" \
		"LDFLAGS=-L$BUILD/userland/usr/lib/aarch64-linux-gnu"
	is "$(diff -r "$STAGE/usr" "$root/usr")" "Only in $STAGE/usr: libexec
Only in $STAGE/usr/share/lcdseg: overlays"

	mkdir "$root/etc"
	run 0 systemd-sysusers "--root=$root"
	groups=$(sed -n 's/^SupplementaryGroups=//p' "$root"/usr/lib/systemd/system/* \
		"$TOP/Documentation/recipes.md" | xargs -n1 | sort -u)
	is "$(cut -d: -f1 "$root/etc/group" | sort)" "$groups"
}

# beagleplay DIR: gets the tree from Debian's kernel package
beagleplay() {
	use_archive arm64
	unpack "$1/image" "$(apt-cache "${APT[@]}" pkgnames linux-image-6.12. |
		grep -E '[0-9]-arm64-unsigned$' | sort -V | tail -n 1)"
	mv "$1"/image/usr/lib/linux-image-*/ti/k3-am625-beagleplay.dtb "$1/board.dtb"
	rm -r "$1/image"
}

merged() { fdtget "$SCRATCH/merged.dtb" "$@"; }

for_u_boot() {
	local bus gpio node

	run 0 cached beagleplay beagleplay
	cp "$CACHE/beagleplay/board.dtb" "$SCRATCH/merged.dtb"
	bus=$(merged /__symbols__ main_i2c3)
	gpio=$(merged "$(merged /__symbols__ main_gpio1)" phandle)
	ok fdtput -ts "$SCRATCH/merged.dtb" "$bus" status disabled
	ok fdtoverlay -i "$SCRATCH/merged.dtb" -o "$SCRATCH/merged.dtb" "$SOURCE"/lcdseg{,-gpio}.dtbo

	is "$(merged "$bus" status)" okay
	node=$bus/display-controller@39
	has "$(merged "$node" compatible)" nxp,pcf85162
	is "$(merged -l "$node/digits" | sort | xargs)" 'digit@0 digit@1 digit@2 digit@3'
	node=/display-controller-9
	is "$(merged "$node" compatible)" holtek,ht1621
	is "$(merged "$node" cs-gpios "$node" wr-gpios "$node" data-gpios | xargs)" \
		"$gpio 9 1 $gpio 10 0 $gpio 12 0"
	ok not grep -q brcm "$SOURCE"/lcdseg{,-gpio}.dtbo
}

# QEMU has no Bluetooth, and its USB and watchdog keep this kernel from starting.
make_tree() {
	local tree=$SCRATCH/pi.dtb node

	cp "$kernel/raspberry-pi/bcm2837-rpi-3-b.dtb" "$tree"
	for node in serial@7e201000/bluetooth usb@7e980000 watchdog@7e100000; do
		ok fdtput -r "$tree" "/soc/$node"
	done
	ok dtc -q -@ -i "$SOURCE" -o "$SCRATCH/node.dtbo" <<<"/dts-v1/; /plugin/; $(block dts)"
	ok fdtoverlay -i "$tree" -o "$tree" "$BUILD/dts/lcdseg-gdc04212.dtbo" "$SCRATCH/node.dtbo"
}

make_initramfs() {
	local dir

	ok install -Dt "$ROOT/usr/bin" "$STAGE/usr/bin/lcdsegctl"
	ok install -t "$ROOT" "$STAGE"/lib/modules/*/updates/lcdseg.ko \
		"$kernel/modules/i2c-dev.ko" "$TOP/dts/glasses/gdc04212.csv"
	ok install -t "$ROOT" "$kernel/raspberry-pi/i2c-bcm2835.ko" ||
		fail "$kernel is older than this suite; delete it"
	install "$TOP/selftests/release/guests/on_board" "$ROOT/init"
	cp -r "$BUILD/guest/lib" "$ROOT"
	aarch64-linux-gnu-strip --strip-debug "$ROOT/lcdseg.ko"
	for dir in "$BUILD/userland" "$ROOT"; do
		(cd "$dir" && find . | cpio --quiet -o -H newc -R 0:0)
	done >"$SCRATCH/initramfs"
}

has_ended() { sleep 1 && grep -q '^board: done' "$SCRATCH/console"; }

# Without its watchdog the machine cannot switch itself off.
booting() {
	local qemu=$CACHE/qemu-trixie libraries loader machine

	run 0 cached qemu-trixie newer_qemu
	make_tree
	make_initramfs
	libraries=$qemu/usr/lib/$(gcc -print-multiarch)
	: >"$SCRATCH/console"
	loader=$(echo "$libraries"/ld-linux-*.so.?)
	QEMU_MODULE_DIR=$libraries/qemu "$loader" --library-path "$libraries" \
		"$qemu/usr/bin/qemu-system-aarch64" -M raspi3b -display none -nic none -audio none \
		-serial "file:$SCRATCH/console" \
		-kernel "$kernel/Image" -dtb "$SCRATCH/pi.dtb" -initrd "$SCRATCH/initramfs" \
		-append 'console=ttyAMA0 loglevel=3 cryptomgr.notests' \
		-device at24c-eeprom,bus=i2c-bus.1,address=0x38,rom-size=256 \
		-device at24c-eeprom,bus=i2c-bus.1,address=0x39,rom-size=256 \
		-trace 'i2c_*' -D "$SCRATCH/trace" </dev/null 2>"$SCRATCH/errors" &
	machine=$!
	within 300 has_ended || fail "$(tail "$SCRATCH"/{errors,console})"
	kill $machine
	wait $machine

	console=$(tr -d '\r' <"$SCRATCH/console")
	# A line for each transfer, as in "38: e0 00 06"
	transfers=$(sed -n 's/.*start.*(addr:0x\(..\)).*/>\1:/p; s/.*i2c_send .*data:0x/ /p' \
		"$SCRATCH/trace" | tr -d '\n' | tr '>' '\n')
}

sent() { ok grep -qxE "$1" <<<"$transfers" || fail "$transfers"; }

# By the PCF85162's sheet, 48 or c8 enables it in 1:4, e0 selects subaddress 0, and 00 is the
# first column. A byte is two columns from BP0 on: here the strokes F G E, a dot, and A B C D.
shipped_overlay() {
	has "$console" 'number at 38: 0'
	sent '38: (.* )?[4c]8( .*)?'
	sent '38: (e0 )?00 06 6d 5f c6'
}

plain_node() {
	has "$console" 'number at 39: 0'
	sent '39: (e0 )?00 cb eb 0e ff'
}

without_module() {
	has "$console" 'tool: 0'
	sent '38: (.* )?e0 00 cf ef 0e eb( 00)*'
}

missing_chip() {
	has "$console" 'no chip answers at address 0x3e'
	has "$console" 'displays: 2'
	has "$console" 'tool, with no chip: 1'
	has "$console" '@0x3f: cannot show the number: the chips do not answer'
}

main() {
	local kernel console transfers

	"$TOP/selftests/vm/prepare" 6.12 || return
	host_install systemd
	kernel=$("$TOP/selftests/vm/kernel" 6.12)
	# Debian's headers have no key to sign with.
	MAKEFLAGS="-j$(nproc) CONFIG_DEBUG_INFO_BTF_MODULES= CONFIG_MODULE_SIG_ALL="
	export MAKEFLAGS PATH=$PATH:/usr/sbin:/sbin

	t "the manual's commands for another board" by_the_manual
	t "the commands of Yocto's rule for modules" yocto
	t "the commands of Buildroot's" buildroot
	t 'the programs alone, and the groups of their units' programs_alone
	t "the manual's overlays for U-Boot, on I2C and on GPIOs" for_u_boot
	t 'the Raspberry Pi 3 boots' booting
	t 'a shipped overlay and the module' shipped_overlay
	t 'the plain node' plain_node
	t 'the tool without the module' without_module
	t 'a missing chip is reported' missing_chip
	finish
}
