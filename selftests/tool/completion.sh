# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Bash completion, which reads lcdsegctl's own help

# assert_offers WANTED WORD...: for the last word
assert_offers() {
	local wanted=$1
	shift

	COMP_WORDS=(lcdsegctl "$@") COMP_CWORD=$#
	_lcdsegctl "$SCRATCH/bin/lcdsegctl"
	is "${COMPREPLY[*]}" "$wanted"
}

main() {
	# shellcheck source=tools/completion.bash
	. "$TOP/tools/completion.bash"
	install -D "$BUILD/host/lcdsegctl" "$SCRATCH/bin/lcdsegctl"
	install -Dt "$SCRATCH/share/lcdseg/glasses" "$TOP"/dts/glasses/*.csv

	mkdir "$SCRATCH/work"
	cd "$SCRATCH/work" || return
	touch mine.csv

	t 'commands' assert_offers 'text test' te
	t 'number' assert_offers number nu
	t 'fonts' assert_offers 'kernel legible' check --font ''
	t 'commands after a display' assert_offers 'clear clock' -d front cl
	t 'commands after a bus and a table' assert_offers scan --bus 1 --glass my.csv sc
	t 'commands after a chip select' assert_offers scan --spi 0.0 sc
	t 'no commands for a table' assert_offers tesla-4dr821b --glass tes
	t 'the options that choose a display' assert_offers --glass text --gl
	t 'options' assert_offers --subaddresses overlay --sub
	t 'options with a dash' assert_offers --keep-config setup --kee
	t 'rates' assert_offers 'off fast medium slow' blink ''
	t 'patterns' assert_offers 'on off' test o
	t 'banks' assert_offers '0 1 flip' bank ''
	t 'states' assert_offers 'on off' enable ''
	t 'alignments' assert_offers 'left right' text --align ''
	t 'table options' assert_offers retain-state-shutdown overlay --options retain-state-sh
	t 'chips' assert_offers 'ht16c21 ht16c22 ht16c23 ht1621 ht1622' setup --chip ht
	t 'the list of known glasses' assert_offers --known list --k
	t 'known glasses' assert_offers vim-878 setup --glass vim-8
	t 'virtual displays' assert_offers vim-878 -d virtual : vim-8
	export LCDSEG_STATE_DIR=$SCRATCH
	t 'keys of a screen' assert_offers 'number= needle:battery=' -d virtual : pdc-6x1 set n
	t 'icons of a screen' assert_offers battery= -d virtual : pdc-6x1 set icon :
	t 'the wizard' assert_offers wizard setup --glass wiz
	t 'known glasses without the module' assert_offers vim-878 text --glass vim-8
	t 'known glasses to check' assert_offers vim-878 check vim-8
	t 'known glasses for an overlay' assert_offers vim-878 overlay vim-8
	t 'files beside the known glasses' assert_offers mine.csv check mi
	t 'the wizard is for setup alone' assert_offers '' text --glass wiz
	finish
}
