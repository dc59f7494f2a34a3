core_sources += files(
  'concat.cc',
  'error.cc',
  'heap.cc',
  'stack.cc',
)
