# How the binary is linked. This sets `linking`, `link_flags`, `abseil` and `replaces_libc_parts`.
abseil_parts = ['absl_flat_hash_map', 'absl_flat_hash_set', 'absl_inlined_vector']

linking = get_option('linking')
if linking == 'auto' and sanitized  # Their runtimes cannot be linked statically.
  linking = 'dynamic'
elif linking == 'auto'
  given_flags = get_option('cpp_args') + get_option('cpp_link_args')
  wants_pie = get_option('b_pie') or '-fPIE' in given_flags or '-pie' in given_flags
  linking = wants_pie ? 'static-pie' : 'static'
  # Without an Abseil on the system, the wrap builds static archives.
  installed = dependency(abseil_parts[0], static: true, required: false, allow_fallback: false)
  if not cxx.links('#include <new>\nint main() { throw std::bad_alloc(); }', args: '-' + linking,
                   dependencies: installed, name: 'a ' + linking + ' program')
    linking = 'dynamic'
  endif
endif
summary({'linking': linking, 'C library': c_library})

abseil = []
foreach part : abseil_parts
  abseil += dependency(part, static: linking != 'dynamic', include_type: 'system')
endforeach

link_flags = ['-Wl,--gc-sections']
if get_option('werror')  # glibc warns of a call that would load a shared library.
  link_flags += '-Wl,--fatal-warnings'
endif
if linking != 'dynamic'
  add_project_arguments(linking == 'static' ? '-fno-pie' : '-fPIE', language: 'cpp')
  link_flags += [
    '-' + linking,
    # A static program registers its unwind tables at start, and its first exception then sorts them
    # all, for 2 ms. With those weak references left unresolved, the unwinder uses the linker's
    # sorted index instead.
    '-Wl,--eh-frame-hdr', '-Wl,--wrap=__register_frame_info', '-Wl,--wrap=__deregister_frame_info',
    # libstdc++'s handler of uncaught exceptions would bring a demangler of 46 KB.
    '-Wl,--defsym=_ZN9__gnu_cxx27__verbose_terminate_handlerEv=abort']
endif

replaces_libc_parts = c_library == 'musl' and not sanitized
if replaces_libc_parts
  add_project_arguments('-DPWB_OWN_ALLOCATOR', language: 'cpp')
endif

# glibc gives a 32-bit program a time_t that ends in 2038, unless it is asked for more.
add_project_arguments('-D_TIME_BITS=64', language: 'cpp')
