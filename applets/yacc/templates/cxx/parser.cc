@note The outline of a C++ parser. It is C++98 that is also C++23.
// A parser written by pwb yacc. What does not come from the grammar may be used for any purpose.
@insert code_top
@if renames_externals

#define yylex @yy@lex
@endif
@insert early_prologue

@if includes_header
#include @header_include@
@else
@include templates/cxx/interface.hh
@endif
@insert late_prologue
@insert code

@include templates/cxx/macros.cc

@include templates/action_macros.c

@open_namespace@

namespace {

typedef @Parser@ yyparser_t;
typedef yyparser_t::value_type yyvalue_t;
@if locations
typedef yyparser_t::location_type yylocation_t;
@endif
@if variants
typedef yyparser_t::yyvalues yyvalues;
@endif
typedef yyparser_t::symbol_kind yysymbols;
typedef yyparser_t::symbol_kind_type yysymbol_kind_t;
typedef yysymbol_kind_t yycode_t;
typedef std::ostream yystream_t;
enum { YYNTOKENS = @token_count@ };

@include templates/tables.c

@include templates/names.c

@include templates/trace.c
@if splits

@include templates/objects.c
@endif

@include templates/cxx/stacks.cc

@include templates/helpers.c

}  // namespace

@Parser@::@Parser@(@constructor_parameters@)
    : yydebug_(0), yycdebug_(&std::cerr)@member_initializers@
{
}

@Parser@::~@Parser@() {}

@if names_only_in_trace
#if @API@DEBUG
@endif
@name_type@ @Parser@::symbol_name(symbol_kind_type yysymbol)
{
  return yysymbol == @kind@YYEMPTY ? "" : yysymbol_name(yysymbol);
}
@if names_only_in_trace
#endif
@endif
@if custom_errors

int @Parser@::context::expected_tokens(symbol_kind_type yytokens[], int yyroom) const
{
  const int yycount = yyexpected_tokens(yyssp_, yytokens, yyroom);
  return yycount < 0 ? 0 : yycount;
}
@endif

@include templates/handlers.c

@include templates/engine.c

@close_namespace@
@insert epilogue
