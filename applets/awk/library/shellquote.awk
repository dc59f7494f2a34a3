# shell_quote(s) is s as one word for the shell.

function shell_quote(s,    count, piece, i, quoted) {
  if (s == "") return "\"\""
  count = split(s, piece, "'")
  for (i = 1; i <= count; i++) quoted = quoted (i > 1 ? "\"'\"" : "") "'" piece[i] "'"
  return quoted
}
