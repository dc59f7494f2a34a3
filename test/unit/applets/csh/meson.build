unit_sources = files('appending_test.cc', 'csh_test.cc', 'expansion_test.cc')
