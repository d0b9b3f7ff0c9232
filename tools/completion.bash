# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Completion for lcdsegctl. Commands and options come from its own --help.

# _lcdsegctl_tables PROGRAM START: the tables that come with PROGRAM, whether it is installed
# or in its source tree, and the files in this folder. Paths are left to the shell.
_lcdsegctl_tables() {
	local top path

	[[ $2 != */* ]] || return
	compgen -f -- "$2"
	top=$(realpath "$(type -P "$1")" 2>/dev/null) || return
	top=${top%/*/*}
	for path in "$top"/{share/lcdseg,dts}/glasses/*.csv; do
		[[ ! -e $path ]] || basename "$path" .csv
	done
}

_lcdsegctl() {
	local command='' words='' route=() current previous head='' word i

	# Bash splits words at colons, as in virtual:vim-878, and replaces only the last part.
	local all=("${COMP_WORDS[@]:0:COMP_CWORD+1}") joined=()
	for ((i = 0; i < ${#all[@]}; i++)); do
		if [[ ${all[i]} = : || ($i -gt 0 && ${all[i - 1]} = :) ]]; then
			joined[-1]+=${all[i]}
		else
			joined+=("${all[i]}")
		fi
	done
	current=${joined[-1]} previous=${joined[-2]}
	[[ $current != *:* || ${all[-1]} = ?*:* ]] || head=${current%:*}:

	for ((i = 1; i < ${#joined[@]} - 1; i++)); do
		case ${joined[i]} in
		-d | --display | --bus | --spi | --gpios | --glass)
			route+=("${joined[@]:i:2}")
			i=$((i + 1))
			;;
		-*) ;;
		*) command=${command:-${joined[i]}} ;;
		esac
	done

	case $previous:$command:$current in
	-d:*:v* | --display:*:v*) words=$(_lcdsegctl_tables "$1" "${current#virtual:}" | sed 's/^/virtual:/') ;;&
	-d:* | --display:*) words+=$'\n'$("$1" list 2>/dev/null | cut -f1,5 | tr '\t' '\n') ;;
	--bus:*) words=$(compgen -G '/dev/i2c-*' | cut -d- -f2) ;;
	--spi:*) words=$(compgen -G '/dev/spidev*' | cut -dv -f3) ;;
	--glass:setup:*) words=$(_lcdsegctl_tables "$1" "$current"; echo wizard) ;;
	--glass:* | check:check:[!-]* | overlay:overlay:[!-]* | check:check: | overlay:overlay:)
		words=$(_lcdsegctl_tables "$1" "$current")
		;;
	# The refusal of an unknown chip lists the known ones.
	--chip:*) words=$("$1" scan --chip '' 2>&1 | sed -n '1s/.*: //p' | tr ' ' '\n') ;;
	--align:*) words=$'left\nright' ;;
	--font:*) words=$'kernel\nlegible' ;;
	--options:*) words=$(printf '%s\n' frame-inversion boost low-power vlcd-{pin,resistor} \
		retain-state-{suspended,shutdown}) ;;
	--write:*) words=$'shown\nhidden' ;;
	--mode:*) words=$'display\nbanks\nmask' ;;
	*:-*) words=$("$1" ${command:+"$command"} --help 2>/dev/null | grep -o -- '--[a-z][a-z-]*') ;;
	*::*) words=$("$1" --help | sed -n '/^Commands/,/^$/s/^  \([a-z]*\) .*/\1/p') ;;
	*:set:*)
		words=$(printf '%s=\n' number text blink
			"$1" "${route[@]}" icon 2>/dev/null | sed 's/\t.*/=/; h; s/^/icon:/p; g; s/^/needle:/')
		compopt -o nospace 2>/dev/null
		;;
	*:icon:* | --icon:*) words=$("$1" "${route[@]}" icon 2>/dev/null | cut -f1) ;;
	*:bank:* | *:blink:* | *:enable:* | *:test:*)
		words=$("$1" "$command" --help | sed '/^$/q' | tr -d '\n' |
			grep -o '\[[^][]*|[^][]*\]' | tr '][|' '\n' | grep -v '[[:upper:]]') ;;
	esac

	# Names come from the device tree, so they must not pass through compgen -W.
	COMPREPLY=()
	while IFS= read -r word; do
		[[ -z $word || $word != "$current"* ]] || COMPREPLY+=("$(printf %q "${word#"$head"}")")
	done <<<"$words"
}
complete -o default -F _lcdsegctl lcdsegctl
