# shellcheck shell=sh
# Sourced by a case. Each of these skips it on a machine that lacks what it needs.

need() { command -v "$1" >/dev/null || exit 77; }

need_strace() {
  # The leak checker cannot run under a tracer.
  export ASAN_OPTIONS="${ASAN_OPTIONS-}:detect_leaks=0"
  strace -o probe -e inject=mkdir,mkdirat:error=EIO true 2>/dev/null || exit 77
  # Behind a wrapper or an emulator, the calls that strace counts are not the program's own.
  strace -o probe -e trace=execve pwb --list >/dev/null 2>&1
  [ "$(grep -c execve probe)" -le 1 ] || exit 77
  rm probe
}

# A dynamic build, such as one with sanitizers, maps libraries and makes system calls of its own.
need_static_binary() {
  if readelf -l "$(readlink -f "$(command -v pwb)")" | grep -q INTERP; then exit 77; fi
}

need_attributes() {
  : >probe
  { setfacl -m u:4321:r probe && setfattr -n user.probe -v 1 probe; } 2>/dev/null || exit 77
  rm probe
}

# `privately SCRIPT` runs a script whose mounts nobody else sees.
privately() { unshare -m sh -c "$1"; }
need_mounts() { privately 'mount -t tmpfs tmpfs .' 2>/dev/null || exit 77; }

# `unprivileged COMMAND...` runs as root, but without root's right to do anything to any file.
unprivileged() { setpriv --clear-groups --bounding-set=-dac_override,-dac_read_search,-chown,-fowner,-fsetid "$@"; }
need_root() { { [ "$(id -u)" = 0 ] && unprivileged true 2>/dev/null; } || exit 77; }

# qemu's stat gives an s390x program the times of files in whole seconds.
need_fine_times() {
  touch -d '2020-01-01 00:00:00.1' probe.old
  touch -d '2020-01-01 00:00:00.2' probe.new
  [ "$(echo 'probe.old: probe.new ; @echo older' | make -f -)" = older ] || exit 77
  rm probe.old probe.new
}
