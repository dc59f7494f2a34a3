subdir('licenses')
completion_scripts = custom_target('completion_scripts', output: 'completion_scripts.cc',
  input: files('completions/pwb.bash', 'completions/pwb.zsh'),
  command: [embed, 'pwb::CompletionScripts', meson.current_source_dir() / 'completions', '@INPUT@'])

multicall_sources = files(
  'applets.cc',
  'archive.cc',
  'c_compiler.cc',
  'completions.cc',
  'front_end.cc',
  'install_libraries.cc',
  'install_links.cc',
  'main.cc',
) + [completion_scripts, embedded_licenses]
