# shellcheck shell=sh
# Sourced by the cases. Builds the library and the programs beside this file once for each binary and
# state of the sources, and sets:
#
#   CURSES    the prefix that `pwb --install-libs` filled; also holds the programs, in ours/, in
#             bare/ (which sees no terminfo database) and, if ncurses is installed, in peer/
#   TERMINFO  the terminals of terminals.ti, if tic is installed

data=$TESTS/data/curses
library=$TESTS/../applets/curses/lib

need() {
  for tool; do command -v "$tool" >/dev/null || exit 77; done
}

need_ncurses() {
  need tic
  [ -x "$CURSES/peer/examples" ] || exit 77
}

# build OUTPUT SOURCE...: compiles and links against the installed library.
build() {
  cc -std=c99 -Wall -Wextra -Werror -I"$CURSES/include" -o "$@" "$CURSES/lib/libcurses.a"
}

build_all() {
  CFLAGS=-O1 pwb --install-libs "$CURSES" && cd "$CURSES" || return
  mkdir -p ours bare peer
  cc -c -DCURSES_TERMINFO_DIRS='""' "$library/database.c" || return
  for source in "$data"/*.c; do
    name=$(basename "$source" .c)
    cc -std=c99 -Wall -Wextra -Werror -Iinclude -c "$source" && build "ours/$name" "$name.o" &&
      build "bare/$name" "$name.o" database.o || return
    cc -o "peer/$name" "$source" -lncurses 2>/dev/null
  done
  tic -o terminfo "$data/terminals.ti" 2>/dev/null
  touch complete
}

need cc ar flock
cache=${TMPDIR:-/tmp}/pwb-curses-$(id -u)
mkdir -m 700 "$cache" 2>/dev/null
[ -n "$(find "$cache" -prune -type d -user "$(id -u)")" ] || exit 1
CURSES=$cache/$(cat "$(command -v pwb)" "$library"/* "$data"/*.c "$data"/*.ti | cksum | tr ' ' -)
(
  flock 9
  [ -f "$CURSES/complete" ] && exit
  find "$cache" -mindepth 1 -maxdepth 1 -type d -mmin +60 -exec rm -rf {} +
  build_all
) 9>"$cache/lock" || exit 1
export CURSES TERMINFO="$CURSES/terminfo"
