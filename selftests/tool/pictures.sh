# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# The glass on a terminal and in SVG. There the shapes a to p are strokes in the binding's order,
# q to v are marks, w is a colon's upper dot, and x to z are the whole strokes A, D and G.

CTL=$BUILD/host/lcdsegctl
GLASSES=$TOP/dts/glasses

# layer CLASS: a word for each digit's shapes, for each text, and for each step of a bar
layer() {
	xmllint --noent --xpath "/*/*[@class='$1']" - <<<"$out" |
		sed 's/<use href="#\(.\)"\/>/\1/g; s/<path[^>]*>/ step /g; s/<[^>]*>/ /g' | xargs
}

# assert_svg LIT GLASS ARGUMENT...
assert_svg() { run 0 "$CTL" check --svg "$GLASSES/$2.csv" "${@:3}" && is "$(layer lit)" "$1"; }

known_glasses() {
	local table

	for table in "$GLASSES"/*.csv; do
		run 0 "$CTL" check --svg "$table"
		ok xmllint --noout - <<<"$out"
		is "$(layer blank)$err" ''
	done
}

meter() {
	assert_svg 'u bcq bexyz bcxyz bcfz m A' vim-332 --number -1.234mA
	is "$(layer blank)" 'cfq efq exy k M Ω V rc bat ac dh rh s1 s2'
	is "$err" 'Line 0 shows -1.234'
}

names() {
	run 0 "$CTL" check --svg - <<<$'chip,pcf85162\nS,BP0\n0,icon:<b>&lt;]]>ü\n1,icon:x\xef\xbf\xbf'
	is "$(xmllint --xpath 'string(/*/*[@class="lit"])' - <<<"$out")" '<b>&lt;]]>üx?'
}

# A PCA85132 has four rows of 40 columns. They must not overlap, and the last has to be in view.
grid() {
	local height

	printf 'chip,pca85132\nS,BP0\n0,-\n' >"$SCRATCH/bare.csv"
	LCDSEG_STATE_DIR=$SCRATCH run 0 "$CTL" -d "virtual:$SCRATCH/bare.csv" show --svg --frame c0
	is "$(layer lit)" 'step step'
	is "$(grep -o '<path d="M[^"]*' <<<"$out" | sort -u | wc -l)" 160
	height=$(xmllint --xpath 'string(/*/@height)' - <<<"$out")
	ok [ "$(grep -o '<path d="M[0-9]* [0-9]*' <<<"$out" | cut -d' ' -f3 | sort -n | tail -n 1)" \
		-ge $((height - 30)) ]
}

solid_lines() {
	local command="'$CTL' check '$GLASSES/tesla-4dr821b.csv' +7" ascii

	ascii=$(LC_ALL=C.UTF-8 sh -c "$command")
	has "$ascii" $'\n#  -+-       '
	is "$(LC_ALL=C script -qec "$command" /dev/null | tr -d '\r')" "$ascii"
	LC_ALL=C.UTF-8 run 0 script -qec "$command" /dev/null
	has "$(tr -d ' \r\n' <<<"$out")" '─┐│━━━━━││┃││┃┃││━╋━││┃┃││┃│││└─'
	has "$out" '[·] tilde   [█] minus'
}

# on_screen ROWS GLASS ARGUMENT...: sets $out to the picture of "check" on a terminal
on_screen() {
	local command="stty rows $1 cols 80; '$CTL' check '$GLASSES/$2.csv' ${*:3}"

	LC_ALL=${INK:-C} run 0 script -qec "$command" /dev/null
	out=$(tr -d '\r' <<<"$out" | sed -n '/^Line . shows/d; /^\(+=\|┌\)/,$p')
}

# Two rows stay free, for a remark and the prompt.
all_fit() {
	local table rows width

	for table in "$GLASSES"/*.csv; do
		INK=C.UTF-8 on_screen 24 "$(basename "$table" .csv)"
		read -r rows width < <(LC_ALL=C.UTF-8 wc -lL <<<"$out")
		is "${table##*/} $((rows >= 5 && rows <= 22 && width <= 80))" "${table##*/} 1"
	done
}

small_digits() {
	on_screen 24 t1t2 --number 1234 5 67.8°C 90%
	is "$(sed -n 8,13p <<<"$out")" "\
#          __     __     __    # [#] °C
#         |__       |   |__|   #
#         |__|      |o  |__|   #
#                 __     __    # [.] °C
#                |__|   |  |   # [#] %RH
#                 __|   |__|   #"
	on_screen 50 t1t2 8
	has "$out" '|     |'
}

units_beside() {
	on_screen 24 vim-332 --number 1.5mV
	is "$(sed -n 's/^#.*# \[#\] //p' <<<"$out" | xargs)" 'm V'
	is "$(grep '^\[' <<<"$out" | xargs)" '[.] rc [.] bat [.] ac [.] dh [.] rh [.] s1 [.] s2'
	run 0 "$CTL" check "$GLASSES/vim-332.csv" --number 1.5mV
	has "$out" '[#] v' && is "$(grep -c '^#.*\[' <<<"$out")" 0
}

main() {
	t 'each known glass fits a terminal of 80 by 24' all_fit
	t 'small digits, only where large ones do not fit' small_digits
	t 'units stand beside their line, but not in a pipe' units_beside
	t 'solid lines, only on a UTF-8 terminal' solid_lines
	t 'each known glass is all lit without a text' known_glasses
	t 'a sign, a half digit and units' meter
	t '14 strokes' assert_svg 'ikln jmx' vim-878 XT
	t '16 strokes' assert_svg ajmo dm8ba10 T
	t 'a comma' assert_svg 'bc bc bcr bc' lxd-h4235 111,1
	t 'a colon of two dots' assert_svg 'bc bcsw bc' gdc04212 11:1
	t "a point that is the colon's lower dot" assert_svg 'bc bcqw bc' ht1621-4-degree 11:1
	t 'that point alone' assert_svg 'bc bcq bc' ht1621-4-degree 11.1
	t 'a unit of two elements' assert_svg 'bc °C unit-a unit-c' lywsd03mmc --number 1°C
	t 'a glass without digits is a grid' grid
	t 'names stay text' names
	finish
}
