/* capabilities TERMINAL...: prints every capability of each, with what tparm and tputs make of the
 * strings. Standard input is the terminal's line, whose speed decides the padding. */
#include <curses.h>
#include <string.h>
#include <term.h>

static int print_byte(int byte) {
  const unsigned char c = (unsigned char)byte;
  return printf(c > ' ' && c < 127 ? "%c" : "\\%03o", c);
}

static void print_expansions(const char* format) {
  static const long samples[][9] = {
      {0, 0, 0, 0, 0, 0, 0, 0, 0},        {1, 1, 1, 1, 1, 1, 1, 1, 1},
      {5, 12, 0, 1, 0, 1, 0, 0, 1},       {0, 79, 1, 0, 1, 0, 1, 1, 0},
      {9, 300, 500, 1000, 2, 3, 4, 5, 6}, {200, -3, 7, 7, 7, 0, 0, 0, 0}};
  for (size_t i = 0; i < sizeof samples / sizeof samples[0]; ++i) {
    const long* const p = samples[i];
    putchar(' ');
    tputs(tparm(format, p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8]), (int)i, print_byte);
  }
}

static void print_string(const char* name) {
  const char* const value = tigetstr(name);
  if (value == NULL || (size_t)value == (size_t)-1) return;
  printf("%s=", name);
  for (const char* next = value; *next != '\0'; ++next) print_byte(*next);
  if (strstr(value, "%s") != NULL) {
    putchar(' ');
    tputs(tparm(value, "one", "two"), 1, print_byte);
  } else if (!no_pad_char || strstr(value, "$<") == NULL) { /* Otherwise tputs would sleep. */
    print_expansions(value);
  }
  putchar('\n');
}

static void print_terminal(void) {
  static const char* const extended[] = {"AX", "XT", "U8", "E3", "Ms", "Ss", "Cs", "kUP5", "Smulx"};
  printf("%s: %s at %d baud\n", ttytype, longname(), baudrate());
  for (int i = 0; boolnames[i] != NULL; ++i) {
    if (tigetflag(boolnames[i]) != 0) puts(boolnames[i]);
  }
  for (int i = 0; numnames[i] != NULL; ++i) {
    if (tigetnum(numnames[i]) != -1) printf("%s#%d\n", numnames[i], tigetnum(numnames[i]));
  }
  for (int i = 0; strnames[i] != NULL; ++i) print_string(strnames[i]);
  for (size_t i = 0; i < sizeof extended / sizeof extended[0]; ++i) {
    printf("%s %d %d\n", extended[i], tigetflag(extended[i]), tigetnum(extended[i]));
    print_string(extended[i]);
  }
}

int main(int argc, char** argv) {
  for (int i = 1; i < argc; ++i) {
    int status = 0;
    if (setupterm(argv[i], 0, &status) == OK) {
      print_terminal();
    } else {
      printf("%s: status %d\n", argv[i], status);
    }
  }
  return 0;
}
