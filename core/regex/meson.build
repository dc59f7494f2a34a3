core_hot += files(
  'backtracker.cc',
  'determinize.cc',
  'lazy_dfa.cc',
  'minimize.cc',
  'needle_search.cc',
  'regex.cc',
  'run_search.cc',
  'searcher.cc',
  'submatch.cc',
)
core_cold += files(
  'cache.cc',
  'char_set.cc',
  'context.cc',
  'dump.cc',
  'needles.cc',
  'nfa.cc',
  'parser.cc',
  'pattern_cursor.cc',
  'search_plan.cc',
  'tree.cc',
  'utf8_paths.cc',
)
