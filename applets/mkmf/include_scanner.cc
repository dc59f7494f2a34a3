#include "applets/mkmf/include_scanner.h"

#include <algorithm>

#include "core/bytes/byte_set.h"
#include "core/codegen/c_scanner.h"
#include "core/lang/cursor.h"
#include "core/text/strings.h"

namespace pwb::mkmf {
namespace {

class IncludeScanner {
 public:
  explicit IncludeScanner(const Source& source)
      : source_(source), cursor_(source.text()), last_comment_end_(source.text().rfind("*/")) {}

  std::vector<Include> Scan() {
    while (!cursor_.AtEnd()) {
      if (AcceptToken("#") && AcceptToken("include")) TakeName();
      SkipLine();
    }
    return std::move(includes_);
  }

 private:
  // A `/*` that nothing closes starts none: in lex's patterns, and in Fortran, it is plain text.
  bool AtComment() const {
    if (!cursor_.At('/')) return false;
    const bool can_close =
        last_comment_end_ != std::string_view::npos && last_comment_end_ >= cursor_.offset() + 2;
    return cursor_.Peek(1) == '/' || (cursor_.Peek(1) == '*' && can_close);
  }

  // A quote that starts no literal is passed over alone.
  void SkipLiteralOrComment() {
    const size_t size = SkipCLiteralOrComment(source_, cursor_.offset()) - cursor_.offset();
    cursor_.Skip(std::max<size_t>(size, 1));
  }

  // Comments and continuations are blanks too.
  void SkipBlanks() {
    for (;;) {
      cursor_.SkipWhile([](char c) { return IsSpace(c) && c != '\n'; });
      if (AtComment()) {
        SkipLiteralOrComment();
      } else if (!cursor_.Accept("\\\n")) {
        return;
      }
    }
  }

  bool AcceptToken(std::string_view token) {
    SkipBlanks();
    return cursor_.Accept(token);
  }

  // A name that comes from a macro cannot be known.
  void TakeName() {
    const bool quoted = AcceptToken("\"");
    if (!quoted && !AcceptToken("<")) return;
    const size_t start = cursor_.offset();
    const std::string_view name = cursor_.TakeUntilAnyOf(quoted ? "\"\n" : ">\n");
    if (cursor_.Accept(quoted ? '"' : '>')) {
      includes_.push_back({name, quoted, start});
    } else {
      cursor_.MoveTo(start);
    }
  }

  void SkipLine() {
    static constexpr ByteTable kNotable("\n\\\"'/");
    for (;;) {
      cursor_.Skip(kNotable.FindIn(cursor_.rest()));
      if (cursor_.AtEnd() || cursor_.Accept('\n')) return;
      if (cursor_.At('"') || cursor_.At('\'') || AtComment()) {
        SkipLiteralOrComment();
      } else if (cursor_.TakeByte() == '\\') {
        cursor_.Skip();
      }
    }
  }

  const Source& source_;
  Cursor cursor_;
  size_t last_comment_end_;
  std::vector<Include> includes_;
};

}  // namespace

std::vector<Include> FindIncludes(const Source& source) { return IncludeScanner(source).Scan(); }

}  // namespace pwb::mkmf
