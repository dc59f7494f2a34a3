# What does not run for every command is compiled for size.
cold_sources = files(
  'bsd_commands.cc',
  'dc.cc',
  'options.cc',
  'register_names.cc',
)

hot_sources = files(
  'calculator.cc',
  'interpreter.cc',
)
warm_sources = files(
  'scanner.cc',
)
