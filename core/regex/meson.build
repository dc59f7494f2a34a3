core_hot += files(
  'backtracker.cc',
  'char_run.cc',
  'needle_search.cc',
  'path_search.cc',
  'run_search.cc',
  'searcher.cc',
  'submatch.cc',
)
core_warm += files(
  'clue_chain.cc',
  'determinize.cc',
  'lazy_dfa.cc',
  'minimize.cc',
  'regex.cc',
)
core_cold += files(
  'alphabet.cc',
  'cache.cc',
  'char_set.cc',
  'context.cc',
  'dump.cc',
  'needles.cc',
  'nfa.cc',
  'parser.cc',
  'pattern_cursor.cc',
  'relaxed.cc',
  'search_plan.cc',
  'tree.cc',
  'utf8_paths.cc',
)
