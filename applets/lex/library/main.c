/* For a program that is nothing but a scanner. */
int yylex(void);

int main(void) {
  while (yylex() != 0) continue;
  return 0;
}
