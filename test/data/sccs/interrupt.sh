#!/bin/sh
# interrupt.sh FAULT COMMAND...: runs COMMAND on a copy of the folder `start` once for each system
# call that can change a file, with strace's FAULT injected there. Prints every broken promise.
# The folder has s.f, unless COMMAND makes it, and the user's file f.
fault=$1
shift
fresh() { rm -rf work && cp -pR start work; }
stored() { [ -e work/s.f ] && get -s -k -p work/s.f | cmp -s - start/f; }

# The s-file in a folder, without its checksum and dates.
state() {
  [ -e "$1/s.f" ] || return
  val "$1/s.f" || echo damaged
  while IFS= read -r line; do
    case $line in
      ?h?????) ;;
      *' '??/??/??' '??:??:??' '*) printf '%s\n' "${line%% ??/*} ${line#*:??:?? }" ;;
      *) printf '%s\n' "$line" ;;
    esac
  done <"$1/s.f"
}

# Prints NAME:N for each call to be disturbed, which is the Nth of its name.
targets() {
  for call in openat flock write fchmod fsync rename renameat renameat2 unlink unlinkat; do
    # Nothing can remove what cannot be unlinked.
    case $fault.$call in error=*.unlink*) continue ;; esac
    n=0
    while read -r line; do
      case $line in
        "$call("*'"/'*) n=$((n + 1)) ;; # The system's files, such as a dynamic build's libraries.
        "$call("*) n=$((n + 1)) && echo "$call:$n" ;;
      esac
    done <calls
  done
}

fresh
(cd work && strace -o ../calls "$@" >/dev/null) || echo "fails unprovoked"
old=$(state start) new=$(state work) seen=
for target in $(targets); do
  fresh
  call=${target%:*}
  (cd work && strace -o /dev/null -e "trace=$call" -e "inject=$call:$fault:when=${target#*:}" "$@"; exit) >/dev/null 2>&1
  status=$?
  case $(state work) in
    "$new") seen="$seen new" ;;
    "$old") seen="$seen old" && [ $status = 0 ] && echo "$target: status 0, and no change" ;;
    *) echo "$target: s.f is neither old nor new" ;;
  esac
  cmp -s start/f work/f || stored || echo "$target: the user's text is lost"
  # After SIGKILL, it falls to the next command to clear up, and without waiting.
  if [ "$fault" = signal=KILL ]; then
    if [ -e work/s.f ]; then next=-z; else next=-n; fi
    admin --traditional $next work/s.f || echo "$target: the lock is stuck"
    [ ! -e work/q.f ] || rm work/q.f
  fi
  for f in work/[xzq].f work/.pwb*; do [ -e "$f" ] && echo "$target: $f is left"; done
done
case $seen in *old*new* | *new*old*) echo "$1: old or new" ;; *) echo "$1: only$seen" ;; esac
