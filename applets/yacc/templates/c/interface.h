@note What the header and the parser both declare. The names carry their prefixes, since the
@note parser's renaming macros are not seen outside it.
#ifndef @guard@
#define @guard@

@include templates/trace_switch.h
#if @API@DEBUG
extern int @yy@debug;
#endif
@insert code_requires

/* What the scanner returns. */
#ifndef @API@TOKENTYPE
# define @API@TOKENTYPE
@if early_token_macros
@insert token_undefinitions
@endif
enum @api@tokentype {
@insert token_enumerators
};
typedef enum @api@tokentype @api@token_kind_t;
#endif
@if token_macros
@insert token_macros
@endif

@if !users_value_type
#if !defined @API@STYPE && !defined @API@STYPE_IS_DECLARED
@if value_union
union @union_name@ {
@insert union_members
@insert members_for_tags
};
typedef union @union_name@ @API@STYPE;
@else
typedef @value_type@ @API@STYPE;
@endif
# define @API@STYPE_IS_DECLARED 1
# define @API@STYPE_IS_TRIVIAL 1
#endif
@endif
@if locations

#if !defined @API@LTYPE && !defined @API@LTYPE_IS_DECLARED
@if own_location_type
typedef @location_type@ @API@LTYPE;
@else
typedef struct @API@LTYPE {
  int first_line;
  int first_column;
  int last_line;
  int last_column;
} @API@LTYPE;
# define @API@LTYPE_IS_TRIVIAL 1
@endif
# define @API@LTYPE_IS_DECLARED 1
#endif
@endif

@if !pure
extern @API@STYPE @yy@lval;
@if external_result
extern @API@STYPE @yy@val;
@endif
@if locations
extern @API@LTYPE @yy@lloc;
@endif
@endif
@if declares_callees
#if !defined @yy@error && !defined @API@ERROR_IS_DECLARED
void @yy@error(@error_parameters@const char *);
#endif
@if pull
#if !defined @yy@lex && !defined @API@LEX_IS_DECLARED
int @yy@lex(@lex_parameters@);
#endif
@endif
@endif
@if pull
int @yy@parse(@parse_parameters@);
@endif
@if push
#ifndef YYPUSH_MORE_DEFINED
# define YYPUSH_MORE_DEFINED
enum { YYPUSH_MORE = 4 };
#endif
typedef struct @yy@pstate @yy@pstate;
@yy@pstate *@yy@pstate_new(void);
void @yy@pstate_delete(@yy@pstate *yyps);
@if pure && locations
int @yy@push_parse(@yy@pstate *yyps, int yypushed_char, @API@STYPE const *yypushed_value,
                 @API@LTYPE *yypushed_location@parameters@);
@elif pure
int @yy@push_parse(@yy@pstate *yyps, int yypushed_char, @API@STYPE const *yypushed_value@parameters@);
@else
int @yy@push_parse(@yy@pstate *yyps@parameters@);
@endif
@if pull
int @yy@pull_parse(@yy@pstate *yyps@parameters@);
@endif
@endif
@insert code_provides

#endif
