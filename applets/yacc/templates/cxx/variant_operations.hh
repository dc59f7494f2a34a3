@note Finds the type of a variant from its symbol.
  // For the parser's own use: each of these acts on the value of a symbol, if it has one.
  class yyvalues {
   public:
    static void yybuild(int yykind, value_type &yyvalue) { yyapply<yybuilding>(yykind, yyvalue, yyvalue); }
    static void yydestroy(int yykind, value_type &yyvalue) { yyapply<yydestroying>(yykind, yyvalue, yyvalue); }
    // The first leaves a value behind, to be destroyed, and the second does not.
    static void yymove(int yykind, value_type &yyto, value_type &yyfrom) { yyapply<yymoving>(yykind, yyto, yyfrom); }
    static void yytake(int yykind, value_type &yyto, value_type &yyfrom) { yyapply<yytaking>(yykind, yyto, yyfrom); }
    // As a template, it asks no type for a copy unless it is used.
    template <typename YYValue> static void yycopy(int yykind, YYValue &yyto, const YYValue &yyfrom)
    {
      yyapply<yycopying>(yykind, yyto, const_cast<YYValue &>(yyfrom));
    }

   private:
#define YYOPERATION(Name, Deed) \
    struct Name { \
      template <typename YYT> static void yyon(value_type &yyto, value_type &yyfrom) { (void) yyfrom; Deed; } \
    }
    YYOPERATION(yybuilding, yyto.emplace<YYT>());
    YYOPERATION(yydestroying, yyto.destroy<YYT>());
    YYOPERATION(yymoving, yyto.emplace<YYT>(YY_MOVE(yyfrom.as<YYT>())));
    YYOPERATION(yytaking, yyto.move<YYT>(yyfrom));
    YYOPERATION(yycopying, yyto.copy<YYT>(yyfrom));
#undef YYOPERATION

    template <typename YYOperation> static void yyapply(int yykind, value_type &yyto, value_type &yyfrom)
    {
      (void) yyto; (void) yyfrom;
      switch (yykind) {
@insert cases_by_type
      default:
        break;
      }
    }
  };
