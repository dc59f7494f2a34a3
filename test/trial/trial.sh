#!/bin/bash
# trial.sh PWB [NAME...]: build real source trees with the GNU tools, then with pwb in their place.
# The results must be the same. The trees come from Debian's packages; by default all are tried.
#
#   autotools  libltdl: autoreconf, configure, make, and a second make with nothing to do
#   binutils   configure and build ld with regenerated parsers, which then links a program
#   kernel     Linux tinyconfig, to the same vmlinux byte for byte
#
# These two repeat a trial with an option of make's, and must give the GNU tools' result too.
#
#   binutils-checksum  then no object is compiled after a touch of every source, but is after new CFLAGS
#   kernel-journal     the second run compiles nothing, as without it
set -euo pipefail
cache=${TMPDIR:-/tmp}/pwb-trial-$UID
linux=$cache/linux-source-6.1
binutils=$cache/binutils-2.40
jobs=-j$(nproc)

# shellcheck disable=SC2317 # Called from the trials.
unpack() {
  [[ -e $2/.unpacked ]] && return
  tar -C "$cache" -xf "$1"
  touch "$2/.unpacked"
}

# Each trial runs in an empty folder, logs to standard error and prints what is compared.
# shellcheck disable=SC2317 # Called by name.
trial_autotools() {
  libtoolize --quiet --copy --ltdl=ltdl >&2
  cd ltdl
  autoreconf --force --install >&2
  cat configure
  ./configure >&2
  make "$jobs" >&2
  cat config.h libltdlc.la
  touch stamp
  make >&2
  find . -type f -newer stamp
}

# shellcheck disable=SC2317 # Called by name.
trial_binutils() {
  unpack /usr/src/binutils/binutils-2.40.tar.xz "$binutils"
  cp -a "$binutils" source
  rm -f source/ld/{ldgram.[ch],ldlex.c,deffilep.[ch]}
  mkdir build
  cd build
  ../source/configure --disable-nls --disable-werror CFLAGS=-O0 MAKEINFO=true >&2
  make "$jobs" "${options[@]}" all-ld MAKEINFO=true >&2
  ld/ld-new --verbose
  echo 'void _start(void) { for (;;) ; }' | cc -c -xc -o start.o -
  ld/ld-new -o linked start.o
  sha256sum linked
  ((${#options[@]})) || return 0
  touch stamp
  find ../source -regex '.*\.\([chyl]\|def\|em\|sc\)' -exec touch -r stamp {} +
  make "$jobs" "${options[@]}" all-ld MAKEINFO=true >&2
  find . -name '*.o' -newer stamp
  make "$jobs" "${options[@]}" all-ld MAKEINFO=true CFLAGS='-O0 -DCHANGED' >&2
  find ld bfd libiberty -name '*.o' ! -newer stamp
}

# shellcheck disable=SC2317 # Called by name.
trial_kernel() {
  unpack /usr/src/linux-source-6.1.tar.xz "$linux"
  export KBUILD_BUILD_TIMESTAMP=@0 KBUILD_BUILD_USER=user KBUILD_BUILD_HOST=host KBUILD_BUILD_VERSION=1
  make -C "$linux" O="$PWD" tinyconfig >&2
  make -C "$linux" O="$PWD" "$jobs" "${options[@]}" vmlinux >&2
  sha256sum .config vmlinux
  touch stamp
  make -C "$linux" O="$PWD" "$jobs" "${options[@]}" vmlinux >&2
  find . -name '*.o' -newer stamp
}

# run NAME SIDE [OPTION]: both sides use the same paths, so that nothing differs but the tools. The trial
# has a shell of its own, since a caller's `||` would turn off `set -e` in a function.
run() {
  local result=$cache/$1.$2 work=$cache/work-$1 options=("${@:3}")
  rm -rf "$work"
  mkdir "$work"
  env -C "$work" -u MAKEFLAGS -u PWB_MAKEFLAGS -u MAKELEVEL LC_ALL=C PATH="$cache/bin-$1:/usr/bin:/bin" M4=m4 \
    bash -euo pipefail -c "$(declare -f && declare -p cache linux binutils jobs options); trial_$1" \
    >"$result.new" 2>"$result.log" </dev/null && mv "$result.new" "$result" && return
  echo "$1: failed with the $2 tools; see $result.log"
  return 1
}

# compare PWB NAME [OPTION]: the GNU tools' result is kept for the next run.
compare() {
  local links=$cache/bin-$2 side=pwb${3-} name
  rm -rf "$links"
  mkdir -p "$links"
  if [[ ! -e $cache/$2.gnu ]]; then
    printf '#!/bin/sh\nexec bison -y -Wno-yacc "$@"\n' >"$links/yacc"
    chmod +x "$links/yacc"
    run "$2" gnu || return
  fi
  for name in make gmake awk gawk nawk sed lex flex yacc bison bc m4 gm4; do ln -sf "$1" "$links/$name"; done
  run "$2" "$side" "${@:3}" || return
  diff "$cache/$2.gnu" "$cache/$2.$side" && echo "${*:2}: same as the GNU tools' result"
}

if [[ ! -x ${1-} ]]; then
  sed -n '2,/^set /s/^# \?//p' "$0" >&2
  exit 2
fi
pwb=$(realpath "$1")
shift
(($#)) || set -- autotools binutils kernel binutils-checksum kernel-journal
status=0
for trial; do
  case $trial in
    autotools | binutils | kernel) compare "$pwb" "$trial" ;;
    binutils-checksum | kernel-journal) compare "$pwb" "${trial%-*}" "--${trial#*-}" ;;
    *) echo "trial: no trial named $trial" >&2 && exit 2 ;;
  esac || status=1
done
exit "$status"
