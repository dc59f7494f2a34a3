unit_sources = files('library_test.cc')
unit_deps += [gmp, mpfr]
