/* For a grammar that has no main of its own. */
#include <locale.h>

int yyparse(void);

int main(void) {
  setlocale(LC_ALL, "");
  return yyparse();
}
