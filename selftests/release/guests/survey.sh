# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Prints facts about the module: what each compatible of the release in $OLD binds
# as, and what the overlays in $OVERLAYS show. The release's own machine runs this
# as well, so it may use only the helpers that every release has.

# Releases up to 1.2 have other names for these.
if ! type use_display >/dev/null 2>&1; then
	use_display() { use "$@"; }
	set_attr() { put "$@"; }
	set_led() { led "$@"; }
	sync_display() { settle; }
fi

# wired DTBO BUS: simulated chips where the overlay expects them
wired() {
	local node chip first planes position chips=''

	node=/fragment@0/__overlay__
	node=$node/$(fdtget -l "$1" $node)
	chip=$(fdtget "$1" "$node" compatible)
	first=$(fdtget "$1" "$node" reg)
	planes=$(fdtget -d 4 "$1" "$node" holtek,backplanes)
	planes=$(fdtget -d "$planes" "$1" "$node" nxp,backplanes)
	[ "${chip%1622}" = "$chip" ] || planes=8
	for position in $(fdtget -d 0 "$1" "$node" nxp,subaddresses); do
		chips="$chips $((${first%% *} + position / 8)) $((position % 8))"
	done
	chip=${chip%% *}
	bus "$2" "${chip#*,}" "$planes" '' "sim,chips = <$chips>;"
}

tree() {
	local dtbo name

	for dtbo in "$SCRATCH"/old/*.dtbo; do
		name=$(basename "$dtbo" .dtbo | tr - _)
		wired "$dtbo" "$name"
		overlay "$OVERLAYS/${dtbo##*/}" "$name"
		echo "$name" >>"$FILES/overlays"
	done
	grep -aohE 'C(nxp|rohm|holtek),[a-z0-9]+' "$OLD/build/$KERNEL/drivers/auxdisplay/lcdseg/lcdseg.ko" |
		cut -d, -f2 | sort -u >"$FILES/compatibles"
	while read -r name; do
		case $name in
		ht1622) display "$name" "$name" 8 0 ;;
		bu* | ht* | pc?855? | pca8561) display "$name" "$name" 4 0 ;;
		*) display "$name" "$name" 4 0 'nxp,example-digits = <2>;' ;;
		esac
	done <"$FILES/compatibles"
	aarch64-linux-gnu-gcc -Wall -Werror "-I$OLD/include/uapi" -o "$FILES/list_digits" \
		"$(dirname "$suite")/list_digits.c"
}

fact() { echo "# fact: ${SIM##*/}: $*"; }
glass() { slurp "$SIM/glass" && fact "$1 shows $text"; }

values() {
	local file

	for file; do
		slurp "$LCD/$file"
		fact "$file is '$text'"
	done
}

# The rates are left out, because they follow from what is known of a chip's clock.
files() {
	local file

	(cd "$LCD" && find . -type f ! -path './power/*' -exec stat -c '%n has mode %a' {} +) \
		>/tmp/files
	ok [ -s /tmp/files ]
	while read -r file; do fact "$file"; done </tmp/files
	values chip label columns backplanes frame_size segments enable bank write_bank blink \
		blink_period_ms blink_mode blink_mask status
	fact "$(grep -o 'chip=[^ ]*\|backplanes=.\|half_bias=.' "$SIM/state" | xargs)"
}

digits_and_text() {
	local line file width alphabet

	ok /list_digits <"$DEV" >/tmp/digits
	while read -r line; do fact "$line"; done </tmp/digits

	for file in "$LCD/message" "$LCD"/line[0-9]*/message; do
		[ -e "$file" ] || continue
		line=${file#"$LCD/"} line=${line%message}
		values "${line}num_chars" "${line}scroll_step_ms"
		read -r width <"$LCD/${line}num_chars"
		for alphabet in 0123456789012345 8976543210897654 ABCDEFGHIJKLMNOP QRSTUVWXYZabcdef; do
			set_attr "${line}message" "$(printf "%.${width}s" $alphabet)"
			glass "${line}message $alphabet"
		done
		set_attr clear 1
	done
}

icons() {
	local led name most level

	for led in /sys/class/leds/"${LCD##*/}":*; do
		[ -e "$led" ] || continue
		name=${led#*:}
		slurp "$led/elements"
		fact "$name has elements $(echo "$text" | xargs)"
		read -r most <"$led/max_brightness"
		for level in $(seq "$most") 0; do
			set_led "$name" brightness "$level"
			sync_display
			glass "$name at $level of $most"
		done
	done
}

surveying() {
	use_display "$1"
	files
	digits_and_text
	icons
	yes 'no pattern at all' | head -c "$(cat "$LCD/frame_size")" >"$DEV"
	glass 'a raw frame'
}

main() {
	local name names

	no_refreshes
	ok [ -s /compatibles ] || return
	names=$(cat /overlays /compatibles)
	for name in $names; do t "$name" surveying "$name"; done
	finish
}
