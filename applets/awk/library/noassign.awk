# If No_command_assign is true, an operand such as a=b is the name of a file.

BEGIN { if (No_command_assign) disable_assigns(ARGC, ARGV) }

function disable_assigns(argc, argv) {
  while (--argc > 0) {
    if (argv[argc] ~ /^([[:alpha:]_]\w*::)?[[:alpha:]_]\w*=/) argv[argc] = "./" argv[argc]
  }
}
