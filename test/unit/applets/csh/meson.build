unit_sources = files('csh_test.cc')
