# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# Real glasses, from their pin tables through "lcdsegctl overlay" and the driver.
# Each frame is what the source's own driver or sheet implies. The wiring was
# worked out from those sources, not from hardware, and is model-labelled.

# each FIRST STEP 'DIGIT...' ROW...: the ROWs for each digit, which stands for n in them
each() {
	local column="$1" step="$2" digits="$3" digit row
	shift 3

	for digit in $digits; do
		for row; do
			echo "$column,$row" | sed "s/n/$digit/g"
			column=$((column + step))
		done
	done
}

# glass BUS BACKPLANES: a PCF85162 with the table on standard input
glass() {
	{ echo chip,pcf85162 && cat; } >"$FILES/$1.csv"
	table_display "$1" pcf85162 "$2" 0 2>/dev/null
}

lumex_with() { sed "/^chip/d; $1" "$TOP/dts/glasses/lumex-s401m16kr.csv"; }

tree() {
	glasses
	shipped meter pcf85162 4 vim-332
	shipped lumex pcf85162 4 lumex-s401m16kr
	shipped gdc04212 pcf85162 4 gdc04212
	shipped gdc0689 pcf85162 4 gdc0689
	shipped thermometer bu9792 4 lywsd03mmc
	shipped shield pca8561 4 pca8561ahn-ard

	lumex_with 's/^lines.*/rotate,180/' | glass turned 4
	lumex_with 's/COL/4DP/' | glass points 4
	lumex_with 's/[1-3]DP/-/g' | glass colon 4

	# The VIM-332 as its demo names the strokes, from the right
	glass typed 4 <<-END
		order,right-to-left
		S,1,2,3,6,11,21,22,23
		COM0,-,-,s3a,s2a,s3b,s2b,s1a,s1b
		COM1,-,-,s3f,s2f,s3g,s2g,s1f,s1g
		COM2,4MINUS,s4bc,s3e,s2e,s3c,s2c,s1e,s1c
		COM3,-,s4dp,s3d,s2d,s3dp,s2dp,s1d,-
	END

	# Casio F-91W, from joeycastillo/Sensor-Watch
	glass watch 3 <<-END
		lines,2,2,6
		missing,3F
		S,0,1,2,3,4,5,6,7,8,9,10,11
		COM0,8D,8C,9E,9D,9C,10E,10D,4A,4F,3B,3E,2A
		COM1,8E,8G,9F,9G,10F,10G,10C,4B,4G,3ADG,lap,2BC
		COM2,8F,8A,9A,9B,10A,10B,4D,4C,4E,3C,8B,2D
		S,12,13,14,15,16,17,18,19,20,21,22,23
		COM0,-,1A,1F,-,bell,signal,5E,5C,6E,6D,7A/7D,7C
		COM1,2E/2F,1B,-,1G,6COL,6F,5A/5D,5G,6G,6C,7E,7G
		COM2,2G,1C,1E,1D,icon:24H,pm,5F,5B,6A,6B,7F,7B
	END

	# A clock whose colon has the point for its lower dot, from petrkr/SegLCDLib
	glass dots 4 <<-END
		S,0,1,2,3,4,5,6,7
		BP0,1A,1B,1C,1D,1E,1F,1G,1DP
		BP1,2A,2B,2C,2D,2E,2F,2G,2DP/2COL
		BP2,3A,3B,3C,3D,3E,3F,3G,2COL
		BP3,4A,4B,4C,4D,4E,4F,4G,degree
	END

	# STM32L-Discovery, from apache/nuttx
	glass discovery 4 <<-END
		strokes,G=G1,M=G2,J=I,K=J,Q=K,P=L,N=M
		S,COM3,COM2,COM1,COM0
		$(each 0 1 '1 2 3 4' nN,nP,nD,nE nDP,nCOL,nC,nM)
		$(each 8 1 '5 6' nN,nP,nD,nE -,-,nC,nM)
		$(each 12 1 '6 5 4 3 2 1' nJ,nK,nA,nB nH,nQ,nF,nG)
	END

	# VIM-878 in a tachometer; which stroke is which is inferred from a VIM-828 font
	glass tachometer 4 <<-END
		strokes,J=G1,N=G2,I=H,H=I,G=J
		S,COM0,COM1,COM2,COM3
		$(each 0 1 '1 2 3 4 5 6 7 8' nM,nN,nG,nH DPn,nC,nB,nA)
		$(each 31 -1 1 nD,nE,nF nL,nK,nJ,nI)
		$(each 29 -2 2 nD,nE,nF nL,nK,nJ,nI && each 28 -2 3 nD,nE,nF nL,nK,nJ,nI)
		$(each 25 -1 '4 5 6 7 8' nD,nE,nF nL,nK,nJ,nI)
	END

	# Three digits, from leap.tardate.com's Lcd3Digit
	glass three 4 <<-END
		bias,half
		| S | 10 - COM1 | 9 - COM2 | 8 - COM3 | 7 - COM4 |
		|---|---|---|---|---|
		$(each 0 1 '3 2 1' ,nC,nB,nA nD,nE,nG,nF | sed 's/^/,/' | tr , '|')
	END
}

# frames BUS [FILE TEXT FRAME]...: each on a cleared display
frames() {
	use_display "$1"
	shift
	while [ $# != 0 ]; do
		set_attr clear 1
		set_attr "$1" "$2"
		assert_glass "$3"
		shift 3
	done
}

# two_lines BUS TEXT TEXT FRAME
two_lines() {
	use_display "$1"
	set_attr message "$2"
	set_attr line1/message "$3"
	assert_glass "$4"
}

fourteen() {
	use_display vim
	set_attr message ANYTHING
	assert_lit /glasses/vim-878.csv '1:A,B,C,E,F,G1,G2 2:B,C,E,F,H,M 3:H,J,L 4:A,I,L
		5:B,C,E,F,G1,G2 6:A,D,I,L 7:B,C,E,F,H,M 8:A,C,D,E,F,G2'
	set_attr message '°.'
	assert_lit /glasses/vim-878.csv 1:A,B,F,G1,G2,DP
	ok [ ! -e "$LCD/map_seg7" ]
}

meter() {
	frames "$1" message -1.234 '02 3b 00 90 00 0c 00 00 00 00 0e 4e' \
		message 123.4 '00 2b 00 90 00 0c 00 00 00 00 0f 4e' \
		message 23.4 '00 0b 00 90 00 0c 00 00 00 00 0f 4e'
}

tesla() {
	frames tesla message -12.34 '40 60 db f2 66' message +12.34 '60 60 db f2 66' \
		message 12:34 '01 60 da f2 66'
	set_attr clear 1
	set_led :minus brightness 1 && sync_display && assert_glass 40
	set_led :plus-bar brightness 1 && sync_display && assert_glass 60
}

lumex() {
	frames lumex message 12:34 '06 e3 a7 3e' message 6:40 '00 f5 36 df'
	set_attr align right
	set_attr message 42
	assert_glass '00 00 36 e3'
}

# The last frame is that of its public driver for 23.4 over 45.
thermometer() {
	frames thermometer message 102.5 '00 00 00 00 00 00 00 6d 00 00 db bf' \
		message 5.5 '00 00 00 00 00 00 00 6d 00 00 7d' \
		message 23.4 '00 00 00 00 00 00 00 e4 00 00 f9 cb'
	set_attr line1/message 45
	assert_glass '00 00 6d e4 00 00 00 e4 00 00 f9 cb'
}

# That driver lights bits 5 and 7 of its third byte for Celsius, and 5 and 6 for Fahrenheit.
units() {
	frames thermometer number 23.44°C '00 00 00 00 00 00 05 e4 00 00 f9 cb' \
		number 23.4°F '00 00 00 00 00 00 06 e4 00 00 f9 cb' \
		line1/number 45% '00 00 7d e4'
	frames meter number -1.234kΩ '32 3b 00 90 00 0c 00 00 00 00 0e 4e'
	set_attr number 123.4mV
	assert_glass '40 2b 00 90 00 0c 00 00 20 00 0f 4e'
}

# The bytes are those of NXP's driver for TEST. Its E has both halves of the middle bar.
shield() {
	local table=/glasses/pca8561ahn-ard.csv

	use_display shield
	run 0 i2ctransfer -fy "$ADAPTER" w13@0x38 4 0x46 0x64 0 0x90 9 0 0x30 6 0 0x18 0x81 0
	assert_lit $table '1:A,I,L 2:A,D,E,F,G1,G2 3:A,C,D,F,G1,G2 4:A,I,L'
	use_display shield
	set_attr message TX.S/
	assert_lit $table '1:A,I,L 2:H,J,K,M,DP 3:A,C,D,F,G1,G2 4:J,K'
}

sequence_of_dots() {
	use_display gdc04212
	set_attr message 1.1.1.1
	assert_glass '16 06 16 16'
	set_attr message 111.1
	assert_glass '06 06 06 16'
	set_attr message 11:11
	assert_glass '06 16 06 06'
}

main() {
	no_refreshes
	t 'LXD H4235' two_lines lxd 1234.56 123,456 '0c b6 9e cd da fa 00 00 cb 69 ec cd af a8'
	t 'instrument' two_lines instrument 12:34 123.456 '06 e3 a7 3e 00 0a fa d6 c0 0f 5c 76'
	t 'flow meter' frames flow message ' 1234567' '00 00 00 00 00 00 03 01 3a dc 65 17 8b ed'
	t 'car radio' frames car message HELLO '00 00 00 00 00 00 99 99 01 19 01 19 09 9d b0 0d'
	t 'VIM-878' fourteen
	t 'VIM-332' meter meter
	t 'VIM-332, as its demo writes it' meter typed
	t 'LYWSD03MMC' thermometer
	t 'the units of the LYWSD03MMC and the VIM-332' units
	t 'PCA8561AHN-ARD' shield
	t 'F-91W' frames watch line2/message 12:3459 '39 ee f0 00 80 00 40 5f 67' \
		line1/message 29 '00 00 0f da'
	t 'a colon of two dots' frames dots message 12.34 '6f b6 41 74' message 12:34 '6f b6 41 76'
	t 'Tesla 4DR821B, with its signs and its LEDs' tesla
	t 'STM32L-Discovery' frames discovery message MAX:4.8 '84 8c 12 0d cc 00 00 cc 8c 23 cc a5'
	t 'VIM-878 in a tachometer' frames tachometer message TAX '11 47 a0 00 00 00 00 00 00 00 00 00 00 52 06 80'
	t 'Lumex S401M16KR' lumex
	t 'the Lumex upside down' frames turned message 12:34 '74 f1 e3 58'
	t 'the Lumex with no colon' frames points message 12:34 '06 eb a7 36'
	t 'the Lumex with no points' frames colon message 29.65 'e3 b7 f5 bd'
	t 'GDC04212, whose sheet numbers its dots in sequence' sequence_of_dots
	t 'GDC0689' frames gdc0689 line1/message 1234.56 '00 00 00 00 00 00 06 7c 5e 00 c7 da fa'
	t 'three digits' frames three message 123 '7a 3e 60'
	finish
}
