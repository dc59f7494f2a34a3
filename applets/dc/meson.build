# What does not run for every command is compiled for size.
cold_sources = files(
  'dc.cc',
  'options.cc',
)

hot_sources = files(
  'calculator.cc',
  'interpreter.cc',
  'scanner.cc',
)
