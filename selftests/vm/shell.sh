# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# "make shell": a prompt in the machine of the demo, or in one that has only $GLASS.
# What is in the folder $OWN_FILES comes along.

# Simulates the chips that the first line of "check" names.
own_glass() {
	local summary chip address backplanes subaddresses position chips='' pins

	summary=$("$BUILD/host/lcdsegctl" check -- "$GLASS") || exit
	"$BUILD/host/lcdsegctl" overlay -- "$GLASS" 2>/dev/null | dtc -q -@ -o "$FILES/own.dtbo"

	field() { echo "$summary" | sed -nE "1s/.*$1.*/\1/p"; }
	chip=$(field 'Chip: ([^ ]+)')
	address=$(field ' (0x..|select [0-9]+),')
	backplanes=$(field ' ([0-9]) backplane')
	subaddresses=$(field 'subaddresse?s? ([0-9 ]+)')
	pins=$(field '(vlcd-[a-z]+)')
	case $address in
	select\ [2-9] | select\ ??*) die "the simulated SPI bus has only the chip selects 0 and 1" ;;
	esac
	for position in ${subaddresses:-0}; do
		chips="$chips $((${address#select} ^ position / 8)) $((position % 8))"
	done
	bus own "$chip" "$backplanes" 0 "sim,chips = <$chips>; ${pins:+sim,$pins;}"
	overlay "$FILES/own.dtbo" own
}

tree() {
	if [ -n "${OWN_FILES-}" ]; then
		[ -d "$OWN_FILES" ] || die "FILES has to be a folder, and '$OWN_FILES' is none"
		cp -rLT -- "$OWN_FILES" "$FILES/files" || exit
	fi
	[ -z "${GLASS-}" ] || { own_glass; return; }
	# shellcheck source=selftests/vm/demo.sh
	. "$TOP/selftests/vm/demo.sh" && tree
}

main() {
	lcdsegctl list
	cat <<-END

	Try:  echo 12:34 >/sys/class/lcdseg/lcdseg0/message; lcdsegctl -d 0 show
	"i2cdetect -y BUS" shows UU where the driver has a chip, and else its address.
	The simulated chips are in /sys/kernel/debug/lcdseg-sim. "exit" powers off.
	END
	[ ! -d /files ] || { cd /files && echo "Your files are here, in /files."; }
	setsid cttyhack sh
}
