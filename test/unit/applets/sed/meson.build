unit_sources = files('skipper_test.cc', 'spaces_test.cc', 'splitter_test.cc', 'verbs_test.cc')
