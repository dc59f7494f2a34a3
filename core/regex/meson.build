core_hot += files(
  'backtracker.cc',
  'determinize.cc',
  'lazy_dfa.cc',
  'minimize.cc',
  'needle_search.cc',
  'regex.cc',
  'run_search.cc',
  'sequence_index.cc',
  'submatch.cc',
)
core_cold += files(
  'char_set.cc',
  'context.cc',
  'needles.cc',
  'nfa.cc',
  'parser.cc',
  'pattern_cursor.cc',
  'tree.cc',
  'utf8_paths.cc',
)
