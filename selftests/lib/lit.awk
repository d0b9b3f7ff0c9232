# SPDX-License-Identifier: GPL-2.0
#
# awk -F, -f lit.awk TABLE.csv GLASS: what a person would see lit, given the true
# wiring as a plain pin table, and a frame from the simulator. A symbol goes by
# its name, without its units.

NR == FNR {
	if ($1 ~ /^[0-9]+$/)
		for (i = 2; i <= NF; i++) {
			sub(/\/[0-9]+UNIT:.*/, "", $i)
			name[$1 * backplanes + i - 2] = $i
		}
	else if ($1 == "S")
		backplanes = NF - 1
	next
}

{
	gsub(/ /, "")
	for (i = 0; i < length($0); i++) {
		nibble = index("123456789abcdef", substr($0, i + 1, 1))
		for (bit = 3; nibble; bit--) {
			if (nibble % 2 && name[4 * i + bit] != "")
				print name[4 * i + bit]
			nibble = int(nibble / 2)
		}
	}
}
