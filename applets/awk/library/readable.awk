# Drops from ARGV the files that cannot be read.

BEGIN { _readable_filter() }

function _readable_filter(    i, line) {
  for (i = 1; i < ARGC; i++) {
    if (ARGV[i] ~ /^(-|\/dev\/stdin|)$|^([[:alpha:]_]\w*::)?[[:alpha:]_]\w*=/) continue
    if ((getline line < ARGV[i]) >= 0) {
      close(ARGV[i])
    } else {
      delete ARGV[i]
    }
  }
}
