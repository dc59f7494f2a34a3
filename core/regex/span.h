#pragma once

#include <string_view>

namespace pwb::regex {

// Part of a text, by offsets. The default is that of a group that took no part in a match.
struct Span {
  size_t begin = std::string_view::npos;
  size_t end = std::string_view::npos;

  bool matched() const { return begin != std::string_view::npos; }
  size_t size() const { return end - begin; }
  std::string_view In(std::string_view text) const {
    return matched() ? std::string_view(text.data() + begin, size()) : "";
  }

  friend bool operator==(const Span&, const Span&) = default;
};

}  // namespace pwb::regex
