# bits2str(n) is n in binary, in whole bytes unless it is 0.

function bits2str(n,    digits) {
  if (n == 0) return "0"
  for (; n >= 1 || length(digits) % 8 != 0; n = rshift(n, 1)) digits = and(n, 1) digits
  return digits
}
