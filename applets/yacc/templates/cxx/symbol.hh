@note A token with its value and location, and the functions that make one.
  struct by_kind {
    typedef token_kind_type kind_type;

    by_kind() : kind_(symbol_kind::@S@YYEMPTY) {}
    by_kind(kind_type yytoken) : kind_(yytranslate_(yytoken)) {}

    symbol_kind_type kind() const { return kind_; }
    symbol_kind_type type_get() const { return kind_; }
    bool empty() const { return kind_ == symbol_kind::@S@YYEMPTY; }
    @name_type@ name() const { return symbol_name(kind_); }

    symbol_kind_type kind_;
  };
  typedef by_kind by_type;

@if variants
  // It owns its value. As a template, it asks no type for a copy unless one is made.
  template <typename YYBase> struct basic_symbol : YYBase {
    basic_symbol() : YYBase(), value()@and_new_location@ {}
    basic_symbol(const basic_symbol &yyother) : YYBase(yyother), value()@and_copied_location@
    {
      yyvalues::yycopy(this->kind_, value, yyother.value);
    }
#if YY_CPLUSPLUS >= 201103L
    basic_symbol(basic_symbol &&yyother) : YYBase(), value()@and_new_location@ { move(yyother); }
#endif
    basic_symbol &operator=(basic_symbol yyother)
    {
      move(yyother);
      return *this;
    }
    ~basic_symbol() { clear(); }

    void clear()
    {
      if (this->empty()) return;
      yyvalues::yydestroy(this->kind_, value);
      this->kind_ = symbol_kind::@S@YYEMPTY;
    }
@else
  template <typename YYBase> struct basic_symbol : YYBase {
    basic_symbol() : YYBase(), value()@and_new_location@ {}

    void clear() { this->kind_ = symbol_kind::@S@YYEMPTY; }
@endif

    // It leaves the other empty.
    void move(basic_symbol &yyother)
    {
      clear();
@if locations
      location = YY_MOVE(yyother.location);
@endif
@if variants
      yyvalues::yytake(yyother.kind_, value, yyother.value);
@else
      value = YY_MOVE(yyother.value);
@endif
      this->kind_ = yyother.kind_;
      yyother.kind_ = symbol_kind::@S@YYEMPTY;
    }

    value_type value;
@if locations
    location_type location;
@endif
  };

  struct symbol_type : basic_symbol<by_kind> {
    symbol_type() {}
@if variants
    symbol_type(int yycode@and_place_parameter@)
    {
@if locations
      location = YY_MOVE(yywhere);
@endif
      yyvalues::yybuild(yytranslate_(yycode), value);
      kind_ = yytranslate_(yycode);
    }
@insert symbol_constructors

    // For the parser's own use: it moves a value into a symbol that is empty.
    template <typename YYT> void yyfill(int yycode, YYT &yyvalue@and_place_reference@)
    {
@if locations
      location = YY_MOVE(yywhere);
@endif
      value.emplace<YYT>(YY_MOVE(yyvalue));
      kind_ = yytranslate_(yycode);
    }
@endif
  };
@if variants

  template <typename YYT> static symbol_type yymake(int yycode, YYT &yyvalue@and_place_reference@)
  {
    symbol_type yysymbol;
    yysymbol.yyfill(yycode, yyvalue@and_place@);
    return yysymbol;
  }
@insert token_makers
@endif
