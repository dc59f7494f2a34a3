# What runs for every word, line or edge of a large build.
hot_sources = files(
  'base/pattern.cc', 'base/plain_names.cc',
  'graph/database.cc',
  'lang/expander.cc', 'lang/sort_words.cc', 'lang/text_functions.cc',
  'run/reason.cc',
)

# The rest is compiled for size.
cold_sources = files(
  'make.cc', 'makeflags.cc', 'options.cc', 'session.cc', 'startup_variables.cc',
  'base/console.cc', 'base/pattern_index.cc', 'base/syntax.cc',
  'disk/archive.cc', 'disk/contents.cc', 'disk/disk.cc', 'disk/file_names.cc',
  'graph/builtins.cc', 'graph/implicit_rules.cc', 'graph/pattern_rules.cc', 'graph/recipe.cc',
  'graph/search_paths.cc', 'graph/special_targets.cc',
  'lang/assignment.cc', 'lang/control_functions.cc', 'lang/exports.cc', 'lang/expression.cc',
  'lang/file_functions.cc', 'lang/variables.cc',
  'plan/automatic.cc', 'plan/locator.cc', 'plan/planner.cc', 'plan/prediction.cc',
  'plan/rule_search.cc', 'plan/scopes.cc', 'plan/search_filter.cc',
  'read/conditionals.cc', 'read/lines.cc', 'read/makefiles.cc', 'read/parser.cc', 'read/rule.cc',
  'read/rule_parser.cc', 'read/statement.cc',
  'report/compilations.cc', 'report/compile_commands.cc', 'report/dot.cc', 'report/journal.cc',
  'report/listing.cc', 'report/profile.cc', 'report/reports.cc', 'report/shell_walk.cc',
  'report/word_expansion.cc',
  'run/builder.cc', 'run/explanations.cc', 'run/interrupts.cc', 'run/job.cc', 'run/jobserver.cc',
  'run/launcher.cc', 'run/runner.cc', 'run/shell_words.cc',
)
