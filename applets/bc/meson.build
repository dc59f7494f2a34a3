bc_sources = files(
  'bc.cc',
  'compiler.cc',
  'dc_writer.cc',
  'expression_parser.cc',
  'lexer.cc',
  'machine.cc',
  'parser.cc',
  'session.cc',
  'store.cc',
)

bc_dep = declare_dependency(link_with: static_library('bc', bc_sources, dependencies: core_dep,
  cpp_pch: precompiled_header, implicit_include_directories: false))
