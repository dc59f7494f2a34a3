core_cold += files(
  'diagnostics.cc',
  'line_ends.cc',
  'source.cc',
)
