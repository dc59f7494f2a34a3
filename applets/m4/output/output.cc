#include "applets/m4/output/output.h"

#include "core/base/concat.h"
#include "core/bytes/scan.h"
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

// No directive goes inside a token, where it could end up in a comment or a string.
void Output::SyncLine(std::string_view token, LineLocation origin) {
  if (at_line_start_) {
    ++line_;
    if (line_ != origin.line) WriteLineDirective(origin);
  }
  at_line_start_ = token.ends_with('\n');
  // The line after a last newline is counted when something is written on it.
  if (at_line_start_) token.remove_suffix(1);
  line_ += static_cast<int64_t>(CountByte(token, '\n'));
}

void Output::WriteLineDirective(LineLocation origin) {
  const bool is_file_known = line_ >= 1;
  const std::string file = is_file_known ? "" : Concat(' ', QuoteForC(origin.file_name()));
  Write(Concat("#line ", origin.line, file, '\n'));
  line_ = origin.line;
}

}  // namespace pwb::m4
