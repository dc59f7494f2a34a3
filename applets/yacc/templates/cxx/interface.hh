@note What the header and the parser both declare.
#ifndef @guard@
#define @guard@
@insert code_requires

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdlib>
#include <iostream>
#include <new>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

@include templates/cxx/language.hh
@include templates/trace_switch.h
@if location_file

#include @location_include@
@elif locations && !own_location_type

@include templates/cxx/location_classes.hh
@endif

@open_namespace@

class @Parser@ {
 public:
@if variants
@include templates/cxx/variant.hh
@else
#ifdef @API@STYPE
  typedef @API@STYPE value_type;
#else
@if value_union
  union value_type {
@insert union_members
@insert members_for_tags
  };
@else
  typedef @value_type@ value_type;
@endif
#endif
@endif
  typedef value_type semantic_type;
@if locations
  typedef @location_type@ location_type;
@endif

  // The scanner or an action may throw this. It goes to error(), and recovery follows.
  struct syntax_error : std::runtime_error {
@if locations
    syntax_error(const location_type &yywhere, const std::string &yymessage)
        : std::runtime_error(yymessage), location(yywhere) {}
#if YY_CPLUSPLUS < 201103L
    ~syntax_error() throw() {}
#endif
    location_type location;
@else
    syntax_error(const std::string &yymessage) : std::runtime_error(yymessage) {}
@endif
  };

  // What the scanner returns.
  struct token {
    enum token_kind_type {
@insert token_enumerators
    };
    typedef token_kind_type yytokentype;
  };
  typedef token::token_kind_type token_kind_type;
  typedef token_kind_type token_type;

  // The grammar's symbols: tokens, then nonterminals.
  struct symbol_kind {
    enum symbol_kind_type {
      YYNTOKENS = @token_count@,
      @S@YYEMPTY = -2,
@insert symbol_enumerators
    };
  };
  typedef symbol_kind::symbol_kind_type symbol_kind_type;
  static const symbol_kind_type YYNTOKENS = symbol_kind::YYNTOKENS;

@if names_only_in_trace
  // It is defined only where the trace is compiled in.
@endif
  static @name_type@ symbol_name(symbol_kind_type yysymbol);

  static symbol_kind_type yytranslate_(int yycode)
  {
@if raw_tokens
    if (yycode > 0 && yycode < @token_count@) return static_cast<symbol_kind_type>(yycode);
@else
@insert yytranslate
    if (static_cast<unsigned>(yycode) < @near_codes@U) return static_cast<symbol_kind_type>(yytranslate[yycode]);
@endif
@if far_codes
    switch (yycode) {
@insert far_cases
    default: break;
    }
@endif
    return yycode <= 0 ? symbol_kind::@S@YYEOF : symbol_kind::@S@YYUNDEF;
  }
@if variants

@include templates/cxx/variant_operations.hh
@endif

@include templates/cxx/symbol.hh
@if custom_errors

  // Where a syntax error was found.
  class context {
   public:
    context(const @state_type@ *yystates, const symbol_type &yylookahead) : yyssp_(yystates), yyla_(yylookahead) {}
    const symbol_type &lookahead() const { return yyla_; }
    symbol_kind_type token() const { return yyla_.kind(); }
@if locations
    const location_type &location() const { return yyla_.location; }
@endif
    // Stores the tokens that would fit, and returns how many they are: 0 if there is room for fewer.
    // With no array it only counts them.
    int expected_tokens(symbol_kind_type yytokens[], int yyroom) const;

   private:
    const @state_type@ *yyssp_;
    const symbol_type &yyla_;
  };
@endif

  @Parser@(@constructor_parameters@);
  virtual ~@Parser@();

  // These return 0 on success, and 1 after a syntax error.
  virtual int parse();
  int operator()() { return parse(); }

  // The grammar defines the first of these.
@if locations
  virtual void error(const location_type &yywhere, const std::string &yymessage);
  void error(const syntax_error &yyfault) { error(yyfault.location, yyfault.what()); }
@else
  virtual void error(const std::string &yymessage);
  void error(const syntax_error &yyfault) { error(yyfault.what()); }
@endif

  // The trace, if it is compiled in, is written while the level is not 0.
  typedef int debug_level_type;
  debug_level_type debug_level() const { return yydebug_; }
  void set_debug_level(debug_level_type yylevel) { yydebug_ = yylevel; }
  std::ostream &debug_stream() const { return *yycdebug_; }
  void set_debug_stream(std::ostream &yyo) { yycdebug_ = &yyo; }

  // These are for the parser's own use.
@if locations
  void yyrun_destructor(int yykind, value_type *yyvaluep, location_type *yylocationp);
  void yyrun_printer(int yykind, value_type *yyvaluep, location_type *yylocationp);
@else
  void yyrun_destructor(int yykind, value_type *yyvaluep);
  void yyrun_printer(int yykind, value_type *yyvaluep);
@endif

 private:
  @Parser@(const @Parser@ &);  // It cannot be copied.
  @Parser@ &operator=(const @Parser@ &);
@if custom_errors

  // The grammar defines this.
  void report_syntax_error(const context &yycontext) const;
@endif

  debug_level_type yydebug_;
  std::ostream *yycdebug_;
@insert parameter_members
};

@close_namespace@
@insert code_provides

#endif
