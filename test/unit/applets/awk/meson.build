unit_sources = files('data_test.cc', 'splitter_test.cc')
