# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# What "make demo" makes of other hosts. The real apt reads mock configurations,
# whose archives are local directories, signed with keys that are made here.

# shellcheck source=selftests/vm/debian.sh
. "$TOP/selftests/vm/debian.sh"

HOST=$SCRATCH/host
KEYS=$SCRATCH/debian.gpg
WEB=file:$SCRATCH

# archive DIRECTORY KEY SUITE...
archive() {
	local suite dir

	for suite in "${@:3}"; do
		dir=$SCRATCH/$1/dists/$suite
		mkdir -p "$dir"
		gpg -q --clearsign -u "$2" -o "$dir/InRelease" <<-END
			Origin: Debian
			Codename: $suite
			Date: Sat, 10 Jun 2023 00:00:00 UTC
			Architectures: arm64
			Components: main
			SHA256:
			 $(sha256sum </dev/null | cut -d' ' -f1) 0 main/binary-arm64/Packages
		END
	done
}

make_archives() {
	local key

	export GNUPGHOME=$SCRATCH/gnupg
	mkdir -m 700 "$GNUPGHOME"
	for key in debian other; do
		gpg -q --batch --passphrase '' --quick-generate-key $key ed25519 sign never 2>/dev/null
	done
	gpg -q --export debian >"$KEYS"
	archive debian debian bookworm trixie trixie-backports
	archive debian-security debian bookworm-security
	archive updates debian bookworm-security
	archive lonely debian bookworm
	archive another other bookworm bookworm-security
	gpgconf --kill gpg-agent
}

# mock COMMAND SCRIPT
mock() { printf '#!/bin/sh\n%s\n' "$2" >"$HOST/bin/$1" && chmod +x "$HOST/bin/$1"; }

# host [SOURCE...]: a new host that has no package, and only notes what it is to install
host() {
	rm -rf "$HOST"
	mkdir -p "$HOST"/{bin,apt/{apt.conf.d,sources.list.d}}
	echo "Dir::Etc \"$HOST/apt\";" >"$HOST/apt.conf"
	printf '%s\n' "${@/#/deb }" >"$HOST/apt/sources.list"
	: >"$HOST/installed"
	mock dpkg-query :
	mock sudo 'exec "$@"'
	mock apt-get "case \"\$*\" in
		'-q update') ;;
		*' install '*) echo \"\$*\" | sed 's/.*recommends //' >>'$HOST/installed' ;;
		*) exec /usr/bin/apt-get \"\$@\" ;;
		esac"
}

architecture() {
	mock dpkg "[ \"\$1\" = --print-architecture ] || exec /usr/bin/dpkg \"\$@\"; echo $1"
}

on_host() {
	PATH=$HOST/bin:$PATH APT_CONFIG=$HOST/apt.conf LCDSEG_CACHE=$HOST/cache \
		LCDSEG_KEYRING=$KEYS "$@"
}

# call FUNCTION [ARGUMENT...]: in a shell of its own, which it may end
call() { (on_host "$@"); }

# assert_chooses MIRROR SECURITY-MIRROR
assert_chooses() {
	run 0 call sources_for bookworm
	is "${out//\/ / }" "deb [signed-by=$KEYS] $WEB/$1 bookworm main
deb [signed-by=$KEYS] $WEB/$2 bookworm-security main"
}

# assert_host_refused TEXT
assert_host_refused() {
	run 1 on_host "$TOP/selftests/vm/prepare" 6.12
	has "$err" "$1"
	is "$(cat "$HOST/installed")" ''
}

debian_12() {
	host "$WEB/debian bookworm main contrib" "$WEB/updates bookworm-security main"
	assert_chooses debian updates
	run 0 call sources_for trixie-backports
	is "$out" "deb [signed-by=$KEYS] $WEB/debian/ trixie-backports main"
	host "$WEB/debian oldstable main"
	assert_chooses debian debian-security
}

debian_13() {
	host
	printf 'Types: deb\nURIs: %s\nSuites: %s\nComponents: main\n\n' \
		"$WEB/debian" 'trixie trixie-updates' "$WEB/updates" trixie-security \
		>"$HOST/apt/sources.list.d/debian.sources"
	assert_chooses debian updates
}

third_party() {
	host "[trusted=yes] $WEB/another bookworm main" "$WEB/gone bookworm main" \
		"$WEB/another bookworm-security main" "$WEB/debian bookworm main"
	echo 'Acquire::AllowInsecureRepositories "true";' >>"$HOST/apt.conf"
	assert_chooses debian debian-security
	host "$WEB/another bookworm main"
	assert_host_refused "bookworm is not to be had from $WEB/another/. Set LCDSEG_MIRROR"
}

ubuntu() {
	host "$WEB/another noble main universe"
	assert_host_refused 'no source for Debian 12 or 13. Set LCDSEG_MIRROR'
	LCDSEG_MIRROR=$WEB/debian assert_chooses debian debian-security
	LCDSEG_MIRROR=$WEB/another assert_host_refused \
		"bookworm is not to be had from $WEB/another."
	LCDSEG_MIRROR=$WEB/lonely assert_host_refused 'Set LCDSEG_SECURITY_MIRROR'
	LCDSEG_MIRROR=$WEB/lonely LCDSEG_SECURITY_MIRROR=$WEB/updates assert_chooses lonely updates
}

without_apt() (PATH=/nowhere check_host)

unfit() {
	host "$WEB/debian bookworm main"
	architecture armhf
	assert_host_refused 'this one is armhf'
	architecture arm64
	mock getconf 'echo glibc 2.35'
	assert_host_refused 'not glibc 2.35'
	run 1 without_apt
	has "$err" 'needs a system with apt'
}

compilers() {
	host
	architecture arm64
	run 0 call install_compiler arm64 make
	run 0 call install_compiler amd64
	architecture amd64
	mock dpkg-query "printf '%s\n' 'installed gcc,' 'config-files libc6-dev,' \
		'installed libelf1t64,libelf1 (= 0.192)'"
	run 0 call install_compiler arm64 libelf1
	is "$(cat "$HOST/installed")" 'gcc libc6-dev make
gcc gcc-x86-64-linux-gnu libc6-dev libc6-dev-amd64-cross
gcc-aarch64-linux-gnu libc6-dev libc6-dev-arm64-cross'
}

kvm() {
	host
	touch "$HOST/kvm"
	architecture arm64
	mock setarch true
	run 0 call can_use_kvm "$HOST/kvm"
	run 1 call can_use_kvm "$HOST/none"
	LCDSEG_KVM=no run 1 call can_use_kvm "$HOST/kvm"
	mock setarch false
	run 1 call can_use_kvm "$HOST/kvm"
	mock setarch true
	architecture amd64
	run 1 call can_use_kvm "$HOST/kvm"
}

main() {
	unset LCDSEG_MIRROR LCDSEG_SECURITY_MIRROR LCDSEG_KVM
	make_archives

	t 'Debian 12, with and without security updates' debian_12
	t 'Debian 13, with deb822 sources' debian_13
	t "a third party's bookworm" third_party
	t 'Ubuntu, and the variables' ubuntu
	t 'hosts that cannot work' unfit
	t 'native and cross compilers, and renamed packages' compilers
	t 'KVM, on arm64 alone' kvm
	finish
}
