# What runs for every word, line or edge of a large build.
make_hot_sources = files(
  'base/pattern.cc', 'base/pattern_index.cc', 'base/syntax.cc',
  'disk/disk.cc', 'disk/file_names.cc',
  'graph/database.cc', 'graph/pattern_rules.cc',
  'lang/control_functions.cc', 'lang/expander.cc', 'lang/expression.cc', 'lang/sort_words.cc',
  'lang/text_functions.cc', 'lang/variables.cc',
  'plan/scopes.cc', 'plan/search_filter.cc',
  'read/lines.cc', 'read/rule_parser.cc', 'read/statement.cc',
  'run/builder.cc', 'run/reason.cc',
)

# The rest is compiled for size.
make_cold_sources = files(
  'make.cc', 'makeflags.cc', 'options.cc', 'session.cc', 'startup_variables.cc',
  'base/console.cc',
  'disk/archive.cc', 'disk/contents.cc',
  'graph/builtins.cc', 'graph/implicit_rules.cc', 'graph/recipe.cc', 'graph/search_paths.cc',
  'lang/assignment.cc', 'lang/exports.cc', 'lang/file_functions.cc',
  'plan/automatic.cc', 'plan/locator.cc', 'plan/planner.cc', 'plan/rule_search.cc',
  'read/conditionals.cc', 'read/makefiles.cc', 'read/parser.cc', 'read/rule.cc',
  'report/compilations.cc', 'report/compile_commands.cc', 'report/dot.cc', 'report/journal.cc',
  'report/listing.cc', 'report/profile.cc', 'report/reports.cc',
  'run/interrupts.cc', 'run/job.cc', 'run/jobserver.cc', 'run/launcher.cc', 'run/runner.cc',
  'run/shell_words.cc',
)

make_cold = static_library('make_cold', make_cold_sources, dependencies: core_dep, cpp_args: for_size,
                           cpp_pch: precompiled_header, implicit_include_directories: false)
make_dep = declare_dependency(
  link_with: static_library('make', make_hot_sources, dependencies: core_dep, link_with: make_cold,
                            cpp_pch: precompiled_header, implicit_include_directories: false))
