unit_sources = files('base_test.cc', 'bignum_test.cc', 'bytes_test.cc', 'char_class_test.cc',
                     'cli_test.cc', 'codegen_test.cc', 'cursor_test.cc', 'diff_test.cc',
                     'editor_test.cc', 'io_test.cc', 'os_test.cc', 'parallel_test.cc',
                     'printf_test.cc', 'process_test.cc', 'regex_test.cc', 'text_test.cc',
                     'time_test.cc')
unit_deps += [gmp, mpfr]
