# join(a, first, last [, separator]) joins a[first] to a[last]. The separator is by default a
# blank, and SUBSEP stands for none.

function join(a, first, last, separator,    joined) {
  if (separator == "") {
    separator = " "
  } else if (separator == SUBSEP) {
    separator = ""
  }
  joined = a[first]
  while (++first <= last) joined = joined separator a[first]
  return joined
}
