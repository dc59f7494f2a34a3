core_hot += files(
  'concat.cc',
)
core_cold += files(
  'error.cc',
  'heap.cc',
  'stack.cc',
)
