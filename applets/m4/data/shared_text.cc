#include "applets/m4/data/shared_text.h"

#include <utility>

namespace pwb::m4 {
namespace {

// No quote can run on from such a text into what follows, since the scan would have stopped short.
// So two of them, joined, balance too.
bool IsBalanced(Text text, const Syntax& syntax) {
  size_t depth = 1;
  return syntax.ScanQuoted(text, depth) == text.size() && depth == 1;
}

}  // namespace

void SharedText::Extend(Text before, Text after) {
  if (before.size() > room_before_) MakeRoomBefore(before.size() + text().size() / 2);
  room_before_ -= before.size();
  char* const start = storage_.Reserve(0) - text().size();
  before.copy(start, before.size());
  balanced_begin_ += before.size();
  storage_.Append(after);
}

void SharedText::MakeRoomBefore(size_t size) {
  Buffer larger;
  larger.Reserve(size + text().size());
  larger.Extend(size);
  larger.Append(text());
  storage_ = std::move(larger);
  room_before_ = size;
}

bool SharedText::Balances(const Syntax& syntax) {
  if (syntax.quotes().open.empty()) return false;
  const Text all = text();
  const bool additions_balance = quotes_ == syntax.quotes() &&
                                 IsBalanced(all.Slice(0, balanced_begin_), syntax) &&
                                 IsBalanced(all.From(balanced_begin_ + balanced_size_), syntax);
  if (!additions_balance && !IsBalanced(all, syntax)) return false;
  quotes_ = syntax.quotes();
  balanced_begin_ = 0;
  balanced_size_ = all.size();
  return true;
}

}  // namespace pwb::m4
