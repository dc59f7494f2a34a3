// A line as a pattern, in the dialect that the size picks, and the rest as the text to search.
#include <cstdint>
#include <cstdlib>

#include "core/base/error.h"
#include "core/regex/regex.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  namespace regex = pwb::regex;
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  const std::string_view pattern = bytes.substr(0, bytes.find('\n'));
  const std::string_view text = bytes.substr(pattern.size(), 200);
  try {
    regex::Regex compiled(
        pattern, {.dialect = static_cast<regex::Dialect>(size % 4),
                  .encoding = size % 3 == 0 ? regex::Encoding::kUtf8 : regex::Encoding::kBytes,
                  .ignore_case = size % 5 == 0,
                  .multiline = size % 7 == 0});
    const regex::Span match = compiled.Find(text);
    if (match.matched() != compiled.Matches(text)) std::abort();
    if (!match.matched()) return 0;
    if (compiled.has_clues() && !compiled.FindClue(text).matched()) std::abort();
    std::vector<regex::Span> groups;
    compiled.Capture(text, match, groups);
    for (const regex::Span group : groups) {
      if (group.matched() && (group.begin < match.begin || group.end > match.end)) std::abort();
    }
  } catch (const pwb::Error&) {
  }
  return 0;
}
