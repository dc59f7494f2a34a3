# cliff_rand() is the next number of Cliff's generator, from 0 and below 1.

BEGIN { _cliff_seed = 0.1 }

function cliff_rand(    fraction) {
  fraction = 100 * log(_cliff_seed) % 1
  return _cliff_seed = fraction < 0 ? -fraction : fraction
}
