source_root = include_directories('..')
precompiled_header = unity ? [] : meson.current_source_dir() / 'base/precompiled.h'

# Hot code runs for every byte, line or limb. The rest is compiled for size, and so is warm code in a
# compact build.
core_hot = []
core_warm = []
core_cold = []
foreach part : ['base', 'bytes', 'text', 'os', 'parallel', 'lang', 'regex', 'bignum', 'cli', 'editor',
                'codegen']
  subdir(part)
endforeach

if is_compact
  core_cold += core_warm
else
  core_hot += core_warm
endif
subdir('libc')

core_settings = {'include_directories': source_root, 'implicit_include_directories': false,
                 'dependencies': abseil}
core_dep = declare_dependency(
  link_with: [libc_parts,
              static_library('core', core_hot, kwargs: core_settings),
              static_library('core_cold', core_cold, cpp_args: for_size, kwargs: core_settings)],
  include_directories: source_root,
  dependencies: abseil)
