unit_sources = files(
  'commands_test.cc', 'fast_paths_test.cc', 'rules_test.cc', 'scheduler_test.cc', 'words_test.cc',
)
