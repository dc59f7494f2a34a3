#!/bin/sh
# interrupt.sh FAULT COMMAND...: runs COMMAND on a copy of the folder `start` once for each system
# call that can change a file, with strace's FAULT injected there. Prints every broken promise.
# The folder has s.f, unless COMMAND makes it, and the user's file f.
# shellcheck source=/dev/null
. "$TESTS/data/sccs/helpers.sh"
fault=$1
shift
fresh() { rm -rf work && cp -pR start work; }
state() { if [ -e "$1/s.f" ]; then val "$1/s.f" && dump "$1/s.f" | grep -v CHANGED; fi | cksum; }
stored() { [ -e work/s.f ] && get -s -k -p work/s.f | cmp -s - start/f; }

fresh
(cd work && strace -o ../calls "$@" >/dev/null) || echo "fails unprovoked"
old=$(state start) new=$(state work) seen=
for call in openat flock write fchmod fsync rename renameat renameat2 unlink unlinkat; do
  for n in $(seq "$(grep -c "^$call(" calls)"); do
    # A dynamic build opens its libraries first, and nothing can remove what cannot be unlinked.
    grep "^$call(" calls | tail -n +"$n" | head -n 1 | grep -q '"/' && continue
    case $fault.$call in error=*.unlink*) continue ;; esac
    fresh
    (cd work && strace -o /dev/null -e "inject=$call:$fault:when=$n" "$@"; exit) >/dev/null 2>&1
    status=$?
    case $(state work) in
      "$new") seen="$seen new" ;;
      "$old") seen="$seen old" && [ $status = 0 ] && echo "$call $n: status 0, and no change" ;;
      *) echo "$call $n: s.f is neither old nor new" ;;
    esac
    cmp -s start/f work/f || stored || echo "$call $n: the user's text is lost"
    # After SIGKILL, it falls to the next command to clear up, and without waiting.
    if [ "$fault" = signal=KILL ]; then
      if [ -e work/s.f ]; then next=-z; else next=-n; fi
      admin --traditional $next work/s.f || echo "$call $n: the lock is stuck"
      rm -f work/q.f
    fi
    for f in work/[xzq].f work/.pwb*; do [ -e "$f" ] && echo "$call $n: $f is left"; done
  done
done
case $seen in *old*new* | *new*old*) echo "$1: old or new" ;; *) echo "$1: only$seen" ;; esac
