#include "applets/sccs/export/ledger.h"

#include "applets/sccs/base/faults.h"

namespace pwb::sccs {

void Ledger::CountHistory(const History& history) {
  ++histories_;
  for (const Delta& delta : history.deltas) ++(delta.removed ? removed_deltas_ : live_deltas_);
}

void Ledger::Omit(std::string_view path, std::string_view reason) {
  ++left_out_;
  session_.Warn(path, Describe(Fault::kNotExported, reason));
}

bool Ledger::Attempt(std::string_view path, const std::function<void()>& action) {
  const bool succeeded = session_.Attempt(path, action);
  if (!succeeded) ++left_out_;
  return succeeded;
}

std::string Ledger::Summary(size_t commits) const {
  std::string text = Concat("Exported ", live_deltas_, " deltas of ", histories_, " files as ",
                            commits, " commits.\n");
  Append(text, "  Files found: ", histories_ + working_copies_ + added_ + left_out_,
         ". Histories: ", histories_, ". Their working copies: ", working_copies_,
         ". Added: ", added_, ". Not exported: ", left_out_, ".\n");
  if (removed_deltas_ > 0)
    Append(text, "  Removed or superseded deltas, which have no text: ", removed_deltas_, ".\n");
  return text;
}

}  // namespace pwb::sccs
