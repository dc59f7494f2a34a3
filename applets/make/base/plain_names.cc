#include "applets/make/base/plain_names.h"

#include <cstdint>

#include "applets/make/base/words.h"
#include "core/bytes/byte_set.h"

namespace pwb::make {
namespace {

// Each starts a comment, reference, pattern, member, wildcard, assignment, recipe or quotation, or
// is a mark of a rule.
constexpr std::string_view kMeaningfulBytes = "#$%&()*:;=?[\\|~";

constexpr bool IsPlain(char c) {
  return static_cast<uint8_t>(c) > ' ' && !Contains(kMeaningfulBytes, c);
}

constexpr ByteTable kPlainBytes = ByteTable::Where(IsPlain);
constexpr ByteTable kPlainBytesAndSpaces =
    ByteTable::Where([](char c) { return IsPlain(c) || IsSpace(c); });

}  // namespace

bool IsPlainNameList(std::string_view text) {
  return kPlainBytesAndSpaces.PrefixSize(text) == text.size() && !Contains(text, ".WAIT");
}

std::optional<PlainLine> ScanPlainLine(std::string_view text,
                                       std::vector<std::string_view>& words) {
  PlainLine line{0, 0, 0};
  words.clear();
  size_t at = 0;
  while (at < text.size() && text[at] != '\n') {
    if (const size_t size = kPlainBytes.PrefixSize(text.substr(at)); size > 0) {
      words.push_back(text.substr(at, size));
      if (words.back() == ".WAIT") return std::nullopt;
      at += size;
    } else if (IsBlank(text[at])) {
      ++at;
    } else if (text.substr(at).starts_with("\\\n")) {
      at += 2;
      ++line.continuations;
    } else if (text[at] == ':' && line.targets == 0 && !words.empty()) {
      line.targets = words.size();
      ++at;
    } else {
      return std::nullopt;
    }
  }
  line.size = at;
  return line.targets > 0 ? std::optional(line) : std::nullopt;
}

std::string_view WithoutDotSlash(std::string_view name) {
  while (name.size() > 2 && name.starts_with("./")) {
    const size_t rest = name.find_first_not_of('/', 2);
    if (rest == kNowhere) return "./";
    name.remove_prefix(rest);
  }
  return name;
}

}  // namespace pwb::make
