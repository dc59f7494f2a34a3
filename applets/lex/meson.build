lex_templates = custom_target('lex_templates', output: 'templates.cc',
  input: files(
    'templates/accessors.c',
    'templates/action_macros.c',
    'templates/buffers.c',
    'templates/condition_stack.c',
    'templates/header.h',
    'templates/input.c',
    'templates/interface.h',
    'templates/keywords.c',
    'templates/late_interface.h',
    'templates/lifetime.c',
    'templates/match_in_buffer.c',
    'templates/match_through_macros.c',
    'templates/reading.c',
    'templates/reject.c',
    'templates/scanner.c',
    'templates/state.c',
    'templates/support.c',
    'templates/tables.c',
    'templates/trailing_context.c',
    'templates/yylex.c',
  ),
  command: [embed, 'pwb::lex::TemplateFiles', meson.current_source_dir() / 'templates', '@INPUT@'])

lex_library = custom_target('lex_library', output: 'library.cc',
  input: files('library/main.c', 'library/yywrap.c'),
  command: [embed, 'pwb::lex::LibraryFiles', meson.current_source_dir(), '@INPUT@'])

# What does not pass over every letter of the patterns or every transition of the automaton is
# compiled for size.
cold_sources = files(
  'automaton/automaton.cc',
  'base/settings.cc',
  'lex.cc',
  'options.cc',
  'output/actions.cc',
  'output/code_plan.cc',
  'output/direct_code.cc',
  'output/fast_path.cc',
  'output/keyword_table.cc',
  'output/reduced_automaton.cc',
  'output/scanner.cc',
  'syntax/definitions.cc',
  'syntax/input.cc',
  'syntax/reader.cc',
  'syntax/rules.cc',
  'syntax/user_code.cc',
) + [lex_templates, lex_library]

hot_sources = files(
  'automaton/analysis.cc',
  'output/keyword_search.cc',
  'output/tables.cc',
  'syntax/pattern_characters.cc',
  'syntax/pattern_parser.cc',
  'syntax/pattern_text.cc',
)
hot_args = ['-ftree-vectorize']
