awk_library_names = [
  'assert', 'bits2str', 'cliff_rand', 'ctime', 'ftrans', 'getopt', 'gettime', 'group',
  'have_mpfr', 'isnumeric', 'join', 'libintl', 'noassign', 'ord', 'passwd', 'processarray',
  'quicksort', 'readable', 'readfile', 'rewind', 'round', 'shellquote', 'strtonum', 'walkarray',
  'zerofile',
]
awk_library_files = []
foreach name : awk_library_names
  awk_library_files += files('library' / name + '.awk')
endforeach
awk_library = custom_target('awk_library', output: 'library_files.cc', input: awk_library_files,
  command: [embed, 'pwb::awk::LibraryFiles', meson.current_source_dir() / 'library', '@INPUT@'])

# What runs once, or once a file, is compiled for size.
cold_sources = files(
  'awk.cc',
  'compile/assignments.cc',
  'compile/calls.cc',
  'compile/code_dump.cc',
  'compile/compiler.cc',
  'compile/conditions.cc',
  'compile/emitter.cc',
  'compile/expressions.cc',
  'compile/printing.cc',
  'extensions/file_status.cc',
  'extensions/folder_listing.cc',
  'extensions/name_match.cc',
  'extensions/tree_walk.cc',
  'io/csv_input.cc',
  'io/in_place.cc',
  'io/report.cc',
  'io/stream.cc',
  'io/streams.cc',
  'options.cc',
  'run/code.cc',
  'run/control.cc',
  'run/control_handlers.cc',
  'run/extension_handlers.cc',
  'run/globals.cc',
  'run/linter.cc',
  'run/machine.cc',
  'run/main_input.cc',
  'run/patterns.cc',
  'run/process_info.cc',
  'run/profile_listing.cc',
  'run/profiler.cc',
  'run/registers.cc',
  'run/special_variables.cc',
  'split/division.cc',
  'split/file_sharer.cc',
  'split/foresight.cc',
  'split/forms.cc',
  'split/output_files.cc',
  'split/teamwork.cc',
  'split/usage.cc',
  'split/worker.cc',
  'syntax/builtins.cc',
  'syntax/expression_parser.cc',
  'syntax/lexer.cc',
  'syntax/lint.cc',
  'syntax/messages.cc',
  'syntax/parser.cc',
  'syntax/program_files.cc',
  'syntax/resolver.cc',
  'syntax/statement_parser.cc',
  'syntax/token_stream.cc',
  'syntax/tree_dump.cc',
) + [awk_library]

hot_sources = files(
  'data/array.cc',
  'data/byte_store.cc',
  'data/key_table.cc',
  'data/long_integer.cc',
  'data/number.cc',
  'data/string.cc',
  'data/value.cc',
  'io/record.cc',
  'io/record_reader.cc',
  'io/splitter.cc',
  'run/array_splitter.cc',
  'run/call_stack.cc',
  'run/characters.cc',
  'run/converter.cc',
  'run/elements.cc',
  'run/format.cc',
  'run/interpreter.cc',
  'run/io_handlers.cc',
  'run/matchers.cc',
  'run/replacement.cc',
  'run/string_handlers.cc',
  'run/substituter.cc',
  'split/recorder.cc',
  'split/replayer.cc',
)
warm_sources = files(
  'data/memory.cc',
  'run/array_handlers.cc',
  'run/columns.cc',
  'run/exact_handlers.cc',
  'run/exact_number.cc',
  'run/joiner.cc',
  'run/number_handlers.cc',
  'run/regex_handlers.cc',
  'run/sorting.cc',
)
# Nothing reads errno after a mathematical function. Pairing words into vectors stalls on the stores
# that made them.
hot_args = ['-fno-math-errno', '-fno-tree-slp-vectorize']
# At its usual 40, GCC runs out of room to inline before it has reached the small accessors, and
# which race then loses up to 4% changes with every edit.
if cxx.get_id() == 'gcc'
  hot_args += '--param=inline-unit-growth=60'
endif
