# adequate_math_precision(bits) tells whether fractions have that many bits.

function adequate_math_precision(bits) { return bits <= PROCINFO["prec_max"] }
