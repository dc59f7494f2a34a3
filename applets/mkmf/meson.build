mkmf_templates = custom_target('mkmf_templates', output: 'template_files.cc',
  input: files('templates/l.Makefile', 'templates/p.Makefile'),
  command: [embed, 'pwb::mkmf::TemplateFiles', meson.current_source_dir(), '@INPUT@'])

cold_sources = files(
  'file_names.cc',
  'generators.cc',
  'include_graph.cc',
  'include_scanner.cc',
  'makefile.cc',
  'mkmf.cc',
  'options.cc',
  'search_path.cc',
  'sources.cc',
) + [mkmf_templates]
