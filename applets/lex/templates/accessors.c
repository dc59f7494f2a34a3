@if yyget_text
char *yyget_text(@param@)
{@guts@
  return yytext;
}

@endif
@if yyget_leng
int yyget_leng(@param@)
{@guts@
  return yyleng;
}

@endif
@if yyget_in
FILE *yyget_in(@param@)
{@guts@
  return yyin;
}

@endif
@if yyset_in
void yyset_in(FILE *yy_value@and_param@)
{@guts@
  yyin = yy_value;
}

@endif
@if yyget_out
FILE *yyget_out(@param@)
{@guts@
  return yyout;
}

@endif
@if yyset_out
void yyset_out(FILE *yy_value@and_param@)
{@guts@
  yyout = yy_value;
}

@endif
@if yyget_debug
int yyget_debug(@param@)
{@guts@
  return yy_flex_debug;
}

@endif
@if yyset_debug
void yyset_debug(int yy_value@and_param@)
{@guts@
  yy_flex_debug = yy_value;
}

@endif
@note In a reentrant scanner, line and column belong to the current buffer.
@if yyget_lineno
int yyget_lineno(@param@)
{@guts@
@if reentrant
  if (!YY_CURRENT_BUFFER) return 0;
@endif
  return yylineno;
}

@endif
@if yyset_lineno
void yyset_lineno(int yy_value@and_param@)
{@guts@
@if reentrant
  if (!YY_CURRENT_BUFFER) { YY_FATAL_ERROR("yyset_lineno called with no buffer"); }
@endif
  yylineno = yy_value;
}

@endif
@if reentrant
@if yyget_column
int yyget_column(@param@)
{@guts@
  return YY_CURRENT_BUFFER ? yycolumn : 0;
}

@endif
@if yyset_column
void yyset_column(int yy_value@and_param@)
{@guts@
  if (!YY_CURRENT_BUFFER) { YY_FATAL_ERROR("yyset_column called with no buffer"); }
  yycolumn = yy_value;
}

@endif
@if yyget_extra
YY_EXTRA_TYPE yyget_extra(@param@)
{@guts@
  return yyextra;
}

@endif
@if yyset_extra
void yyset_extra(YY_EXTRA_TYPE yy_value@and_param@)
{@guts@
  yyextra = yy_value;
}

@endif
@if bridge && yyget_lval
YYSTYPE *yyget_lval(@param@)
{@guts@
  return yylval;
}

@endif
@if bridge && yyset_lval
void yyset_lval(YYSTYPE *yy_value@and_param@)
{@guts@
  yylval = yy_value;
}

@endif
@if locations && yyget_lloc
YYLTYPE *yyget_lloc(@param@)
{@guts@
  return yylloc;
}

@endif
@if locations && yyset_lloc
void yyset_lloc(YYLTYPE *yy_value@and_param@)
{@guts@
  yylloc = yy_value;
}

@endif
@endif
