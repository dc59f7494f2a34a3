#!/bin/bash
# small_image.sh PWB [ZLIB_FOLDER]: try the image "pwb, busybox and a C compiler".
#
# It makes a root of PWB, busybox, tcc and the C library's files. In it, zlib is configured, built
# and tested with pwb's make, and then a program is built with lex, yacc and pwb's libraries. zlib
# is by default Debian's source package. $BUSYBOX names another busybox than the one on PATH.
#
# It needs Debian's tcc and libc6-dev, a busybox, and root's rights, for chroot.
set -euo pipefail

fail() {
  echo "small_image: $*" >&2
  exit 1
}

download_zlib() {
  env -C "$scratch" "$(realpath "$(dirname "$0")")/../../multicall/toolchain/debian_source.sh" zlib
  cp -R "$scratch/zlib/." "$1"
}

copy_packages() {
  dpkg-query --listfiles "$@" | grep '^/' | grep -v -e /usr/share -e /gconv -e '^/etc' |
    while read -r path; do [[ -d $path ]] || echo "${path#/}"; done |
    tar -C / -cf - --files-from=- | tar -C "$root" -xf -
}

inside() {
  env -i PATH=/usr/local/bin:/bin:/usr/bin "$chroot" "$root" "$@"
}

make_root() {
  local architecture
  architecture=$(dpkg --print-architecture)
  mkdir -p "$root"/{bin,dev,tmp,usr/local/bin,work/zlib}
  mknod -m 666 "$root/dev/null" c 1 3
  copy_packages tcc {libc6,libc6-dev,linux-libc-dev}":$architecture"
  ln -s tcc "$root/usr/bin/cc"
  cp "$busybox" "$root/bin/busybox"
  for name in $("$busybox" --list); do [[ $name == busybox ]] || ln -s busybox "$root/bin/$name"; done
  cp "$pwb" "$root/usr/local/bin/pwb"
  inside pwb --install --aliases /usr/local/bin
}

# step TITLE SCRIPT: the script's output is shown only if it fails.
step() {
  if ! inside sh -ec "$2" >"$scratch/log" 2>&1 </dev/null; then
    tail -n 30 "$scratch/log" >&2
    fail "$1: failed"
  fi
  echo "$1: passed"
}

if [[ ! -x ${1-} || $# -gt 2 ]]; then
  sed -n '2,/^set /s/^# \?//p' "$0" >&2
  exit 2
fi
pwb=$(realpath "$1")
busybox=${BUSYBOX:-$(command -v busybox)} || fail 'there is no busybox on PATH'
chroot=$(PATH=/usr/sbin:/sbin:$PATH command -v chroot)
((EUID == 0)) || fail 'chroot needs the rights of root'
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
root=$scratch/root

make_root
if (($# == 2)); then cp -R "$2/." "$root/work/zlib"; else download_zlib "$root/work/zlib"; fi
cp -R "$(dirname "$0")/../../docs/examples/calc" "$root/work"

for tool in awk bc dc sed; do
  owner=$(inside sh -c "$tool --version 2>&1 | grep -q pwb && echo pwb || echo busybox")
  echo "this sh runs $owner's $tool"
done
step "pwb's make, and its awk by its path" 'make --version | grep pwb; /usr/local/bin/awk --version | grep pwb'
step 'zlib configures' 'cd /work/zlib; CC=tcc AR="tcc -ar" ./configure --static'
step 'zlib builds' 'cd /work/zlib; make -j2; test -s libz.a'
step "zlib's tests" 'cd /work/zlib; make test >result; grep "zlib test OK" result'
step 'the C libraries' 'pwb --install-libs /usr/local; cd /work
  printf "%%%%\n[0-9]+ putchar(35);\n" >digits.l; make digits LDLIBS=-ll
  echo a12b | ./digits | grep -x "a#b"
  echo "#include <curses.h>
    int main(void) { initscr(); addstr(\"drawn\"); refresh(); return endwin(); }" >draw.c
  make draw LDLIBS=-lcurses; TERM=vt220 ./draw | grep drawn'
step 'the calculator of the examples' 'cd /work/calc; make; echo "6 * 7" | ./calc | grep -x 42'
