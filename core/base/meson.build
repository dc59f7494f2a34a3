core_hot += files(
  'allocator.cc',
  'concat.cc',
  'sequence_index.cc',
  'trigonometry.cc',
)
core_cold += files(
  'cause.cc',
  'check.cc',
  'error.cc',
  'heap.cc',
  'sort.cc',
)
