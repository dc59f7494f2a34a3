unit_sources = files(
  'commands_test.cc', 'fast_paths_test.cc', 'journal_property_test.cc', 'journal_test.cc',
  'rules_test.cc', 'scheduler_test.cc', 'status_line_test.cc', 'words_test.cc',
)
