# shellcheck shell=sh
# Functions for the SCCS cases.

# new NAME OPTIONS LINE...: makes s.NAME from the lines.
new() {
  n=$1 o=$2
  shift 2
  # shellcheck disable=SC2086  # The options are several words, or none.
  printf '%s\n' "$@" | admin -i -yfirst $o "s.$n"
}

# ci NAME GET-OPTIONS LINE...: records the lines as the next version.
ci() {
  n=$1 o=$2
  shift 2
  # shellcheck disable=SC2086  # Likewise.
  get -s -e $o "s.$n" && printf '%s\n' "$@" >"$n" && delta -s -y"$*" "s.$n"
}

row() { paste -sd' '; }
nines() { tr 0-9 9; }

# try COMMAND...: says whether it succeeded or failed in an orderly way. A crash prints nothing.
try() {
  if "$@" >/dev/null; then echo "ok: $*"; elif [ $? -le 125 ]; then echo "refused: $*"; fi
}

have() { for x; do if [ -e "$x" ]; then echo "have $x"; else echo "no $x"; fi; done; }
says() { case $(cat "$1") in *"$2"*) echo "$1 says: $2" ;; *) echo "$1 lacks: $2" ;; esac; }
same() { if cmp -s "$1" "$2"; then echo "$1 = $2"; else echo "$1 differs from $2"; fi; }

# seal NAME [u]: turns NAME.txt, with ~ for ^A, into s.NAME with a signed or an unsigned checksum.
seal() {
  tr '~' '\001' <"$1.txt" >rest
  s=0
  for b in $(od -An -v -t"${2:-d}1" rest); do s=$((s + b)); done
  printf '\001h%05d\n' $((s & 65535)) | cat - rest >"s.$1"
  chmod 444 "s.$1"
  rm rest
}

# dump FILE: an s-file with ~ for ^A, and without its checksum, dates and users.
dump() {
  tr '\001' '~' <"$1" | while IFS= read -r l; do
    case $l in
      '~h'* | '~f e 0') ;;
      '~d '*) echo "$l" | cut -d' ' -f1-3,7- ;;
      *) printf '%s\n' "${l% }" ;;
    esac
  done
}

# stamp FILE SID 'DATE TIME' USER: says when, and by whom, a delta was made.
stamp() {
  while IFS= read -r l; do
    case $l in
      ?"d D $2 "*) echo "$(echo "$l" | cut -d' ' -f1-3) $3 $4 $(echo "$l" | cut -d' ' -f7-)" ;;
      *) printf '%s\n' "$l" ;;
    esac
  done <"$1" >stamped
  mv -f stamped "$1" && admin -z "$1"
}

# shellcheck source=test/data/needs.sh
. "$TESTS/data/needs.sh"

# among_users: moves to a folder that every user can reach, with a copy of the binary in it.
among_users() {
  need_root
  need_static_binary # The leak checker cannot stop a process whose ids differ.
  common=$(mktemp -d /tmp/pwb-sccs.XXXXXX)
  trap 'rm -rf "$common"' EXIT
  chmod 755 "$common" && cp "$(command -v pwb)" "$common" && cd "$common" || exit
  as 7 1 sccs --version >/dev/null 2>&1 || exit 77
}

# as REAL EFFECTIVE COMMAND...: runs an applet with these user ids.
as() {
  real=$1 effective=$2
  shift 2
  setpriv --ruid "$real" --euid "$effective" --regid 65534 --clear-groups "$common/pwb" "$@"
}

# import: reads an exported stream into the new repository `repo`, and checks that.
import() {
  git init -q -b master repo && git -C repo fast-import --quiet && git -C repo fsck --strict 2>&1
}
