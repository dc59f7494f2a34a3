unit_sources = files('scanning_test.cc', 'sharing_test.cc')
