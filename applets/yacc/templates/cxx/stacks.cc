// The stacks grow in step, and without limit.
class yystacks_t {
 public:
@if locations
  yystacks_t() : yysize(0), yyss(), yyvs(), yyls() {}
@else
  yystacks_t() : yysize(0), yyss(), yyvs() {}
@endif
  ~yystacks_t()
  {
    delete[] yyss;
    delete[] yyvs;
@if locations
    delete[] yyls;
@endif
  }

  void yyallocate(ptrdiff_t yyentries)
  {
    yysize = yyentries;
    yyss = new yy_state_t[static_cast<size_t>(yysize)];
    yyvs = new yyvalue_t[static_cast<size_t>(yysize)];
@if locations
    yyls = new yylocation_t[static_cast<size_t>(yysize)];
@endif
  }

  void yyswap(yystacks_t &yyother)
  {
    std::swap(yysize, yyother.yysize);
    std::swap(yyss, yyother.yyss);
    std::swap(yyvs, yyother.yyvs);
@if locations
    std::swap(yyls, yyother.yyls);
@endif
  }

  ptrdiff_t yysize;
  yy_state_t *yyss;
  yyvalue_t *yyvs;
@if locations
  yylocation_t *yyls;
@endif

 private:
  yystacks_t(const yystacks_t &);
  yystacks_t &operator=(const yystacks_t &);
};

void yystart_stacks(yystacks_t *yystacks)
{
  yystacks->yyallocate(64);
  yystacks->yyss[0] = 0;
@if !variants
  yystacks->yyvs[0] = yyno_value;
@endif
}
@if variants

// In the end it destroys the values in some stacks, up to a depth. The bottom has none.
struct yyvalue_guard_t {
  ~yyvalue_guard_t()
  {
    for (; yydepth > 0; yydepth--) YYDESTROY(yystos[yystacks->yyss[yydepth]], yystacks->yyvs[yydepth]);
  }

  yystacks_t *yystacks;
  ptrdiff_t yydepth;
};
@endif

// Doubles the stacks, which are full. If that throws, they still have their values.
void yygrow_stacks(yystacks_t *yystacks)
{
  const ptrdiff_t yysize = yystacks->yysize;
  yystacks_t yyother;
  yyother.yyallocate(2 * yysize);
  std::copy(yystacks->yyss, yystacks->yyss + yysize, yyother.yyss);
@if locations
  std::copy(yystacks->yyls, yystacks->yyls + yysize, yyother.yyls);
@endif
@if variants
  // It destroys the new values after an exception, and otherwise, once they are swapped, the old.
  yyvalue_guard_t yyguard = {&yyother, 0};
  for (ptrdiff_t yyi = 1; yyi < yysize; yyguard.yydepth = yyi++) {
    yyvalues::yymove(yystos[yyother.yyss[yyi]], yyother.yyvs[yyi], yystacks->yyvs[yyi]);
  }
@else
  std::copy(yystacks->yyvs, yystacks->yyvs + yysize, yyother.yyvs);
@endif
  yystacks->yyswap(yyother);
}

// $$ and @@$.
struct yyresult_t {
  yyresult_t() : value()@and_new_location@ {}

  yyvalue_t value;
@if locations
  yylocation_t location;
@endif
};
@if locations

// The locations of a rule's symbols, as YYRHSLOC takes them.
class yyrange_t {
 public:
  struct yyentry_t {
    yylocation_t &location;
  };

  explicit yyrange_t(yylocation_t *yybefore) : yybefore_(yybefore) {}
  yyentry_t operator[](ptrdiff_t yyi) const
  {
    const yyentry_t yyentry = {yybefore_[yyi]};
    return yyentry;
  }

 private:
  yylocation_t *yybefore_;
};
@endif
