#!/bin/sh
# play.sh SUBJECT [COMMAND...]: take a built-in course, and print the number of each lesson that
# failed once and then passed. COMMAND starts learn; by default it does so with nothing on PATH.
#
# A line of SUBJECT.answers has a lesson, - for its wrong try or + for its right one, and what is
# typed. After `answer`, a command in backquotes is run here to find the answer.
set -eu
subject=$1
shift
learn --list 2>/dev/null | grep -q "^$subject:" || exit 77
[ $# -gt 0 ] || set -- env PATH=/nowhere TMPDIR="$PWD" "$(command -v learn)"
grep -E '^(bolt|washer|hinge|rivet|latch) [0-9]+ ' "$TESTS/../applets/learn/courses/awk/L5" >stock

finish_try() {
  case $typed in '' | answer*) ;; *) echo ready ;; esac
  case $try in *-) echo yes ;; esac
}

try='' typed=''
{
  while read -r lesson kind line; do
    [ "$lesson$kind" = "$try" ] || finish_try
    try=$lesson$kind typed=$line
    case $line in 'answer `'*) typed="answer $(eval "$(printf %s "$line" | cut -d'`' -f2)")" ;; esac
    printf '%s\n' "$typed"
  done <"$TESTS/data/learn/$subject.answers"
  finish_try
} >dialogue
"$@" "$subject" <dialogue >transcript 2>&1
grep -oE '^(Sorry|Good\. Lesson [0-9]+|That is the end|Bye)' transcript | xargs |
  command -p sed 's/Sorry Good. Lesson //g'
