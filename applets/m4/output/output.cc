#include "applets/m4/output/output.h"

#include <bit>
#include <climits>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/lang/location.h"
#include "core/text/escape.h"

namespace pwb::m4 {

void Output::Divert(int number) {
  if (number == number_) return;
  if (diversion_ != nullptr && diversion_->size() == 0) diversions_.erase(number_);
  number_ = number;
  diversion_ = number > 0 ? &diversions_.try_emplace(number).first->second : nullptr;
  ForgetLine();
}

void Output::Undivert(int number) {
  const auto found = diversions_.find(number);
  if (number == number_ || found == diversions_.end()) return;
  Write(found->second.text());
  diversions_.erase(found);
  ForgetLine();
}

void Output::UndivertAll() {
  for (auto next = diversions_.begin(); next != diversions_.end();) {
    const int number = next->first;
    ++next;  // Before the entry is erased.
    Undivert(number);
  }
}

inline void Output::BeginLine(LineLocation origin) {
  ++line_;
  if (line_ == origin.line) return;
  if (line_ < 1 || directive_line_ != origin.line) SpellDirective(origin);
  Write(directive_.text());
  line_ = origin.line;
}

void Output::SpellDirective(LineLocation origin) {
  const bool is_file_known = line_ >= 1;
  directive_.Clear();
  directive_.Append(std::string_view("#line "));
  directive_.Append(Piece(origin.line).text());
  if (!is_file_known) directive_.Append(Concat(' ', QuoteForC(origin.file_name())));
  directive_.Append('\n');
  directive_line_ = is_file_known ? origin.line : kUnknownLine;
}

// No directive goes inside a token, where it could end up in a comment or a string.
void Output::SyncLine(Text token, LineLocation origin) {
  if (at_line_start_) BeginLine(origin);
  at_line_start_ = token.ends_with('\n');
  // The line after a last newline is counted when something is written on it.
  line_ += static_cast<int64_t>(CountSparseByte(token, '\n')) - (at_line_start_ ? 1 : 0);
}

void Output::WriteLines(Text tokens, LineLocation origin, bool is_from_file) {
  PWB_CHECK(syncs_lines_ && !tokens.empty());
  if (number_ < 0) return;
  if (at_line_start_) BeginLine(origin);
  const size_t last = tokens.size() - 1;
  at_line_start_ = tokens[last] == '\n';
  size_t written = 0;
  for (size_t at = 0; at < last; at += WideBlock::kSize) {
    uint64_t ends = WideBlock(tokens.data() + at).Equal('\n') & WideBlock::FirstBits(last - at);
    for (; ends != 0; ends &= ends - 1) {
      const size_t line_end = at + std::countr_zero(ends) + 1;
      Write(tokens.Slice(written, line_end));
      written = line_end;
      if (is_from_file && origin.line < INT_MAX) ++origin.line;
      BeginLine(origin);
    }
  }
  Write(tokens.From(written));
}

}  // namespace pwb::m4
