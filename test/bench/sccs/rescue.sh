#!/bin/sh
# rescue.sh PWB COUNT: run in an empty folder. Exports a generated archive of COUNT odd histories,
# and compares git's checkout with what get -k gives and with the generator's own texts. The time
# and peak memory of the export go to the file `usage`.
set -eu
pwb=$1
top=$PWD

python3 "$(dirname "$0")/odd_archive.py" "$2"
set -- "$pwb" sccs export --check archive
if [ -x /usr/bin/time ]; then set -- /usr/bin/time -o usage -f '%e s, %M KB' "$@"; fi
"$@" >stream 2>log
grep -v '^WARNING' log

git init -q -b master repo
git -C repo fast-import --quiet <stream
git -C repo checkout -q master

for folder in archive/*; do
  mkdir -p "got/${folder#*/}"
  (cd "got/${folder#*/}" && "$pwb" get -s -k "$top/$folder/SCCS")
done
diff -r -x .git repo got
diff -r got expected
echo "$(find got -type f | wc -l) files are equal in git, from get -k and as generated"
