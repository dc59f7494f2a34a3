# The compiler may add calls of these after link-time optimisation, so they stay out of it; nor may it
# turn their own loops into such calls.
libc_parts = []
if replaces_libc_parts
  libc_parts = static_library('libc_parts', 'malloc.cc', 'string.cc', include_directories: source_root,
    implicit_include_directories: false,
    cpp_args: ['-fno-lto', cxx.get_supported_arguments('-fno-tree-loop-distribute-patterns')])
endif
