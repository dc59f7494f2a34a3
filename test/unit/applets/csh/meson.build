unit_sources = files('editing_test.cc', 'csh_test.cc', 'expansion_test.cc')
