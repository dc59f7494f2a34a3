dnl The primes up to LIMIT, with a macro for each number that is not one.
define(`for', `ifelse(eval(`$2 <= $3'), 1,
  `pushdef(`$1', `$2')$5`'popdef(`$1')for(`$1', eval(`$2 + $4'), `$3', `$4', `$5')')')dnl
for(`n', 2, LIMIT, 1, `ifdef(`composite_'n, , `n
for(`m', eval(2 * n), LIMIT, n, `define(`composite_'m)')')')dnl
