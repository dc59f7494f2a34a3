#include "applets/sccs/base/lines.h"

#include "core/base/concat.h"
#include "core/bytes/scan.h"
#include "core/text/strings.h"

namespace pwb::sccs {

void AppendLines(Pieces& lines, std::string_view text) {
  while (!text.empty()) {
    const size_t size = std::min(text.find('\n'), text.size() - 1) + 1;
    lines.emplace_back(text.data(), size);
    text.remove_prefix(size);
  }
}

Pieces SplitLines(std::string_view text) {
  Pieces lines;
  lines.reserve(CountByte(text, '\n') + 1);
  AppendLines(lines, text);
  return lines;
}

std::string WithFinalNewline(std::string text) {
  if (!text.empty() && !text.ends_with('\n')) text += '\n';
  return text;
}

std::string PrefixLines(std::string_view prefix, std::string_view text) {
  std::string result;
  while (!text.empty()) Append(result, prefix, TakeThrough(text, '\n'), '\n');
  return result;
}

std::vector<std::string> SplitList(std::string_view list) {
  std::vector<std::string> items;
  for (const std::string_view part : Split(list, ',')) {
    for (const std::string_view word : SplitWords(part)) items.emplace_back(word);
  }
  return items;
}

size_t FindControlLine(std::string_view text) {
  size_t at = text.find(kControl);
  while (at != std::string_view::npos && at > 0 && text[at - 1] != '\n')
    at = text.find(kControl, at + 1);
  return std::min(at, text.size());
}

std::string ZeroPadded(uint32_t number, size_t width) {
  std::string digits = Concat(number);
  if (digits.size() < width) digits.insert(0, width - digits.size(), '0');
  return digits;
}

}  // namespace pwb::sccs
