# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# Installing, from a clone of the last commit: by packages, and by "make install"

# shellcheck source=selftests/vm/debian.sh
. "$TOP/selftests/vm/debian.sh"

CLONE=$SCRATCH/clone
SANDBOX=$TOP/selftests/release/sandbox

demo() { KERNEL=$1 MODULE=$2 run 0 "$TOP/selftests/vm/boot" "$TOP/selftests/vm/demo.sh"; }
headers() { realpath "$("$TOP/selftests/vm/kernel" "$1")/build"; }

building() {
	ok git clone -q "file://$TOP" "$CLONE"
	run 0 make -C "$CLONE" deb
	run 0 lintian --fail-on error "$CLONE"/build/deb/*.deb
}

# release_packages COMMIT DIR
release_packages() {
	mkdir "$SCRATCH/$1" && git -C "$TOP" archive "$1" | tar -x -C "$SCRATCH/$1" &&
		"$SCRATCH/$1/packaging/build-debs" "$2" || exit
}

# sandbox SCRIPT [ARGUMENT...]: as root, but on an overlay that keeps this machine as it is
sandbox() {
	run 0 as_root unshare --mount bash "$SANDBOX/$1.sh" "$CLONE/build/deb" "$(headers 6.1)" \
		"$(headers 6.12)" "${@:2}" && pr -t -o 2 <<<"$out"
}

# upgrading COMMIT SCRIPT
upgrading() {
	if ! git -C "$TOP" cat-file -e "$1^{commit}" 2>/dev/null; then
		skip "the commit $1 is not in this checkout; run 'git fetch --unshallow'"
		return
	fi
	run 0 cached "packages-$1" release_packages "$1"
	mkdir -p "$SCRATCH/upgraded"
	sandbox "$2" "$CACHE/packages-$1" "$SCRATCH/upgraded"
}

# after_upgrade KERNEL
after_upgrade() {
	[ -d "$SCRATCH/upgraded" ] || { skip 'there was no upgrade' && return; }
	ok "$TOP/selftests/vm/prepare" "$1"
	KERNEL=$1 MODULE=$(echo "$SCRATCH/upgraded/$1".*/lcdseg.ko) UPGRADED=$SCRATCH/upgraded \
		run 0 "$TOP/selftests/vm/boot" "$TOP/selftests/release/guests/upgraded.sh"
}

by_pip() {
	run 0 /usr/bin/python3 -m pip install -q --no-index --no-build-isolation --target "$SCRATCH/pip" \
		"git+file://$CLONE#subdirectory=tools/python"
	ok [ -e "$SCRATCH/pip/lcdseg/py.typed" ]
	LD_LIBRARY_PATH=$BUILD/host PYTHONPATH=$SCRATCH/pip LCDSEG_STATE_DIR=$SCRATCH \
		run 0 /usr/bin/python3 -c 'import lcdseg
lcd = lcdseg.open("virtual:vim-878"); lcd.number(1.5); print(lcdseg.__file__, lcd.message())'
	is "$out" "$SCRATCH/pip/lcdseg/__init__.py 1.5"
}

by_make() {
	local root="$SCRATCH/a root"
	local make=(make -s -j2 -C "$CLONE" "KDIR=$(headers 6.12)" CONFIG_DEBUG_INFO_BTF_MODULES=
		    "DESTDIR=$root" PREFIX=/opt/lcd)

	run 2 make -C "$CLONE" KDIR=/nowhere module && has "$err" 'no kernel headers in /nowhere'
	run 0 "${make[@]}"
	ok install -D /dev/null "$root/etc/kernel/postinst.d/zz-lcdseg"
	run 0 "${make[@]}" install
	is "$(find "$root/etc" -type f)" ''
	is "$(git -C "$CLONE" status --short)" ''
	run 0 "$root/opt/lcd/bin/lcdsegctl" overlay "$root/opt/lcd/share/lcdseg/glasses/vim-878.csv"
	LD_LIBRARY_PATH=$root/opt/lcd/lib PYTHONPATH=$root/opt/lcd/lib/python3/dist-packages \
		LCDSEG_STATE_DIR=$SCRATCH run 0 /usr/bin/python3 -c 'import lcdseg; lcdseg.open("virtual:vim-878")'
	ok grep -qx 'ExecStart=/opt/lcd/bin/lcdsegctl clock' "$root"/opt/lcd/lib/systemd/system/*
	demo 6.12 "$(echo "$root"/lib/modules/6.12*/updates/lcdseg.ko)"
	run 0 "${make[@]}" uninstall
	is "$(find "$root" ! -type d -o -name '*lcdseg*')" ''
}

# This checks the recipe's syntax and names. No service is started.
recipe_unit() {
	# shellcheck disable=SC2016 # these are the page's fences
	sed -n '/^```ini$/,/^```$/{/^```/d; s|^ExecStart=.*|ExecStart=/bin/true|; p}' \
		"$TOP/Documentation/recipes.md" >"$SCRATCH/dashboard.service"
	run 0 systemd-analyze verify --man=no "$SCRATCH/dashboard.service"
	is "$(grep dashboard <<<"$out$err")" ''
}

main() {
	export MAKEFLAGS=''
	host_install dkms git lintian pahole pkgconf python3-pip python3-wheel systemd

	t 'make deb, and lintian' building
	t 'a first install, and a purge' sandbox install
	t 'an upgrade of the tool from 1.0' upgrading 99d07c3 hooks
	t 'an upgrade from the last release' upgrading \
		"$(tail -n 1 "$TOP/selftests/release/releases")" upgrade
	t 'the display after that upgrade, on 6.1' after_upgrade 6.1
	t 'the display after that upgrade, on 6.12' after_upgrade 6.12
	t 'the Python package, by pip from a git URL' by_pip
	t 'make, make install and make uninstall' by_make
	t "the recipes' unit" recipe_unit
	finish
}
