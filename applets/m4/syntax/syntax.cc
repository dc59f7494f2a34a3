#include "applets/m4/syntax/syntax.h"

#include "core/bytes/block.h"
#include "core/bytes/text.h"
#include "core/text/strings.h"

namespace pwb::m4 {
namespace {

// Whether `rest` starts as a quote does, but ends before it could be told which, if either, it is.
bool MayBeCutShort(Text rest, const Delimiters& quotes) {
  const bool starts_like_one = rest[0] == quotes.open[0] || rest[0] == quotes.close[0];
  return starts_like_one && rest.size() < std::max(quotes.open.size(), quotes.close.size());
}

}  // namespace

Syntax::Syntax(bool takes_fast_paths) : takes_fast_paths_(takes_fast_paths) {
  for (size_t byte = 0; byte < roles_.size(); ++byte)
    roles_[byte] = UsualRoleOf(static_cast<char>(byte));
  SetQuotes(kOpenQuote, kCloseQuote);
  SetComments(kOpenComment, kCloseComment);
}

Role Syntax::UsualRoleOf(char c) {
  switch (c) {
    case '(': return Role::kOpen;
    case ')': return Role::kClose;
    case ',': return Role::kComma;
    default: return IsAlpha(c) || c == '_' ? Role::kName : Role::kPlain;
  }
}

void Syntax::SetQuotes(std::string_view open, std::string_view close) {
  Set(quotes_, open, close.empty() && !open.empty() ? kCloseQuote : close);
}

void Syntax::SetComments(std::string_view open, std::string_view close) {
  Set(comments_, open, close.empty() && !open.empty() ? kCloseComment : close);
}

// A comment takes precedence over a name, and a name over a quote.
void Syntax::Set(Delimiters& delimiters, std::string_view open, std::string_view close) {
  const auto role_of_first = [this](const std::string& text) -> Role& {
    return roles_[static_cast<uint8_t>(text[0])];
  };
  role_of_first(delimiters.open) = UsualRoleOf(delimiters.open[0]);
  delimiters.open = open;
  delimiters.close = close;
  if (!quotes_.open.empty() && UsualRoleOf(quotes_.open[0]) != Role::kName)
    role_of_first(quotes_.open) = Role::kQuote;
  if (!comments_.open.empty()) role_of_first(comments_.open) = Role::kMaybeComment;
  sums_quotes_ = takes_fast_paths_ && quotes_.open.size() == 1 && quotes_.close.size() == 1 &&
                 quotes_.open != quotes_.close;
  lists_are_unambiguous_ = ListsAreUnambiguous();
}

bool Syntax::ListsAreUnambiguous() const {
  const auto& [open, close] = quotes_;
  return !open.empty() && RoleOf(open[0]) == Role::kQuote && RoleOf(',') == Role::kComma &&
         RoleOf(')') == Role::kClose && !Contains(open, ',') && !Contains(close, ',') &&
         open.find_first_of(close) == std::string::npos;
}

// The first offset from `at` on that holds the first byte of either quote, or the size.
inline size_t Syntax::SkipToPossibleQuote(Text text, size_t at) const {
  for (; at < text.size(); at += Block::kSize) {
    const Block block(text.data() + at);
    const uint32_t starts = block.Equal(quotes_.open[0]) | block.Equal(quotes_.close[0]);
    if (starts != 0) return std::min(at + std::countr_zero(starts), text.size());
  }
  return text.size();
}

// Where both quotes could be read, as when they are the same, the close quote wins.
size_t Syntax::ScanQuoteByQuote(Text text, size_t& depth) const {
  const auto& [open, close] = quotes_;
  for (size_t at = 0;;) {
    if (takes_fast_paths_) at = SkipToPossibleQuote(text, at);
    const Text rest = text.From(at);
    if (rest.empty()) return at;
    if (rest.starts_with(close)) {
      if (--depth == 0) return at;
      at += close.size();
    } else if (MayBeCutShort(rest, quotes_)) {
      return at;
    } else if (rest.starts_with(open)) {
      ++depth;
      at += open.size();
    } else {
      ++at;
    }
  }
}

}  // namespace pwb::m4
