# process_array(a, name, visit, with_subarrays) calls the function that `visit` names with the full
# name and the value of each element, at any depth. If asked, it also does so for each subarray.

function process_array(a, name, visit, with_subarrays,    key, path) {
  for (key in a) {
    path = name "[" key "]"
    if (with_subarrays || !isarray(a[key])) @visit(path, a[key])
    if (isarray(a[key])) process_array(a[key], path, visit, with_subarrays)
  }
}
