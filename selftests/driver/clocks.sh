# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# External clocks, and the range that each chip takes

export CLOCK=instructions

# Name, chip, rate in Hz, and the frame frequency that results or "no"
CLOCKS='crystal:pcf85162:19200000:no stopped:pcf85162:1:no
	below:pcf85134:799:no least:pcf85134:800:33 most:pcf85134:3600:150 above:pcf85134:3601:no
	own_range:pcf8534a:3047:no old:pcf8576:184320:64 old_slow:pcf8576:1536:no
	older:pcf8566:230400:80 wide:pca85132:3846:160
	doubtful:pcf85162:3847:160 released:pca85132:5000:208 beyond:pca85132:5001:no
	rohm:bu9792:32768:64'

# each FUNCTION: calls it with the four fields of each row
each() {
	local row

	for row in $CLOCKS; do
		# shellcheck disable=SC2046 # one word for each field
		"$1" $(echo "$row" | tr : ' ')
	done
}

describe() { display "$1" "$2" 4 0 && powered "$1" '' "$3"; }
tree() { each describe; }

rate() {
	if [ "$3" = no ]; then
		select_bus "$1"
		ok [ ! -e "$DRIVER/$CLIENT" ]
		assert_logged "clocks: this chip takes" && assert_logged "Hz, not $2"
		assert_supplies 'vdd=0 vlcd=0 clock=0'
		return
	fi

	use_display "$1"
	case $1 in doubtful | released) assert_logged "$2 Hz is more than the 3846 Hz" ;; esac
	assert_supplies 'vdd=1 vlcd=1 clock=1'
	assert_attr frame_frequency "$3"
	assert_refused frame_frequency 80 'Permission denied'
	[ "$1" != rohm ] || assert_chips external_clock=1 "frame_hz=$3"
	set_attr segments ff
	set_attr blink fast
	slurp "$LCD/blink_period_ms"
	assert_chips "blink_ms=$text"
	set_attr blink_mask 0f
	set_attr blink_mode mask
	slurp "$LCD/blink_period_ms"
	assert_period $((text / 2))
	unbind
	assert_supplies 'vdd=0 vlcd=0 clock=0'
}

check() { t "$2 at $3 Hz" rate "$1" "$3" "$4"; }

main() {
	no_refreshes
	each check
	finish
}
