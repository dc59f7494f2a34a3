# How code is kept small. This sets `is_compact`, and `for_size`, the flags of cold code.
is_compact = get_option('compact')
is_gcc = cxx.get_id() == 'gcc'

# Under --buildtype=plain the level comes from a distribution's flags.
level = get_option('optimization')
foreach flag : get_option('cpp_args')
  level = flag.startswith('-O') ? flag.substring(2) : level
endforeach

for_size = []
if level in ['2', '3', 's'] and not sanitized
  # A function also costs an entry in the unwind tables, which the compiler does not count. A frame
  # pointer shortens those entries by more than it lengthens the code, on x86-64.
  for_size = [is_compact and cxx.has_argument('-Oz') ? '-Oz' : '-Os',
              host_machine.cpu_family() == 'x86_64' ? '-fno-omit-frame-pointer' : [],
              is_gcc ? '--param=max-inline-insns-size=2' : []]
endif

# These are for hot code. With half these limits on inlining, some races take 1.5 times as long.
if is_compact and is_gcc
  add_project_arguments(
    # Inline less.
    '--param=max-inline-insns-single=25', '--param=max-inline-insns-auto=8',
    '--param=inline-min-speedup=60', '--param=inline-heuristics-hint-percent=100',
    '-fno-partial-inlining',
    # Copy no code to shorten a path, and merge what is alike.
    '-fno-thread-jumps', '-fno-tree-pre', '-fno-ipa-cp', '-fno-shrink-wrap',
    '-freorder-blocks-algorithm=simple', '-fno-reorder-blocks-and-partition',
    '--param=min-crossjump-insns=1', '--param=max-tail-merge-comparisons=100',
    # Leave no gaps.
    '-fno-align-functions', '-fno-align-jumps', '-fno-align-labels', '-fno-align-loops',
    cxx.get_supported_arguments('-malign-data=abi'),
    # pwb starts no threads.
    '-fno-threadsafe-statics',
    language: 'cpp')
  link_flags += ['-Wl,-z,noseparate-code', get_option('b_lto') ? '-flto-partition=one' : []]
endif
