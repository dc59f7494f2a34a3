# What does not run for every line is compiled for size.
cold_sources = files(
  'io/in_place.cc',
  'io/side_files.cc',
  'options.cc',
  'run/tracer.cc',
  'sed.cc',
  'session.cc',
  'split/independence.cc',
  'split/splitter.cc',
  'syntax/outline.cc',
  'syntax/parser.cc',
  'syntax/script_dump.cc',
  'syntax/script_text.cc',
  'syntax/verbs.cc',
)

hot_sources = files(
  'edits/listing.cc',
  'edits/substitution.cc',
  'io/input.cc',
  'run/executor.cc',
  'run/skipper.cc',
  'run/spaces.cc',
)
warm_sources = files(
  'edits/transliteration.cc',
)
