# shellcheck shell=sh
# Sourced by a case: makes ./root of the binary, its links and the case's folder `home`.
# `inside COMMAND...` runs there as user 54321. It takes privileges, and a static binary.
binary=$(readlink -f "$(command -v pwb)")
chroot=$(PATH=/usr/sbin:/sbin:$PATH command -v chroot)
"$chroot" --userspec=54321:54321 / true 2>/dev/null || exit 77
readelf -l "$binary" | grep -q INTERP && exit 77

mkdir -p root/bin home
mv home root/home
chown -R 54321:54321 root/home
cp "$binary" root/bin/pwb
"$chroot" root /bin/pwb --install /bin

inside() {
  # Only a program inside can change the directory without a shell; csh is one.
  # shellcheck disable=SC2016
  PATH=/bin HOME=/home "$chroot" --userspec=54321:54321 root /bin/csh -fc 'cd /home && exec $argv:q' "$@"
}
