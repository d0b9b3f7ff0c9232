# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Bash completion, which reads lcdsegctl's own help

# offers WANTED WORD...: for the last word
offers() {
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

	t 'commands' offers 'text test' te
	t 'number' offers number nu
	t 'fonts' offers 'kernel legible' check --font ''
	t 'commands after a display' offers 'clear clock' -d front cl
	t 'commands after a bus and a table' offers scan --bus 1 --glass my.csv sc
	t 'commands after a chip select' offers scan --spi 0.0 sc
	t 'no commands for a table' offers tesla-4dr821b --glass te
	t 'the options that choose a display' offers --glass text --gl
	t 'options' offers --subaddresses overlay --sub
	t 'options with a dash' offers --keep-config setup --kee
	t 'rates' offers 'off fast medium slow' blink ''
	t 'patterns' offers 'on off' test o
	t 'banks' offers '0 1 flip' bank ''
	t 'states' offers 'on off' enable ''
	t 'alignments' offers 'left right' text --align ''
	t 'chips' offers 'ht16c21 ht16c22 ht16c23 ht1621 ht1622' setup --chip ht
	t 'known glasses' offers vim-878 setup --glass vim-8
	t 'the wizard' offers wizard setup --glass wiz
	t 'known glasses without the module' offers vim-878 text --glass vim-8
	t 'known glasses to check' offers vim-878 check vim-8
	t 'known glasses for an overlay' offers vim-878 overlay vim-8
	t 'files beside the known glasses' offers mine.csv check mi
	t 'the wizard is for setup alone' offers '' text --glass wiz
	finish
}
