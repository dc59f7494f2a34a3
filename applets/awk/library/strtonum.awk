# mystrtonum(s) is strtonum(s) for a text that is just a number, and otherwise "NOT-A-NUMBER".

function mystrtonum(s) {
  if (s ~ /^(0[xX][[:xdigit:]]+|[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?)$/)
    return strtonum(s)
  return "NOT-A-NUMBER"
}
