@note The outline of a C parser. All of it is C89 that is also C++, and its names start with yy.
/* A parser written by pwb yacc. What does not come from the grammar may be used for any purpose. */

/* The release of bison whose interface this parser has, for grammars that ask. */
#define YYBISON 30802
#define YYBISON_VERSION "3.8.2"
#define YYPURE @purity@
#define YYPUSH @pushes@
#define YYPULL @pulls@
@insert code_top
@if renames_types

#define YYSTYPE @API@STYPE
@if locations
#define YYLTYPE @API@LTYPE
@endif
@endif
@if renames_externals

#define yyparse @yy@parse
#define yylex @yy@lex
#define yyerror @yy@error
#define yydebug @yy@debug
#define yynerrs @yy@nerrs
@if !pure
#define yychar @yy@char
#define yylval @yy@lval
@if external_result
#define yyval @yy@val
@endif
@if locations
#define yylloc @yy@lloc
@endif
@endif
@if push
#define yypstate @yy@pstate
#define yypstate_new @yy@pstate_new
#define yypstate_delete @yy@pstate_delete
#define yypush_parse @yy@push_parse
#define yypull_parse @yy@pull_parse
@endif
@endif
@insert early_prologue

@if includes_header
#include @header_include@
@else
@include templates/c/interface.h
@endif
@insert built_in_synonyms

/* The grammar's symbols: tokens, then nonterminals. */
enum yysymbol_kind_t {
  @kind@YYEMPTY = -2,
@insert symbol_enumerators
};
typedef enum yysymbol_kind_t yysymbol_kind_t;
@insert late_prologue
@insert code

typedef YYSTYPE yyvalue_t;
@if locations
typedef YYLTYPE yylocation_t;
@endif

@include templates/c/macros.c

@include templates/action_macros.c

@include templates/c/codes.c

@include templates/tables.c

@include templates/names.c

@include templates/c/printing.c

@include templates/handlers.c

@include templates/trace.c

@include templates/objects.c

@include templates/c/stacks.c

@include templates/helpers.c
@if custom_errors

@include templates/c/context.c
@endif
@if !pure

int yychar;     /* The lookahead token, or YYEMPTY. */
YYSTYPE yylval; /* Its value. */
@if external_result
YYSTYPE yyval;  /* $$ */
@endif
@if locations
YYLTYPE yylloc YYFIRST_LOCATION;
@endif
int yynerrs;    /* The syntax errors so far. */
@endif
@if push

@include templates/c/push.c
@endif

@include templates/engine.c
@insert epilogue
