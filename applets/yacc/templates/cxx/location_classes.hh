@open_namespace@

// A place between two characters.
class position {
 public:
  typedef @filename_type@ filename_type;
  typedef int counter_type;

  explicit position(filename_type *yyfile = YY_NULLPTR, counter_type yyat_line = 1, counter_type yyat_column = 1)
      : filename(yyfile), line(yyat_line), column(yyat_column) {}

  void initialize(filename_type *yyfile = YY_NULLPTR, counter_type yyat_line = 1, counter_type yyat_column = 1)
  {
    *this = position(yyfile, yyat_line, yyat_column);
  }

  // These two move it on, or back as far as 1.
  void lines(counter_type yycount = 1)
  {
    if (yycount == 0) return;
    line = yymoved(line, yycount);
    column = 1;
  }
  void columns(counter_type yycount = 1) { column = yymoved(column, yycount); }

  filename_type *filename;
  counter_type line;
  counter_type column;

 private:
  static counter_type yymoved(counter_type yyfrom, counter_type yycount)
  {
    return yyfrom + yycount < 1 ? 1 : yyfrom + yycount;
  }
};

inline position &operator+=(position &yyplace, position::counter_type yywidth)
{
  yyplace.columns(yywidth);
  return yyplace;
}
inline position &operator-=(position &yyplace, position::counter_type yywidth) { return yyplace += -yywidth; }
inline position operator+(position yyplace, position::counter_type yywidth) { return yyplace += yywidth; }
inline position operator-(position yyplace, position::counter_type yywidth) { return yyplace -= yywidth; }

template <typename YYChar>
std::basic_ostream<YYChar> &operator<<(std::basic_ostream<YYChar> &yyo, const position &yyplace)
{
  if (yyplace.filename) yyo << *yyplace.filename << ':';
  return yyo << yyplace.line << '.' << yyplace.column;
}

// The text from `begin` up to `end`.
class location {
 public:
  typedef position::filename_type filename_type;
  typedef position::counter_type counter_type;

  location(const position &yybegin, const position &yyend) : begin(yybegin), end(yyend) {}
  explicit location(const position &yyplace = position()) : begin(yyplace), end(yyplace) {}
  explicit location(filename_type *yyfile, counter_type yyat_line = 1, counter_type yyat_column = 1)
      : begin(yyfile, yyat_line, yyat_column), end(begin) {}

  void initialize(filename_type *yyfile = YY_NULLPTR, counter_type yyat_line = 1, counter_type yyat_column = 1)
  {
    *this = location(yyfile, yyat_line, yyat_column);
  }

  // Starts the next text where this one ends. The other two move the end.
  void step() { begin = end; }
  void columns(counter_type yycount = 1) { end.columns(yycount); }
  void lines(counter_type yycount = 1) { end.lines(yycount); }

  position begin;
  position end;
};

inline location &operator+=(location &yyspan, const location &yylater)
{
  yyspan.end = yylater.end;
  return yyspan;
}
inline location &operator+=(location &yyspan, location::counter_type yywidth)
{
  yyspan.columns(yywidth);
  return yyspan;
}
inline location &operator-=(location &yyspan, location::counter_type yywidth) { return yyspan += -yywidth; }
inline location operator+(location yyspan, const location &yylater) { return yyspan += yylater; }
inline location operator+(location yyspan, location::counter_type yywidth) { return yyspan += yywidth; }
inline location operator-(location yyspan, location::counter_type yywidth) { return yyspan -= yywidth; }

// Of the end it shows the last column inside, and whatever else differs from the beginning.
template <typename YYChar>
std::basic_ostream<YYChar> &operator<<(std::basic_ostream<YYChar> &yyo, const location &yyspan)
{
  const position &yyfrom = yyspan.begin;
  const position &yyto = yyspan.end;
  const location::counter_type yylast = yyto.column > 0 ? yyto.column - 1 : 0;
  yyo << yyfrom;
  if (yyto.filename && (!yyfrom.filename || *yyfrom.filename != *yyto.filename)) {
    yyo << '-' << *yyto.filename << ':' << yyto.line << '.' << yylast;
  } else if (yyfrom.line < yyto.line) {
    yyo << '-' << yyto.line << '.' << yylast;
  } else if (yyfrom.column < yylast) {
    yyo << '-' << yylast;
  }
  return yyo;
}
@if compares_locations

inline bool operator==(const position &yya, const position &yyb)
{
  const bool yysame_file =
      yya.filename == yyb.filename || (yya.filename && yyb.filename && *yya.filename == *yyb.filename);
  return yysame_file && yya.line == yyb.line && yya.column == yyb.column;
}
inline bool operator!=(const position &yya, const position &yyb) { return !(yya == yyb); }
inline bool operator==(const location &yya, const location &yyb)
{
  return yya.begin == yyb.begin && yya.end == yyb.end;
}
inline bool operator!=(const location &yya, const location &yyb) { return !(yya == yyb); }
@endif

@close_namespace@
