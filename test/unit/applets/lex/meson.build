unit_sources = files('lex_test.cc')
