# What does not run for every instruction or token is compiled for size.
cold_sources = files(
  'base/value.cc',
  'bc.cc',
  'compile/code_dump.cc',
  'compile/compiler.cc',
  'compile/string_checks.cc',
  'library/binary_words.cc',
  'library/builtins.cc',
  'library/counting.cc',
  'library/exact_powers.cc',
  'library/generator.cc',
  'library/printing.cc',
  'library/real_functions.cc',
  'options.cc',
  'output/dc_code.cc',
  'output/dc_writer.cc',
  'run/session.cc',
  'syntax/expression_parser.cc',
  'syntax/parser.cc',
  'syntax/tree_dump.cc',
)

hot_sources = files(
  'run/machine.cc',
)
warm_sources = files(
  'compile/store.cc',
  'syntax/lexer.cc',
  'syntax/packed_list.cc',
  'syntax/tree.cc',
)
