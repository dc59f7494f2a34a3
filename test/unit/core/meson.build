unit_sources = files('cli_test.cc', 'codegen_test.cc', 'diff_test.cc', 'editor_test.cc', 'regex_test.cc')
