# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# "make shell": a prompt in the machine of the demo

tree() {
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
	setsid cttyhack sh
}
