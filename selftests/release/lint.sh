# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# Linters on all code, and type checkers on what ships

# shellcheck source=selftests/vm/debian.sh
. "$TOP/selftests/vm/debian.sh"

ROOT=$SCRATCH/root

# assert_silent COMMAND...: succeeds without a word
assert_silent() { run 0 "$@" && is "$out$err" ''; }

files() { git ls-files -co --exclude-standard -- "$@"; }

# The kernel's tree as checkpatch wants it: licences in git, and our binding
make_root() {
	local bindings=Documentation/devicetree/bindings

	mkdir -p "$ROOT/$bindings"
	cp "$source/$bindings/vendor-prefixes.yaml" "$bindings"/auxdisplay/* "$ROOT/$bindings"
	cp -r "$source/LICENSES" "$ROOT"
	git -C "$ROOT" init -q
	git -C "$ROOT" add LICENSES
	git -C "$ROOT" -c user.name=lint -c user.email=lint@example.org commit -qm licences
	find "$source" -mindepth 1 -maxdepth 1 ! -name Documentation ! -name LICENSES \
		-exec ln -st "$ROOT" {} +
}

# checkpatch IGNORED PATTERN...
checkpatch() {
	local ignored=$1
	shift

	# shellcheck disable=SC2046 # the names have no spaces
	assert_silent "$source/scripts/checkpatch.pl" "--root=$ROOT" --strict --terse --no-summary \
		--show-types ${ignored:+"--ignore=$ignored"} -f $(files "$@")
}

scripts() {
	local file

	for file in $(files); do
		! head -n 2 "$file" | grep -qE '^#!/bin/(ba|busybox )?sh|shellcheck shell=' || echo "$file"
	done >"$SCRATCH/scripts"
	ok grep -qx .ci/run "$SCRATCH/scripts"
	assert_silent xargs -a "$SCRATCH/scripts" shellcheck -x
}

# warnings KERNEL [MAKE ARGUMENT...]
warnings() {
	ok selftests/vm/kernel "$1" >/dev/null
	OUT=$SCRATCH/$1 run 0 selftests/vm/modules "$@" W=1
	is "$(grep -v '^# ' <<<"$out$err")" ''
	ok [ -s "$SCRATCH/$1/drivers/auxdisplay/lcdseg/lcdseg.ko" ]
}

tool_warnings() {
	assert_silent make -s -j2 -C tools "O=$SCRATCH/tools" 'CFLAGS=-O2 -Werror -Wshadow'
	assert_silent make -s -j2 -C selftests "OUTPUT=$SCRATCH/programs"
	assert_silent make -s -C dts "O=$SCRATCH/dts" "LCDSEGCTL=$SCRATCH/tools/lcdsegctl"
}

main() {
	local source kernel

	cd "$TOP" || return
	# Debian's Python is the one that has the modules.
	export MAKEFLAGS='' PATH=/usr/bin:$PATH
	host_install clang-tidy flake8 git mypy python3-git python3-ply shellcheck sparse
	source=$(selftests/vm/kernel source)
	make_root

	t 'checkpatch: the driver' checkpatch '' drivers include Documentation/devicetree \
		':!*/compat.h' ':!*/model/model.h'
	# Its compatible is for tests, and has no place among the bindings.
	t 'checkpatch: the simulator' checkpatch UNDOCUMENTED_DT_STRING selftests/sim
	# These have iterators, which use arguments as the kernel's own do. One tells kernels apart.
	t 'checkpatch: compat.h and model.h' checkpatch \
		LINUX_VERSION_CODE,CONSTANT_COMPARISON,MACRO_ARG_REUSE,MACRO_ARG_PRECEDENCE '*/compat.h' \
		'*/model/model.h'
	# User space has no __printf() and no __noreturn, but C's _Noreturn.
	t 'checkpatch: programs' checkpatch PREFER_DEFINED_ATTRIBUTE_MACRO,CAMELCASE \
		'tools/*.[ch]' 'examples/*.c' 'selftests/*.[ch]' ':!selftests/sim'
	t 'shellcheck' scripts
	t 'flake8' assert_silent flake8 --max-line-length 100 tools/python selftests examples
	t 'mypy' run 0 mypy --strict "--cache-dir=$SCRATCH/mypy" tools/python/lcdseg examples/dashboard.py
	# Sparse cannot see that guard() unlocks; lockdep checks the locks on the debug kernels.
	ALSO=selftests/bench/gap t 'W=1 and sparse: 6.12' warnings 6.12 C=1 CF=-Wno-context
	for kernel in 6.1 debug newest armhf amd64; do t "W=1: $kernel" warnings $kernel; done
	t 'kernel-doc' assert_silent "$source/scripts/kernel-doc" -none -Wall \
		drivers/auxdisplay/lcdseg/{.,*}/*.[ch] include/uapi/linux/lcdseg.h
	t 'compiler and dtc warnings: tool, test programs, overlays' tool_warnings
	t 'clang-tidy' run 0 make -s -C tools "O=$SCRATCH/tools" tidy
	finish
}
