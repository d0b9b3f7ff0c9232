# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Where text goes on glasses with half digits, signs, and absent or shared elements.
# In these frames byte N is digit N, with the strokes a to g and then its point.

export CLOCK=instructions

NO='0xffff 0xffff'

# strokes N: the property for a whole digit in byte N
strokes() {
	local left=$((2 * $1)) right=$((2 * $1 + 1))

	echo "segments = <$left 0 $left 1 $left 2 $left 3 $right 0 $right 1 $right 2>;"
}

# pointed N: the same, with a point
pointed() { echo "$(strokes "$1") decimal-point = <$((2 * $1 + 1)) 3>;"; }

tree() {
	# Byte 4 has a minus, the upright of a plus, and a degree sign after the last digit.
	display meter pcf85162 4 0 "$(digits digits \
		"segments = <$NO 0 1 0 1 $NO $NO $NO $NO>; decimal-point = <1 3>;
		minus = <8 0>; plus = <8 0 8 1>;" \
		"$(pointed 1)" "$(pointed 2)" "$(strokes 3) degree = <8 2>;")
		$(leds 'reg = <8 0>; label = "minus";')"
	display clock pcf85162 4 0 "$(digits digits \
		"$(strokes 0)" "$(strokes 1) colon = <8 0 8 1>;" "$(strokes 2)" "$(strokes 3)")"
	display tied pcf85162 4 0 "$(digits digits \
		'segments = <0 0 0 1 0 2 0 0 1 0 1 1 1 2>;' "$(strokes 1)" "$(strokes 2)")"
	display right pcf85162 4 0 "$(digits digits "$(pointed 0)" "$(pointed 1)" "$(strokes 2)")
		digits { align = \"right\"; };"
	display large_half pcf85162 4 0 "$(digits digits \
		"segments = <$NO 0 1 0 2 $(yes "$NO" | head -n 11 | xargs)>;" "$(strokes 1)")"
	display points pcf85162 4 0 "$(digits digits \
		"$(pointed 0)" "$(pointed 1)" "$(pointed 2)" "$(pointed 3)")"
}

# assert_text TEXT FRAME: and it stands still
assert_text() {
	set_attr message "$1"
	assert_glass "$2" || fail "for '$1'"
	assert_idle 2000
}

half_digit() {
	use_display meter
	assert_attr align right
	assert_text 1.234 '41 da f2 66'
	assert_text 23.4 '00 da f3 66'
	assert_text 7 '00 00 00 e0'
	set_attr align left
	assert_glass '00 e0'
	assert_text 17 '40 e0'
	use_display large_half
	assert_text 17 '60 e0'
}

# With this font a 1 stands on the left, where the half digit has no strokes.
font_decides_scrolling() {
	use_display meter
	assert_text 1234 '40 da f2 66'
	cat "$LCD/map_seg7" >/tmp/usual
	cp /tmp/usual /tmp/font
	printf '\060' | dd of=/tmp/font bs=1 seek=49 conv=notrunc status=none
	ok cp /tmp/font "$LCD/map_seg7"
	within 2 glass_is '00 da f2 66'
	ok cp /tmp/usual "$LCD/map_seg7"
	assert_glass '40 da f2 66'
	assert_idle 2000
}

signs() {
	use_display meter
	assert_text -1.234 '41 da f2 66 80'
	assert_text +5 '00 00 00 b6 c0'
	assert_text -.5 '00 00 01 b6 80'
	assert_text -,5 '00 00 01 b6 80'
	assert_text 5 '00 00 00 b6'
	assert_text -C '00 00 02 9c'
	use_display clock
	assert_text -5 '02 b6'
}

degrees() {
	use_display meter
	set_attr align left
	assert_text 23° '00 00 da f2 20'
	assert_text 1°C '40 c6 9c'
}

shared_with_an_icon() {
	use_display meter
	set_led minus brightness 1
	assert_text 5 '00 00 00 b6 80'
	assert_text '' '00 00 00 00 80'
	assert_text -5 '00 00 00 b6 80'
	assert_text 5 '00 00 00 b6'

	# A raw write ends the message, but its minus must not stay for the next.
	set_attr message -5
	set_attr element '2 0 1'
	assert_text 7 '00 00 00 e0'
	set_attr message -5
	set_attr clear 1
	set_led minus brightness 1
	assert_text 7 '00 00 00 e0 80'
}

marks_meet() {
	use_display clock
	assert_attr align left
	assert_text 6:40 '00 be 66 fc c0'
	assert_text '1:2 ' '00 60 da 00 c0'
	set_attr align right
	assert_text 1:2 '00 60 da 00 c0'
	assert_text 42 '00 00 66 da'
	assert_text '42 ' '00 66 da'
}

standing_in() {
	use_display clock
	assert_text 29.65 'da f6 be b6 c0'
	assert_text 1.5 '60 08 b6'
	use_display points
	assert_text 12:34 '60 db f2 66'
	assert_text 1:2 '60 12 da'
	set_attr align right
	assert_glass '00 60 12 da'
}

tied_strokes() {
	use_display tied
	assert_text 23 'ca f2'
	assert_text 73 '00 e0 f2'
}

alignment() {
	use_display right
	assert_attr align right
	assert_text 1 '00 00 60'
	set_attr write_bank hidden
	set_attr message 7
	set_attr align left
	assert_glass 60
	set_attr bank 1
	assert_glass e0
	assert_refused align centre
	assert_attr align left
}

wiring() { use_display meter && ok chardev marks && ok /32/chardev marks; }

main() {
	no_refreshes
	t 'a half digit' half_digit
	t 'a new font starts and ends scrolling' font_decides_scrolling
	t 'signs' signs
	t 'degree marks' degrees
	t 'an element that is also an icon' shared_with_an_icon
	t 'text moves to where its marks are' marks_meet
	t 'points and colons stand in only to avoid scrolling' standing_in
	t 'tied strokes' tied_strokes
	t 'align' alignment
	t 'the ioctls tell the wiring' wiring
	finish
}
