#!/bin/sh
# build.sh STEM: make ./scan of STEM.re if $TOOL is re2c, and otherwise of STEM.l.
set -e
if [ "$TOOL" = re2c ]; then re2c -b -o scan.c "$1.re"; else $TOOL -o scan.c "$1.l"; fi
cc -O2 -I"$(dirname "$1")" -o scan scan.c
