#include "applets/mkmf/include_scanner.h"

#include <algorithm>

#include "core/codegen/c_scanner.h"
#include "core/text/strings.h"

namespace pwb::mkmf {
namespace {

class IncludeScanner {
 public:
  explicit IncludeScanner(const Source& source)
      : source_(source), text_(source.text()), last_comment_end_(text_.rfind("*/")) {}

  std::vector<Include> Scan() {
    while (at_ < text_.size()) {
      if (TakeToken("#") && TakeToken("include")) TakeName();
      SkipLine();
    }
    return std::move(includes_);
  }

 private:
  std::string_view Rest() const { return text_.substr(at_); }

  // A `/*` that nothing closes starts none: in lex's patterns, and in Fortran, it is plain text.
  bool AtComment() const {
    return Rest().starts_with("//") ||
           (Rest().starts_with("/*") && last_comment_end_ != std::string_view::npos &&
            last_comment_end_ >= at_ + 2);
  }

  // Comments and continuations are blanks too.
  void SkipBlanks() {
    while (at_ < text_.size()) {
      if (AtComment()) {
        at_ = SkipCLiteralOrComment(source_, at_);
      } else if (Rest().starts_with("\\\n")) {
        at_ += 2;
      } else if (IsSpace(text_[at_]) && text_[at_] != '\n') {
        ++at_;
      } else {
        return;
      }
    }
  }

  bool TakeToken(std::string_view token) {
    SkipBlanks();
    if (!Rest().starts_with(token)) return false;
    at_ += token.size();
    return true;
  }

  // A name that comes from a macro cannot be known.
  void TakeName() {
    const bool quoted = TakeToken("\"");
    if (!quoted && !TakeToken("<")) return;
    const size_t size = Rest().find_first_of(quoted ? "\"\n" : ">\n");
    if (size == std::string_view::npos || text_[at_ + size] == '\n') return;
    includes_.push_back({Rest().substr(0, size), quoted, at_});
    at_ += size + 1;
  }

  void SkipLine() {
    while (at_ < text_.size() && text_[at_] != '\n') {
      const char c = text_[at_];
      if (c == '"' || c == '\'' || (c == '/' && AtComment())) {
        at_ = std::max(at_ + 1, SkipCLiteralOrComment(source_, at_));
      } else {
        at_ += c == '\\' ? 2 : 1;
      }
    }
    ++at_;
  }

  const Source& source_;
  std::string_view text_;
  size_t last_comment_end_;
  size_t at_ = 0;
  std::vector<Include> includes_;
};

}  // namespace

std::vector<Include> FindIncludes(const Source& source) { return IncludeScanner(source).Scan(); }

}  // namespace pwb::mkmf
