# What does not run for every line is compiled for size.
cold_sources = files(
  'in_place.cc',
  'listing.cc',
  'parser.cc',
  'script_text.cc',
  'sed.cc',
  'side_files.cc',
)

hot_sources = files(
  'executor.cc',
  'input.cc',
  'skipper.cc',
  'substitution.cc',
  'transliteration.cc',
)
