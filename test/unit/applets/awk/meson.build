unit_sources = files('data_test.cc', 'fast_paths_test.cc', 'name_match_test.cc',
                     'splitter_test.cc', 'workers_test.cc')
