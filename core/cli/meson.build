core_sources += files(
  'diagnostics.cc',
  'line_input.cc',
  'options.cc',
)
