# What does not run for every instruction is compiled for size.
cold_sources = files(
  'bc.cc',
  'compiler.cc',
  'dc_writer.cc',
  'expression_parser.cc',
  'lexer.cc',
  'parser.cc',
  'session.cc',
)

hot_sources = files(
  'machine.cc',
  'store.cc',
)
