core_sources += files(
  'concat.cc',
  'error.cc',
  'stack.cc',
)
