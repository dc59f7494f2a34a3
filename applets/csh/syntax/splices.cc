#include "applets/csh/syntax/splices.h"

#include <algorithm>

#include "applets/csh/base/failure.h"
#include "core/base/check.h"

namespace pwb::csh {

uint32_t Splices::Add(uint32_t host, uint32_t resume, std::string text) {
  constexpr size_t kDeepestSplice = 1000;  // An alias may call itself, but not without end.
  PWB_CHECK(text.ends_with('\n'));
  std::string key = Concat(host, ' ', text);
  if (const auto known = first_lines_.find(key); known != first_lines_.end()) return known->second;
  if (PathTo(host).size() > kDeepestSplice) FailWith(ErrorKind::kLimit, {"Alias loop."});

  const uint32_t first = kFirstLine + lines_.size();
  for (size_t start = 0; start < text.size(); start = text.find('\n', start) + 1)
    lines_.push_back({splices_.size(), start});
  const uint32_t last = kFirstLine + lines_.size() - 1;
  splices_.push_back({std::move(text), host, resume, last});
  first_lines_.try_emplace(std::move(key), first);
  return first;
}

const Splices::Line& Splices::LineAt(uint32_t line) const {
  PWB_CHECK(Holds(line) && line - kFirstLine < lines_.size());
  return lines_[line - kFirstLine];
}

std::string_view Splices::TextFrom(uint32_t line) const {
  return std::string_view(splices_[LineAt(line).splice].text).substr(LineAt(line).start);
}

uint32_t Splices::Successor(uint32_t line) const {
  const Splice& splice = splices_[LineAt(line).splice];
  return line == splice.last_line ? splice.resume : line + 1;
}

uint32_t Splices::LineAfter(uint32_t line, size_t size) const {
  for (const char c : TextFrom(line).substr(0, size)) {
    if (c == '\n') line = Successor(line);
  }
  return line;
}

std::vector<uint32_t> Splices::PathTo(uint32_t line) const {
  std::vector<uint32_t> path{line};
  while (Holds(path.back())) path.push_back(splices_[LineAt(path.back()).splice].host);
  return path;
}

bool Splices::Precedes(uint32_t a, uint32_t b) const {
  if (!Holds(a) && !Holds(b)) return a < b;
  const std::vector<uint32_t> to_a = PathTo(a);
  const std::vector<uint32_t> to_b = PathTo(b);
  return std::lexicographical_compare(to_a.rbegin(), to_a.rend(), to_b.rbegin(), to_b.rend());
}

}  // namespace pwb::csh
