# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# Whatever lists chips agrees with the driver's chip table.

# shellcheck source=selftests/lib/tables.sh
. "$TOP/selftests/lib/tables.sh"

CHIPS=$("$TOP/dts/list-chips")
HEADER=S,BP0,BP1,BP2,BP3

# same LINES AWK-LIST: they are what awk prints of the chips, in any order
same() { ok [ -n "$1" ] && is "$(sort <<<"$1")" "$(awk "{ print $2 }" <<<"$CHIPS" | sort)"; }

# The tool has the table from the compiler, so this also checks list-chips.
tool() {
	local name compatible columns address fallback

	run 1 "$CTL" overlay --chip none - <<<S,BP0
	same "$(tr ' ' '\n' <<<"${err##*those are }")" \$1

	while read -r name compatible columns address fallback; do
		assert_compiles --chip "$name" - <<<"$HEADER"$'\n'"$((columns - 1)),last"
		is "$(property "$(sed 's/0x//; s/spi/0/' <<<"$address")" compatible)" "$compatible${fallback:+ $fallback}"
		run 1 "$CTL" overlay --chip "$name" - <<<"$HEADER"$'\n'"$columns,beyond"
	done <<<"$CHIPS"
}

generic_overlay() {
	local name compatible address fallback parameter strings dtbo

	while read -r name compatible _ address fallback; do
		fallback=${fallback:-$compatible}
		dtbo=$BUILD/dts/lcdseg-${fallback%,*}.dtbo
		[ "$address" != spi ] || dtbo=$BUILD/dts/lcdseg-spi.dtbo
		[[ $address != 0x38 && $address != spi ]] || address=
		for parameter in "$name" "${name^^}"; do
			strings=$(fdtget -tbx "${dtbo/-nxp/}" /__overrides__ "$parameter" |
				sed 's/[0-9a-f]\+ */\\x&/g; s/ //g')
			is "$(printf %b "$strings" | strings | xargs)" \
				"compatible=$compatible${address:+ reg:0=$address}"
		done
	done <<<"$CHIPS"
}

overlay_readme() {
	same "$(sed -En 's/^(Params:)? +([a-z0-9]+) +Select the .* \(([0-9]+) columns.*/\2 \3/p' \
		"$TOP/dts/README")" "\$1, \$3"
}

# Its table has rows like "| 32 | PCF85162, PCA85162 | ... |".
manual() {
	same "$(awk -F' *[|] *' '/^\| [0-9]+ \|/ {
		for (i = split($3, names, ", "); i; i--) print tolower(names[i]), $2
	}' "$TOP/Documentation/chips.md")" "\$1, \$3"
}

bindings() {
	same "$(cat "$TOP"/Documentation/devicetree/bindings/auxdisplay/*.yaml |
		sed -n '/^  compatible:/,/^  [a-z]*:$/p' | grep -oE '\b[a-z]+,[a-z]+[0-9][a-z0-9]*' |
		sort -u)" \$2
}

main() {
	t 'the tool, and the fallbacks in its overlays' tool
	t "the generic overlay's parameters" generic_overlay
	t dts/README overlay_readme
	t chips.md manual
	t 'the binding' bindings
	finish
}
