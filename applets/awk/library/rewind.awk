# rewind() leaves the present file, and reads it again from its start.

function rewind(    i) {
  for (i = ARGC++; i > ARGIND + 1; i--) ARGV[i] = ARGV[i - 1]
  ARGV[ARGIND + 1] = FILENAME
  nextfile
}
