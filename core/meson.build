abseil = [dependency('absl_flat_hash_map', static: true, include_type: 'system'),
          dependency('absl_flat_hash_set', static: true, include_type: 'system'),
          dependency('absl_inlined_vector', static: true, include_type: 'system')]
source_root = include_directories('..')
precompiled_header = unity ? [] : meson.current_source_dir() / 'base/precompiled.h'

# The command of a custom_target that embeds files; see embed.py.
embed = [python, files('embed/embed.py'), '@OUTPUT@']

core_sources = []
foreach part : ['base', 'bignum', 'cli', 'codegen', 'editor', 'io', 'process', 'regex', 'text']
  subdir(part)
endforeach

core_dep = declare_dependency(
  link_with: static_library('core', core_sources, include_directories: source_root,
                            implicit_include_directories: false, dependencies: abseil),
  include_directories: source_root,
  dependencies: abseil)
