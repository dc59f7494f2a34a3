#!/bin/bash
# build.sh PROCESSOR FOLDER: make FOLDER/PROCESSOR, a musl system root and a Meson cross file.
# build.sh --packages PROCESSOR: name the Debian packages that this needs.
#
# Debian's g++ for that processor does the compiling. Everything that knows the C library is built
# here from Debian's source packages, against musl's headers: musl, GCC's unwinder, libstdc++ and
# Abseil. Only GCC's start files and libgcc, which is arithmetic, are taken as Debian built them.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)

# Sets the GNU name, Meson's name, the byte order, qemu's name and the flags of a processor.
describe() {
  endian=little qemu=$1 family=$1 flags=()
  case $1 in
    x86_64 | aarch64 | riscv64) triple=$1-linux-gnu ;;
    s390x) triple=$1-linux-gnu endian=big ;;
    armv7) triple=arm-linux-gnueabihf family=arm qemu=arm ;;
    # The x87 unit would round twice, and so give other results.
    i686) triple=$1-linux-gnu family=x86 qemu=i386 flags=(-msse2 -mfpmath=sse) ;;
    *)
      echo "no such processor: $1; there are x86_64, i686, armv7, aarch64, riscv64 and s390x" >&2
      exit 2
      ;;
  esac
}

runs_here() {
  [[ $1 == "$(uname -m)" || ($1 == i686 && $(uname -m) == x86_64) ]]
}

name_packages() {
  echo gcc-12-source dpkg-dev make xz-utils
  if [[ $1 != "$(uname -m)" ]]; then echo "g++-${triple//_/-}"; fi
  runs_here "$1" || echo qemu-user-static
}

unpack_sources() {
  mkdir "$1"
  cd "$1"
  "$here/debian_source.sh" musl abseil
  mkdir gcc
  tar -xf /usr/src/gcc-12/gcc-12.*.tar.xz -C gcc --strip-components=1 --exclude='*/gcc/testsuite'
}

build_musl() {
  "$sources/musl/configure" --target="$triple" --prefix="$root" --disable-shared --disable-wrapper \
    CC="$triple-gcc" CFLAGS="${flags[*]} -ffile-prefix-map=$folder=."
  make -j"$(nproc)" install
  # The kernel's headers belong to no C library.
  local part header
  for part in linux asm asm-generic; do
    header=$("$triple-gcc" -M -MT all -include "$part/types.h" -xc /dev/null | grep -om1 "/[^ ]*/$part/types.h" | head -1)
    ln -sfn "${header%/*}" "$root/include/$part"
  done
}

# Debian's own asks glibc where the unwind tables are. ARM has another kind, and its unwinder, like
# libgcc, calls only memcpy and abort.
build_unwinder() {
  [[ $family != arm ]] || return 0
  local from=$sources/gcc/libgcc
  # These describe a compiler. -fbuilding-libgcc defines all but one thing that we need of them.
  touch auto-target.h tconfig.h libgcc_tm.h md-unwind-support.h
  echo '#define DWARF_REG_TO_UNWIND_COLUMN(number) (number)' >tm.h
  if [[ $family == aarch64 ]]; then cp "$from/config/aarch64/aarch64-unwind.h" md-unwind-support.h; fi
  cp "$from/gthr-single.h" gthr-default.h
  cp "$from/unwind-generic.h" unwind.h
  "$triple-gcc" "${target_flags[@]}" "${library_flags[@]}" -O2 -fexceptions -fbuilding-libgcc -DIN_LIBGCC2 \
    -DUSED_FOR_TARGET -DHAVE_LD_EH_FRAME_HDR -DTARGET_DL_ITERATE_PHDR -Werror=implicit-function-declaration \
    -I. -I"$sources/gcc/gcc" -I"$sources/gcc/include" -c "$from"/unwind-{c,dw2,dw2-fde-dip}.c
  "$triple-ar" rcsD "$root/lib/libgcc_eh.a" ./*.o
}

build_cxx_library() {
  mkdir libgcc libstdc++
  cp "$sources/gcc/libgcc/gthr-posix.h" libgcc/gthr-default.h
  cd libstdc++
  "$sources/gcc/libstdc++-v3/configure" --host="${triple/gnu/musl}" --build="$(gcc -dumpmachine)" \
    --prefix="$root" --with-gxx-include-dir="$root/include/c++" --with-cross-host=yes --disable-shared \
    --disable-multilib --disable-nls --disable-libstdcxx-pch --disable-libstdcxx-verbose \
    --disable-libstdcxx-filesystem-ts --disable-wchar_t \
    CC="$triple-gcc ${target_flags[*]} -static" CXX="$triple-gcc ${target_flags[*]} -static" \
    AR="$triple-ar" RANLIB="$triple-ranlib" CFLAGS="${library_flags[*]}" CXXFLAGS="-Os ${library_flags[*]}"
  make -j"$(nproc)"
  make -C include install
  make -C libsupc++ install-stdHEADERS install-bitsHEADERS
  cp src/.libs/libstdc++.a "$root/lib"
}

# Only the parts that the containers need.
build_abseil() {
  local from=$sources/abseil version name
  "$triple-g++" "${cxx_flags[@]}" "${library_flags[@]}" -std=c++20 -O2 -DNDEBUG -I"$from" -c \
    "$from"/absl/base/internal/{raw_logging,throw_delegate}.cc \
    "$from"/absl/container/internal/raw_hash_set.cc "$from"/absl/hash/internal/{city,hash,low_level_hash}.cc
  "$triple-ar" rcsD "$root/lib/libabsl.a" ./*.o
  cp -r "$from/absl" "$root/include"
  version=$(dpkg-parsechangelog -l "$from/debian/changelog" -S Version)
  mkdir -p "$root/lib/pkgconfig"
  for name in flat_hash_map flat_hash_set inlined_vector; do
    printf '%s\n' "Name: absl_$name" "Description: Abseil" "Version: ${version%-*}" "Libs: -L$root/lib -labsl" \
      >"$root/lib/pkgconfig/absl_$name.pc"
  done
}

meson_list() {
  echo "[$(printf "'%s', " "$@")]"
}

write_cross_file() {
  local wrapper="exe_wrapper = 'qemu-$qemu-static'" needs_wrapper=true
  if runs_here "$processor"; then wrapper='' needs_wrapper=false; fi
  cat >"$root/cross.ini" <<END
[binaries]
c = $(meson_list "$triple-gcc" "${target_flags[@]}" -static)
cpp = $(meson_list "$triple-g++" "${cxx_flags[@]}" -static)
ar = '$triple-gcc-ar'
strip = '$triple-strip'
pkgconfig = 'pkg-config'
$wrapper

[project options]
compact = true

[properties]
needs_exe_wrapper = $needs_wrapper
pkg_config_libdir = '$root/lib/pkgconfig'
c_library_version = '$(<"$sources/musl/VERSION")'

[host_machine]
system = 'linux'
cpu_family = '$family'
cpu = '$processor'
endian = '$endian'
END
}

# step FUNCTION: runs it once, in an empty folder, and shows its output only if it fails.
step() {
  local work=$root/steps/$1
  [[ ! -e $work.done ]] || return 0
  echo "toolchain for $processor: ${1//_/ }" >&2
  rm -rf "$work"
  mkdir -p "$work"
  trap 'tail -n 30 "$work.log" >&2' ERR
  (
    cd "$work"
    "$@"
  ) >"$work.log" 2>&1
  trap - ERR
  rm -rf "$work"
  touch "$work.done"
}

if (($# != 2)); then
  sed -n '2,3s/^# //p' "$0" >&2
  exit 2
elif [[ $1 == --packages ]]; then
  describe "$2"
  name_packages "$2"
  exit
fi

processor=$1
describe "$processor"
mkdir -p "$2"
folder=$(cd "$2" && pwd)
root=$folder/$processor
sources=$folder/sources
target_flags=("${flags[@]}" -mmusl -nostdinc -isystem "$root/include"
  -isystem "$("$triple-gcc" -print-file-name=include)" "-B$root/lib" "-ffile-prefix-map=$folder=.")
cxx_flags=(-isystem "$root/include/c++" -isystem "$root/include/c++/${triple/gnu/musl}" "${target_flags[@]}")
library_flags=(-fno-pie -ffunction-sections -fdata-sections)

if [[ ! -d $sources ]]; then
  rm -rf "$sources.part"
  (unpack_sources "$sources.part") >&2
  mv "$sources.part" "$sources"
fi
step build_musl
step build_unwinder
step build_cxx_library
step build_abseil
write_cross_file
