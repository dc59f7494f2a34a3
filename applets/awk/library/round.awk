# round(x) is the nearest whole number. A half goes away from zero, where printf's goes to even.

function round(x,    whole) {
  whole = int(x)
  if (x - whole >= 0.5) return whole + 1
  return whole - x >= 0.5 ? whole - 1 : whole + 0
}
