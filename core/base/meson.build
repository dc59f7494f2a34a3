core_hot += files(
  'concat.cc',
  'sequence_index.cc',
)
core_cold += files(
  'cause.cc',
  'check.cc',
  'error.cc',
  'heap.cc',
)
