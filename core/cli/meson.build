core_sources += files(
  'diagnostics.cc',
  'options.cc',
)
