/* For a scanner that reads one file. */
int yywrap(void) { return 1; }
