/* For a grammar that has no yyerror of its own. */
#include <stdio.h>

int yyerror(const char* message) { return fprintf(stderr, "%s\n", message); }
