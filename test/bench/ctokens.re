/* The scanner of ctokens.l, for re2c. It maps its input, and so never refills a buffer. */
#include <stdio.h>
#include <sys/mman.h>
#include <sys/stat.h>

static const unsigned char *cursor, *text;

static int next_token(void) {
  const unsigned char *YYCURSOR = cursor, *YYMARKER;
#define TOKEN(number) return cursor = YYCURSOR, number
code:
  text = YYCURSOR;
  /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;
    "\x00"                                                       { return 0; }
    "if"|"while"|"return"|"static"|"unsigned"|"int"|"NULL"       { TOKEN(1); }
    [A-Za-z_][A-Za-z0-9_]*                                       { TOKEN(2); }
    "0"[xX][0-9a-fA-F]+|[0-9]+                                   { TOKEN(3); }
    [0-9]+"."[0-9]*([eE][-+]?[0-9]+)?                            { TOKEN(4); }
    ["]([^"\\\n\x00]|[\\][^\n\x00])*["]                          { TOKEN(5); }
    "->"|"++"|"+="|">="|"!="|"&&"                                { TOKEN(6); }
    "/*"                                                         { goto comment; }
    [ \t\n]+                                                     { goto code; }
    *                                                            { TOKEN(7); }
  */
comment:
  /*!re2c
    "\x00"                                                       { return 0; }
    "*/"                                                         { goto code; }
    [^*\x00]+|"*"                                                { goto comment; }
  */
}

int main(void) {
  struct stat input;
  unsigned long sum = 0;
  if (fstat(0, &input) != 0) return 1;
  /* The file lies over zeroed pages, which end it with a NUL whatever its size. */
  void *zeros = mmap(NULL, input.st_size + 1, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  cursor = mmap(zeros, input.st_size, PROT_READ, MAP_PRIVATE | MAP_FIXED, 0, 0);
  if (cursor == MAP_FAILED) return 1;
  for (int token; (token = next_token()) != 0;) sum = sum * 31 + token * (cursor - text) + text[0];
  printf("%lu\n", sum);
  return 0;
}
