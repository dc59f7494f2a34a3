@note The functions that a program may supply for itself: the allocators and main.
@if yyalloc
void *yyalloc(yy_size_t yy_size@and_heap_param@)
{@no_guts@
  return malloc(yy_size);
}

@endif
@if yyrealloc
void *yyrealloc(void *yy_memory, yy_size_t yy_size@and_heap_param@)
{@no_guts@
  return realloc(yy_memory, yy_size);
}

@endif
@if yyfree
void yyfree(void *yy_memory@and_heap_param@)
{@no_guts@
  free(yy_memory);
}

@endif
@if main
int main(void)
{
@if class
  @lexer@ yy_scanner;
  yy_scanner.yylex();
@elif reentrant
  yyscan_t yyscanner;
  if (yylex_init(&yyscanner)) return YY_EXIT_FAILURE;
  yylex(yyscanner);
  yylex_destroy(yyscanner);
@else
  yylex();
@endif
  return 0;
}

@endif
