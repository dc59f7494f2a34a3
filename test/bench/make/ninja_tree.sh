#!/bin/sh
# Copies the built tree of 10,000 objects, and gives it a build.ninja.
set -eu
cp -a "$DATA/tree" tree
cd tree

# --checksum leaves empty files to their times, so each gets some text, and keeps its time.
python3 - <<'END'
import os, pathlib
for path in pathlib.Path().rglob("*.[cho]"):
    time = path.stat().st_mtime
    path.write_text(f"{path}\n")
    os.utime(path, (time, time))
END

# `generator` lets ninja do without its log.
{
  cat <<'END'
rule cc
  command = true
  depfile = $depends
  generator = 1
rule link
  command = true
  generator = 1
END
  find src -name '*.o' | sed 's/\(.*\)\.o$/build &: cc \1.c\n  depends = \1.d/'
  echo "build app: link $(find src -name '*.o' | tr '\n' ' ')"
} >build.ninja
