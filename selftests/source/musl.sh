# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # the libraries set variables
#
# The library and the tool compile with musl. Debian has the other libraries only for
# glibc, so the symbols that the objects need are checked, and nothing is run.

# shellcheck source=selftests/vm/host.sh
. "$TOP/selftests/vm/host.sh"

OBJECTS=$SCRATCH/objects
INCLUDE=$SCRATCH/include

# The headers of the kernel and the other libraries, and of glibc's only argp.h
prepare() {
	mkdir -p "$INCLUDE/bits"
	ln -s /usr/include/{linux,asm-generic,csv.h,i2c,json-c,sensors,uni*[^d].h,unistring,argp.h} \
		"/usr/include/$(cc -print-multiarch)/asm" "$INCLUDE"
	: >"$INCLUDE/bits/floatn.h"
	# An empty archive stands for each library that the linker looks for.
	tee "$SCRATCH"/lib{csv,i2c,json-c,sensors,unistring}.a <<<'!<arch>' >/dev/null
}

compiles() {
	MAKEFLAGS='' run 0 make -s -C "$TOP/tools" "O=$OBJECTS" CC=musl-gcc CFLAGS=-Werror \
		"CPPFLAGS=-isystem $INCLUDE -D__THROW= -D__BEGIN_DECLS= -D__END_DECLS=" \
		"LDFLAGS=-L$SCRATCH" "$@"
}

# Prints the prefixes of the symbols that the objects need, beyond musl, GCC and libunistring.
foreign_prefixes() {
	local objects

	mapfile -t objects < <(find "$OBJECTS" -name '*.o')
	comm -23 <(nm -uj "${objects[@]}" | sort -u) <({
		nm -j --defined-only "${objects[@]}"
		nm -Dj --defined-only /lib/ld-musl-*.so.1
		nm -Dj --defined-only "$(cc -print-file-name=libunistring.so)"
		nm -j --defined-only "$(cc -print-libgcc-file-name)" 2>/dev/null
		echo _GLOBAL_OFFSET_TABLE_
	} | sort -u) | sed -E 's/([a-z])_.*/\1/' | uniq | xargs
}

library() {
	compiles "$OBJECTS/liblcdseg.so.1"
	is "$(foreign_prefixes)" 'csv i2c'
}

tool() {
	compiles "$OBJECTS/lcdsegctl" LDLIBS=-Wl,--unresolved-symbols=ignore-all
	is "$(foreign_prefixes | sed 's/ sensors//')" 'argp csv i2c json'
	# Later versions of musl declare only POSIX's, and in another header.
	is "$(find "$OBJECTS" -name '*.o' -exec nm -Au {} + | grep -w basename)" ''
}

main() {
	host_install musl-tools
	prepare
	t 'the library' library
	t 'the tool, which needs only argp besides' tool
	finish
}
