unit_sources = files('history_test.cc')
