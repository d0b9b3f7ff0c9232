# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What a suite's tree() function is made of. It prints device tree source, and
# what it puts in the directory $FILES appears in the virtual machine's /.

# first_address CHIP
first_address() {
	case $1 in
	pcf8566 | bl55066 | bu979? | aip31620e | ht16c23 | vk2c23) echo $((0x3e)) ;;
	ht16c22) echo $((0x3f)) ;;
	*) echo $((0x38)) ;;
	esac
}

is_three_wire() { [[ $1 = ??162[12] ]]; }

# spi_bus NAME CHIP BACKPLANES SELECTS [PROPERTIES]: a simulated controller and chips.
# As on a Raspberry Pi, both selects have a node for spidev.
spi_bus() {
	local select chips=

	for select in $4; do chips+=" $select 0"; done
	echo "/ { $1: $1 {
		compatible = \"lcdseg,spi-sim\";
		#address-cells = <1>; #size-cells = <0>;
		sim,part = \"ht${2#??}\"; sim,backplanes = <$3>; sim,chips = <$chips>;
		spidev@0 { compatible = \"rohm,dh2228fv\"; reg = <0>; };
		spidev@1 { compatible = \"rohm,dh2228fv\"; reg = <1>; };
	}; };
	&$1 { ${5-} };"
}

# spi_display NAME CHIP BACKPLANES SELECT [PROPERTIES [PROPERTIES OF THE BUS]]
spi_display() {
	local properties=

	[[ $2 = *2 ]] || properties="holtek,backplanes = <$3>;"
	spi_bus "$1" "$2" "$3" "$4" "${6-}"
	echo "&$1 {
		spidev@$4 { status = \"disabled\"; };
		$1_lcd: display-controller@$4 {
			compatible = \"holtek,ht${2#??}\"; reg = <$4>;
			spi-max-frequency = <100000>; $properties
		};
	};
	&$1_lcd { ${5-} };"
}

# gpio_bus NAME CHIP BACKPLANES [PROPERTIES]: a simulated GPIO controller, with CS, WR and DATA
# of a chip on its pins 27, 18 and 17
gpio_bus() {
	echo "/ { $1: $1 {
		compatible = \"lcdseg,gpio-sim\"; gpio-controller; #gpio-cells = <2>;
		sim,part = \"$2\"; sim,backplanes = <$3>; sim,chips = <0 0>; sim,pins = <27 18 17>;
	}; };
	&$1 { ${4-} };"
}

# gpio_display NAME CHIP BACKPLANES [PROPERTIES [PROPERTIES OF THE CONTROLLER]]
gpio_display() {
	gpio_bus "$1" "$2" "$3" "${5-}"
	echo "/ { $1_lcd: $1-lcd {
		compatible = \"holtek,$2\"; holtek,backplanes = <$3>;
		cs-gpios = <&$1 27 1>; wr-gpios = <&$1 18 0>; data-gpios = <&$1 17 0>;
	}; };
	&$1_lcd { ${4-} };"
}

# bus NAME CHIP BACKPLANES POSITIONS [PROPERTIES]: a simulated adapter and chips.
# POSITIONS are subaddresses, plus 8 on the second address, or on SPI chip selects.
bus() {
	local part first position chips=

	! is_three_wire "$2" || { spi_bus "$@"; return; }
	first=$(first_address "$2")
	case $2 in
	pc?85134 | pcf8534) part=pcf85134 ;;
	pc?85132) part=pca85132 ;;
	pc?85162 | pcf8562) part=pcf85162 ;;
	pc?85176 | pcf8576d) part=pcf85176 ;;
	pc?8576c | bl55077) part=pcf8576 ;;
	bl55066) part=pcf8566 ;;
	aip31620e) part=bu9792 ;;
	vk2c2?) part=ht16c${2#vk2c} ;;
	*) part=$2 ;;
	esac
	for position in $4; do
		chips+=" $((first + position / 8)) $((position % 8))"
	done
	echo "/ { $1: $1 {
		compatible = \"lcdseg,i2c-sim\";
		#address-cells = <1>; #size-cells = <0>;
		sim,part = \"$part\"; sim,backplanes = <$3>; sim,chips = <$chips>;
	}; };
	&$1 { ${5-} };"
}

# display NAME CHIP BACKPLANES POSITIONS [PROPERTIES [PROPERTIES OF THE BUS]]:
# a bus, and a node for the driver that agrees with it unless told otherwise.
display() {
	local first position reg vendor=nxp properties=

	! is_three_wire "$2" || { spi_display "$@"; return; }
	case $2 in
	bu979?) vendor=rohm ;;
	ht16c2?)
		vendor=holtek
		[ "$3" != 8 ] || properties='holtek,backplanes = <8>;'
		;;
	pc?855[13] | pca8561) properties="nxp,backplanes = <$3>;" ;;
	*) properties="nxp,backplanes = <$3>; nxp,subaddresses = <$4>;" ;;
	esac
	first=$(first_address "$2")
	reg=$first
	for position in $4; do
		[ "$position" -lt 8 ] || reg="$first $((first + 1))"
	done
	bus "$1" "$2" "$3" "$4" "${6-}"
	echo "&$1 { $1_lcd: display-controller {
		compatible = \"$vendor,$2\"; reg = <$reg>; $properties
	}; };
	&$1_lcd { ${5-} };"
}

# powered NAME [PROPERTIES OF THE SUPPLIES [HZ]]: puts supplies and clock under the driver
powered() {
	echo "/ { $1-power { $1_vdd: vdd { ${2-} }; $1_vlcd: vlcd { ${2-} }; }; };
	&$1 { sim,supplies = <&$1_vdd &$1_vlcd>; sim,clock-hz = <${3:-1536}>; #clock-cells = <0>; };
	&$1_lcd { vdd-supply = <&$1_vdd>; vlcd-supply = <&$1_vlcd>; clocks = <&$1>; };"
}

# supplied NAME: supplies under the driver, and the chip's own clock
supplied() {
	powered "$1"
	echo "&$1 { /delete-property/ sim,clock-hz; }; &$1_lcd { /delete-property/ clocks; };"
}

# digits NODE BODY...: a line whose digits have these properties
digits() {
	local index=0 body

	echo "$1 { #address-cells = <1>; #size-cells = <0>;"
	shift
	for body; do
		echo "digit@$index { reg = <$index>; $body };"
		index=$((index + 1))
	done
	echo "};"
}

# leds BODY...
leds() {
	local index=0 body

	echo "leds { #address-cells = <2>; #size-cells = <0>;"
	for body; do
		echo "led-$((index++)) { $body };"
	done
	echo "};"
}

# overlay DTBO BUS: applies a Raspberry Pi overlay, with BUS as its disabled &i2c1 or &spi0
overlay() {
	echo "&$2 { status = \"disabled\"; };"
	echo "// overlay $2 $1"
}

# shipped NAME CHIP BACKPLANES GLASS: a bus with the display of a known glass
shipped() { bus "$1" "$2" "$3" 0 && overlay "$BUILD/dts/lcdseg-$4.dtbo" "$1"; }

# Panels from dts/glasses in every drive mode, each on a bus of its own name
glasses() {
	bus tesla pcf85176 1 0
	bus lxd pcf85134 1 '9 8'
	bus flow pcf8576 3 0 'sim,drops-overrun;'
	bus instrument pcf8576 4 0
	bus vim pcf8576d 4 0
	bus car pcf8576 4 1
	for name in tesla-4dr821b lxd-h4235 flow-meter instrument-4-6 vim-878 car-radio-16; do
		overlay "$BUILD/dts/lcdseg-$name.dtbo" "${name%%-*}"
	done
}

# shuffled CHIP COLUMNS BACKPLANES LINES NAME...: a pin table with no order at all
shuffled() {
	awk -v chip="$1" -v columns="$2" -v planes="$3" -v lines="$4" -v names="${*:5}" 'BEGIN {
		n = columns * planes
		split(names, cell)
		for (i = n; i > 1; i--) {
			seed = (seed * 75 + 74) % 65537
			j = 1 + seed % i
			swap = cell[i]; cell[i] = cell[j]; cell[j] = swap
		}
		printf "chip,%s\nlines,%s\nS", chip, lines
		for (i = 0; i < planes; i++)
			printf ",BP%d", i
		for (i = 0; i < n; i++)
			printf "%s,%s", i % planes ? "" : "\n" i / planes, cell[i + 1]
		print ""
	}'
}

# compile TABLE DTBO
compile() { "$BUILD/host/lcdsegctl" overlay "$1" | dtc -q -@ -o "$2"; }

# table_display NAME CHIP BACKPLANES POSITIONS [PROPERTIES]: a bus with the display of the
# pin table $FILES/NAME.csv
table_display() {
	compile "$FILES/$1.csv" "$FILES/$1.dtbo"
	bus "$@"
	overlay "$FILES/$1.dtbo" "$1"
}

# bare CHIP BACKPLANES: a pin table that names no element
bare() { printf 'chip,%s\nS%s\n0,-\n' "$1" "$(seq -f ,BP%g -s '' 0 $(($2 - 1)))"; }
