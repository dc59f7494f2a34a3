# What runs for every word, line or edge of a large build.
hot_sources = files(
  'base/pattern.cc',
  'base/plain_names.cc',
  'journal/blake2b.cc',
  'journal/xxh64.cc',
  'lang/sort_words.cc',
  'lang/text_functions.cc',
)
warm_sources = files(
  'graph/database.cc',
  'graph/pattern_rules.cc',
  'journal/digests.cc',
  'journal/lines.cc',
  'journal/recipe_text.cc',
  'journal/records.cc',
  'lang/expander.cc',
  'lang/expression.cc',
  'run/hindsight.cc',
  'run/reason.cc',
)

# The rest is compiled for size.
cold_sources = files(
  'make.cc', 'makeflags.cc', 'options.cc', 'session.cc', 'startup_variables.cc',
  'base/console.cc', 'base/lexical.cc', 'base/pattern_index.cc', 'base/shell_words.cc',
  'disk/archive.cc', 'disk/contents.cc', 'disk/disk.cc', 'disk/file_names.cc',
  'disk/file_system.cc', 'disk/locked_file.cc',
  'lang/assignment.cc', 'lang/control_functions.cc', 'lang/exports.cc',
  'lang/file_functions.cc', 'lang/rehearsal.cc', 'lang/variables.cc',
  'graph/builtins.cc', 'graph/implicit_rules.cc', 'graph/recipe.cc',
  'graph/search_paths.cc', 'graph/special_targets.cc',
  'syntax/conditionals.cc', 'syntax/lines.cc', 'syntax/makefiles.cc', 'syntax/parser.cc',
  'syntax/rule.cc', 'syntax/rule_parser.cc', 'syntax/statement.cc',
  'plan/automatic.cc', 'plan/locator.cc', 'plan/planner.cc', 'plan/prediction.cc',
  'plan/rule_search.cc', 'plan/scopes.cc', 'plan/search_filter.cc',
  'journal/compaction.cc', 'journal/dependency_files.cc', 'journal/journal.cc',
  'run/bare_system.cc', 'run/builder.cc', 'run/builder_jobs.cc', 'run/explanations.cc',
  'run/intermediates.cc', 'run/interrupts.cc', 'run/job.cc', 'run/job_queue.cc',
  'run/jobserver.cc', 'run/launcher.cc', 'run/own_program.cc', 'run/process_launcher.cc',
  'run/recorder.cc', 'run/runner.cc', 'run/standing.cc',
  'report/compilations.cc', 'report/compile_commands.cc', 'report/dot.cc', 'report/listing.cc',
  'report/painter.cc', 'report/profile.cc', 'report/progress.cc', 'report/reports.cc',
  'report/shell_walk.cc', 'report/spool.cc', 'report/status_line.cc', 'report/word_expansion.cc',
)
