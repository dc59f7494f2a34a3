core_cold += files(
  'diagnostics.cc',
  'line_input.cc',
  'options.cc',
)
