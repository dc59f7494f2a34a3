# walk_array(a, name) prints each element, at any depth, as name[i][j] = value.

function walk_array(a, name,    key) {
  for (key in a) {
    if (isarray(a[key])) {
      walk_array(a[key], name "[" key "]")
    } else {
      printf "%s[%s] = %s\n", name, key, a[key]
    }
  }
}
