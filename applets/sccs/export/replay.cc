#include "applets/sccs/export/replay.h"

#include "applets/sccs/base/lines.h"
#include "core/base/concat.h"

namespace pwb::sccs {
namespace {

size_t ParseMark(std::string_view digits) { return ParseNumber(digits).value_or(0); }

}  // namespace

void Digest::Add(std::string_view bytes) {
  constexpr uint64_t kPrime = 0x100000001b3;
  for (const char c : bytes) hash_ = (hash_ ^ static_cast<uint8_t>(c)) * kPrime;
}

void Replay::Feed(std::string_view bytes) {
  while (!bytes.empty()) {
    if (data_left_ > 0) {
      const auto size = static_cast<size_t>(std::min<uint64_t>(data_left_, bytes.size()));
      objects_[mark_].data.Add(bytes.substr(0, size));
      bytes.remove_prefix(size);
      data_left_ -= size;
      continue;
    }
    const bool ends_line = Contains(bytes, '\n');
    line_ += TakeThrough(bytes, '\n');
    if (!ends_line) return;
    Obey(line_);
    line_.clear();
  }
}

void Replay::Obey(std::string_view line) {
  if (line == "blob") {
    branch_.clear();
  } else if (ConsumePrefix(line, "commit refs/heads/")) {
    branch_ = line;
  } else if (ConsumePrefix(line, "mark :")) {
    Begin(ParseMark(line));
  } else if (ConsumePrefix(line, "data ")) {
    data_left_ = static_cast<uint64_t>(ParseInteger(line).value_or(0));
  } else if (ConsumePrefix(line, "from :")) {
    objects_[mark_].parent = ParseMark(line);
  } else if (line.starts_with("M ") || line.starts_with("D ")) {
    Append(objects_[mark_].changes, line, '\n');
  }
}

// Unless `from` says otherwise, a commit continues its branch.
void Replay::Begin(size_t mark) {
  mark_ = mark;
  if (mark >= objects_.size()) objects_.resize(mark + 1);
  objects_[mark] = {};
  if (branch_.empty()) return;
  objects_[mark].parent = tips_[branch_];
  tips_[branch_] = mark;
}

Checkout Replay::CheckOut(std::string_view branch) const {
  const auto tip = tips_.find(std::string(branch));
  if (tip == tips_.end()) return {};
  // Commits are marked in order, so a parent that is no lower is wrong, and ends the ancestry.
  std::vector<size_t> ancestry{tip->second};
  while (objects_[ancestry.back()].parent < ancestry.back())
    ancestry.push_back(objects_[ancestry.back()].parent);
  Checkout checkout;
  for (; !ancestry.empty(); ancestry.pop_back()) {
    for (std::string_view changes = objects_[ancestry.back()].changes; !changes.empty();)
      Apply(TakeThrough(changes, '\n'), checkout);
  }
  return checkout;
}

// `D PATH`, or `M MODE :MARK PATH`.
void Replay::Apply(std::string_view change, Checkout& checkout) const {
  if (TakeThrough(change, ' ') == "D") {
    checkout.erase(std::string(change));
    return;
  }
  const std::string_view mode = TakeThrough(change, ' ');
  ConsumePrefix(change, ":");
  const size_t mark = ParseMark(TakeThrough(change, ' '));
  if (mark < objects_.size())
    checkout[std::string(change)] = {std::string(mode), objects_[mark].data};
}

}  // namespace pwb::sccs
