#include "applets/m4/output.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/text/escape.h"

namespace pwb::m4 {

void Output::Divert(int number) {
  if (number == number_) return;
  if (diversion_ != nullptr && diversion_->size() == 0) diversions_.erase(number_);
  number_ = number;
  diversion_ = number > 0 ? &diversions_[number] : nullptr;
  ForgetLine();
}

void Output::Undivert(int number) {
  const auto found = diversions_.find(number);
  if (number == number_ || found == diversions_.end()) return;
  Write(found->second.view());
  diversions_.erase(found);
  ForgetLine();
}

void Output::UndivertAll() {
  for (auto next = diversions_.begin(); next != diversions_.end();) Undivert((next++)->first);
}

// No directive goes inside a token, where it could end up in a comment or a string.
void Output::SyncLine(std::string_view token, Location origin) {
  if (at_line_start_ && ++line_ != origin.line) {
    Write(
        Concat("#line ", origin.line, line_ < 1 ? Concat(' ', QuoteForC(*origin.file)) : "", '\n'));
    line_ = origin.line;
  }
  at_line_start_ = token.ends_with('\n');
  line_ += std::ranges::count(token, '\n') - (at_line_start_ ? 1 : 0);
}

}  // namespace pwb::m4
