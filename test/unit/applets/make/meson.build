unit_sources = files('commands_test.cc', 'rules_test.cc', 'words_test.cc')
