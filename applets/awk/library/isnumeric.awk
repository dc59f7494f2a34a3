# isnumeric(x) tells whether x is a number, or text that is nothing but one.

function isnumeric(x,    word) {
  if (typeof(x) == "string") return split(x, word, " ") == 1 && typeof(word[1]) == "strnum"
  return typeof(x) ~ /^(number|strnum)/
}
