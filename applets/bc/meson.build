# What does not run for every instruction is compiled for size.
cold_sources = files(
  'bc.cc',
  'compile/code_dump.cc',
  'compile/compiler.cc',
  'options.cc',
  'output/dc_code.cc',
  'output/dc_writer.cc',
  'run/session.cc',
  'syntax/expression_parser.cc',
  'syntax/lexer.cc',
  'syntax/parser.cc',
  'syntax/tree_dump.cc',
)

hot_sources = files(
  'compile/store.cc',
  'run/machine.cc',
)
