@note The type of values under api.value.type variant.
  // The types that values have.
  struct yytypes {
@insert type_names
  };

  // Room for a value of any of them. It does not know what it holds, and destroys nothing by itself.
  class value_type {
   public:
    typedef value_type self_type;

    value_type() {}
    template <typename YYT> explicit value_type(YYT yyvalue) { emplace<YYT>(YY_MOVE(yyvalue)); }

    // These make a value where there is none.
#if YY_CPLUSPLUS >= 201103L
    template <typename YYT, typename... YYArguments> YYT &emplace(YYArguments &&...yyarguments)
    {
      return *::new (yyroom_for<YYT>()) YYT(std::forward<YYArguments>(yyarguments)...);
    }
#else
    template <typename YYT> YYT &emplace() { return *::new (yyroom_for<YYT>()) YYT(); }
    template <typename YYT> YYT &emplace(const YYT &yyvalue) { return *::new (yyroom_for<YYT>()) YYT(yyvalue); }
#endif
    template <typename YYT> YYT &build() { return emplace<YYT>(); }
    template <typename YYT> YYT &build(const YYT &yyvalue) { return emplace<YYT>(yyvalue); }
    template <typename YYT> void copy(const self_type &yyother) { emplace<YYT>(yyother.as<YYT>()); }
    // It leaves no value in the other.
    template <typename YYT> void move(self_type &yyother)
    {
      emplace<YYT>(YY_MOVE(yyother.as<YYT>()));
      yyother.destroy<YYT>();
    }

    template <typename YYT> YYT &as() { return *static_cast<YYT *>(yyroom_for<YYT>()); }
    template <typename YYT> const YYT &as() const { return const_cast<self_type *>(this)->as<YYT>(); }
    template <typename YYT> void swap(self_type &yyother) { std::swap(as<YYT>(), yyother.as<YYT>()); }
    template <typename YYT> void destroy() { as<YYT>().~YYT(); }

   private:
    value_type(const self_type &);  // A copy would not know what to copy.
    self_type &operator=(const self_type &);

#if YY_CPLUSPLUS >= 201103L
# define YYROOM_FOR(Type) alignas(yytypes::Type) char yyfor_##Type[sizeof(yytypes::Type)]
#else
# define YYROOM_FOR(Type) char yyfor_##Type[sizeof(yytypes::Type)]
#endif
    union {
#if YY_CPLUSPLUS < 201103L
      long double yyfor_alignment;
#endif
      void *yyfor_pointer;
@insert room_for_types
    } yystorage_;
#undef YYROOM_FOR

    template <typename YYT> void *yyroom_for()
    {
      (void) sizeof(char[sizeof(YYT) <= sizeof yystorage_ ? 1 : -1]);  // No symbol has so large a type.
      return &yystorage_;
    }
  };
