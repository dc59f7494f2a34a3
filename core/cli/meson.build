core_hot += files(
  'number_printer.cc',
)
core_cold += files(
  'options.cc',
)
