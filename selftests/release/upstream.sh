# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
# suite: slow
#
# "make upstream", and what a maintainer would then run in the kernel tree

# shellcheck source=selftests/vm/debian.sh
. "$TOP/selftests/vm/debian.sh"

BINDINGS=Documentation/devicetree/bindings/auxdisplay
SCHEMAS=$(cd "$TOP/$BINDINGS" && echo *.yaml)
FAMILIES='NXP NXP_REGISTERS ROHM HOLTEK HT1621'

kmake() { make -s "-j$(nproc)" -C "$tree" "O=$SCRATCH/build" "$@"; }

copying() {
	# Links make the copy cheap; the script edits by replacing files.
	ok cp -al "$("$TOP/selftests/vm/kernel" source)" "$tree"
	run 0 make -C "$TOP" upstream "TREE=$tree"
	run 0 make -C "$TOP" upstream "TREE=$tree"
	is "$(grep -c lcdseg "$tree/drivers/auxdisplay/Kconfig")" 1
	run 2 make -C "$TOP" upstream "TREE=$SCRATCH" && has "$err" 'not a kernel source tree'
}

# build y|m FAMILIES [BUSES]: a kernel without power management, LEDs or a device tree
build() {
	local option

	# FUTEX and X86_UP_APIC select what I2C does, so that another bus rebuilds only a little.
	printf 'CONFIG_%s\n' EXPERT=y CC_OPTIMIZE_FOR_SIZE=y MODULES=y PRINTK=y SYSFS=y \
		FUTEX=y X86_UP_APIC=y AUXDISPLAY=y "LCDSEG=$1" >"$SCRATCH/config"
	for option in ${3:-I2C SPI}; do echo "CONFIG_$option=y"; done >>"$SCRATCH/config"
	for option in $2; do echo "CONFIG_LCDSEG_$option=y"; done >>"$SCRATCH/config"
	run 0 kmake ARCH=i386 "KCONFIG_ALLCONFIG=$SCRATCH/config" allnoconfig
	ok grep -qx "CONFIG_LCDSEG=$1" "$SCRATCH/build/.config"
	for option in PM LEDS_CLASS OF; do
		ok not grep -q "^CONFIG_$option=" "$SCRATCH/build/.config"
	done
	run 0 kmake ARCH=i386 vmlinux modules && is "$(grep -i lcdseg <<<"$out$err")" ''
	case $1 in
	m) ok [ -s "$SCRATCH/build/drivers/auxdisplay/lcdseg/lcdseg.ko" ] ;;
	y) ok grep -q lcdseg_probe "$SCRATCH/build/System.map" ;;
	esac
}

# The module links with each family alone and only its bus. It binds to no other's chips,
# and has no helper that only others need.
subsets() {
	local module=$SCRATCH/build/drivers/auxdisplay/lcdseg/lcdseg.ko row family chip bus
	local helpers

	for row in NXP:pcf85134:I2C:runs 'NXP_REGISTERS:pcf8551:I2C:bytes ring runs' \
		'ROHM:bu9796:I2C:ring runs' 'HOLTEK:ht16c21:I2C:bytes ring runs' HT1621:ht1621:SPI: \
		HT1621:ht1621:GPIOLIB:; do
		IFS=: read -r family chip bus helpers <<<"$row"
		build m "$family" "$bus"
		is "$(grep -E '^CONFIG_(I2C|SPI|GPIOLIB)=' "$SCRATCH/build/.config")" "CONFIG_$bus=y"
		is "$(strings "$module" | grep -oE '(pcf85134|pcf8551|bu9796|ht16c21|ht1621)$' | sort -u)" "$chip"
		is "$(grep -oE '\b(bytes|ring|runs)\b' "${module%.ko}.mod" | sort | xargs)" "$helpers"
	done
}

selftests() {
	run 0 kmake ARCH=i386 headers
	run 0 make -s -C "$tree/tools/testing/selftests/lcdseg" "OUTPUT=$SCRATCH" \
		"KHDR_INCLUDES=-isystem $SCRATCH/build/usr/include"
	ok [ -x "$SCRATCH/against_model" ]
}

binding() {
	local schema

	# Debian 12's dt-schema is too old for many other bindings, which would also take minutes.
	find "$tree/Documentation/devicetree/bindings" -name '*.yaml' \
		! -path '*/leds/common.yaml' ! -name vendor-prefixes.yaml \
		! -path '*/spi/*-peripheral-props.yaml' -delete
	cp "$TOP/$BINDINGS"/*.yaml "$tree/$BINDINGS"
	run 0 kmake ARCH=i386 dt_binding_check "DT_SCHEMA_FILES=$BINDINGS/" DT_SCHEMA_MIN_VERSION=2022.8
	is "$out$err" ''
	for schema in $SCHEMAS; do
		ok [ -s "$SCRATCH/build/$BINDINGS/${schema%.yaml}.example.dtb" ]
	done
}

# validate DTB
validate() {
	run 0 dt-validate -s "$SCRATCH/build/Documentation/devicetree/bindings/processed-schema.json" \
		-l auxdisplay/ "$1"
}

overlays() {
	local dtbo

	ok dtc -q -@ -o "$SCRATCH/base.dtb" <<<'/dts-v1/; / { i2c1: i2c { };
		gpio: gpio { gpio-controller; #gpio-cells = <2>; };
		spi0: spi { spidev0: spidev@0 { }; spidev1: spidev@1 { }; }; };'
	for dtbo in "$BUILD"/dts/*.dtbo; do
		ok fdtoverlay -i "$SCRATCH/base.dtb" -o "$SCRATCH/merged.dtb" "$dtbo"
		validate "$SCRATCH/merged.dtb" && is "$out$err" ''
	done
}

# closed OVERLAY NODE PROPERTY VALUE
closed() {
	ok fdtoverlay -i "$SCRATCH/base.dtb" -o "$SCRATCH/merged.dtb" "$BUILD/dts/$1.dtbo"
	ok fdtput "$SCRATCH/merged.dtb" "/i2c/display-controller@$2" "$3" "$4"
	validate "$SCRATCH/merged.dtb" && has "$out$err" "$3"
}

refusals() {
	closed lcdseg 38 nxp,backplanes 5
	closed lcdseg 38 nxp,contrast 1
	closed lcdseg-pca8561ahn-ard 38 nxp,frame-frequency-hz 160
	closed lcdseg-pca8561ahn-ard 38 nxp,subaddresses 0
	closed lcdseg-rohm 3e rohm,backplanes 2
	closed lcdseg-holtek 38 holtek,backplanes 2
	closed lcdseg-lywsd03mmc 3e/digits/digit@0 dot 0
}

coccinelle() {
	run 0 make -s -C "$tree" "O=$SCRATCH/build" ARCH=i386 coccicheck MODE=report \
		"M=$tree/drivers/auxdisplay/lcdseg"
	is "$(grep '\.[ch]:[0-9]' <<<"$out$err")" ''
}

main() {
	# Debian's Python is the one that has the modules.
	export MAKEFLAGS='' PATH=/usr/bin:$PATH
	host_install bc bison coccinelle dt-schema flex libelf-dev libpython3-dev ocaml-nox rsync \
		yamllint
	tree=$(mktemp -d -p "$CACHE")/linux
	trap 'rm -rf "${tree%/*}"' EXIT

	t 'one command copies it all, once' copying
	t 'builds as a module, without PM or LEDs' build m "$FAMILIES"
	t 'builds with each family and its bus alone' subsets
	t 'builds in' build y "$FAMILIES"
	t 'the selftests build' selftests
	t 'dt_binding_check' binding
	t 'the overlays follow the binding' overlays
	t 'the bindings are closed' refusals
	t 'coccicheck' coccinelle
	finish
}
