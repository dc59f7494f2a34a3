# quicksort(a, first, last, precedes) sorts a[first] to a[last]. `precedes` names a function that
# tells whether its first argument comes before its second.

function quicksort(a, first, last, precedes,    middle, i) {
  if (first >= last) return
  quicksort_swap(a, int((first + last) / 2), last)
  middle = first
  for (i = first; i < last; i++) {
    if (@precedes(a[i], a[last])) quicksort_swap(a, i, middle++)
  }
  quicksort_swap(a, middle, last)
  quicksort(a, first, middle - 1, precedes)
  quicksort(a, middle + 1, last, precedes)
}

function quicksort_swap(a, i, j,    held) {
  held = a[i]
  a[i] = a[j]
  a[j] = held
}
