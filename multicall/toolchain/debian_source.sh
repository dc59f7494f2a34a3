#!/bin/bash
# debian_source.sh PACKAGE...: unpack Debian's source of each in the current folder, as PACKAGE/.
#
# They come from the archives that apt already uses, but by lists of our own, so that the system's
# settings need no change.
set -euo pipefail
lists=$(mktemp -d)
trap 'rm -rf "$lists"' EXIT
mkdir -p "$lists/lists/partial"
# shellcheck disable=SC2016 # apt fills these in.
apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Origin: Debian' | sort -u >"$lists/sources.list"
apt=(apt-get -qq -o "Dir::Etc::SourceList=$lists/sources.list" -o Dir::Etc::SourceParts=-
  -o "Dir::State::Lists=$lists/lists" -o "Dir::Cache=$lists" -o "APT::Sandbox::User=$(id -un)")
"${apt[@]}" update
for package; do
  "${apt[@]}" source "$package"
  mv "$package"-*/ "$package"
done
