# assert(condition, message) ends the run with status 1 unless the condition is true.

function assert(condition, message) {
  if (condition) return
  printf "%s:%d: assertion failed: %s\n", FILENAME, FNR, message > "/dev/stderr"
  _assert_exit = 1
  exit 1
}

# This comes before the program's own END actions, and so keeps them from running.
END { if (_assert_exit) exit 1 }
