unit_sources = files('automaton_test.cc', 'engines_test.cc', 'property_test.cc')
