yacc_templates = custom_target(
  input: files(
    'templates/correction.c',
    'templates/engine.c',
    'templates/expected.c',
    'templates/header.h',
    'templates/interface.h',
    'templates/macros.c',
    'templates/message.c',
    'templates/names.c',
    'templates/parser.c',
    'templates/push.c',
    'templates/recovery.c',
    'templates/stacks.c',
    'templates/tables.c',
    'templates/trace.c',
  ),
  output: 'templates.cc',
  command: [embed, 'pwb::yacc::TemplateFiles', meson.current_source_dir(), '@INPUT@'])

yacc_library = custom_target(
  input: files('liby/main.c', 'liby/yyerror.c'),
  output: 'library.cc',
  command: [embed, 'pwb::yacc::LibraryFiles', meson.current_source_dir(), '@INPUT@'])

# All but the loops that build the LALR(1) automaton is compiled for size.
yacc_cold = static_library('yacc_cold', yacc_templates, yacc_library, files(
  'automaton/actions.cc',
  'automaton/annotations.cc',
  'automaton/automaton.cc',
  'automaton/conflicts.cc',
  'automaton/lookahead_flow.cc',
  'automaton/splitting.cc',
  'explain/derivation.cc',
  'explain/explainer.cc',
  'explain/graph.cc',
  'explain/report.cc',
  'explain/review.cc',
  'explain/shortest.cc',
  'explain/traditional_report.cc',
  'grammar/analysis.cc',
  'grammar/declarations.cc',
  'grammar/grammar.cc',
  'grammar/numbering.cc',
  'grammar/parameter.cc',
  'grammar/reader.cc',
  'grammar/reference_scanner.cc',
  'grammar/references.cc',
  'grammar/rules.cc',
  'grammar/scanner.cc',
  'grammar/symbol_table.cc',
  'output/arrays.cc',
  'output/file_names.cc',
  'output/interface.cc',
  'output/parser_writer.cc',
  'output/symbols.cc',
  'output/tables.cc',
  'output/user_code.cc',
  'design.cc',
  'options.cc',
  'reporter.cc',
  'settings.cc',
  'yacc.cc',
), dependencies: core_dep, cpp_args: for_size, cpp_pch: precompiled_header,
  implicit_include_directories: false)

yacc_hot = static_library('yacc', files(
  'automaton/digraph.cc',
  'automaton/lookaheads.cc',
  'automaton/lr0.cc',
), dependencies: core_dep, cpp_pch: precompiled_header, implicit_include_directories: false)

yacc_dep = declare_dependency(link_with: [yacc_cold, yacc_hot])
