#include "applets/make/base/lexical.h"

#include <algorithm>

#include "applets/make/base/words.h"
#include "core/base/check.h"

namespace pwb::make {
namespace {

size_t FindStop(std::string_view text, std::string_view stops, References references, size_t from) {
  if (stops.size() == 1) {
    const size_t stop = text.find(stops[0], from);
    if (stop == kNowhere || references == References::kAreText) return stop;
  }
  for (size_t i = from; i < text.size();) {
    if (std::ranges::find(stops, text[i]) != stops.end()) return i;
    i = text[i] == '$' && references == References::kSkip ? SkipReference(text, i) : i + 1;
  }
  return kNowhere;
}

}  // namespace

size_t FindClosingBracket(std::string_view text, size_t open) {
  const char opening = text[open];
  PWB_CHECK(opening == '(' || opening == '{');
  const char closing = opening == '(' ? ')' : '}';
  size_t depth = 0;
  for (size_t i = open; i < text.size(); ++i) {
    if (text[i] == opening) ++depth;
    if (text[i] == closing && --depth == 0) return i;
  }
  return kNowhere;
}

size_t SkipReference(std::string_view text, size_t dollar) {
  PWB_CHECK(text[dollar] == '$');
  const size_t next = dollar + 1;
  if (next == text.size()) return next;
  if (text[next] != '(' && text[next] != '{') return next + 1;
  const size_t close = FindClosingBracket(text, next);
  return close == kNowhere ? text.size() : close + 1;
}

size_t CountBackslashesBefore(std::string_view text, size_t position) {
  size_t count = 0;
  while (count < position && text[position - count - 1] == '\\') ++count;
  return count;
}

size_t FindUnescaped(std::string_view text, std::string_view stops, References references,
                     size_t from) {
  size_t stop = FindStop(text, stops, references, from);
  while (stop != kNowhere && IsEscaped(text, stop))
    stop = FindStop(text, stops, references, stop + 1);
  return stop;
}

size_t FindAndUnescape(std::string& text, std::string_view stops, References references) {
  size_t stop = FindStop(text, stops, references, 0);
  if (stop == kNowhere || CountBackslashesBefore(text, stop) == 0) return stop;
  std::string result;
  size_t copied = 0;
  size_t found = kNowhere;
  while (stop != kNowhere && found == kNowhere) {
    const size_t backslashes = CountBackslashesBefore(text, stop);
    result.append(text, copied, stop - copied - (backslashes + 1) / 2);
    copied = stop;
    if (backslashes % 2 == 0) found = result.size();
    stop = FindStop(text, stops, references, stop + 1);
  }
  text = std::move(result.append(text, copied));
  return found;
}

std::vector<std::string_view> SplitLogicalLines(std::string_view text) {
  std::vector<std::string_view> lines;
  for (size_t start = 0, end = 0; start <= text.size(); start = end + 1) {
    end = std::min(FindUnescaped(text, "\n", References::kAreText, start), text.size());
    lines.push_back(text.substr(start, end - start));
  }
  return lines;
}

void AppendJoinedLines(std::string& out, std::string_view text, bool posix) {
  const size_t start = out.size();
  for (size_t newline = text.find('\n'); newline != kNowhere; newline = text.find('\n')) {
    const size_t backslashes = CountBackslashesBefore(text, newline);
    out += text.substr(0, newline - (backslashes + 1) / 2);
    text.remove_prefix(newline + 1);
    if (backslashes % 2 == 0) {
      out += '\n';
      continue;
    }
    while (!posix && out.size() > start && IsBlank(out.back())) out.pop_back();
    while (!text.empty() && IsBlank(text[0])) text.remove_prefix(1);
    out += ' ';
  }
  out += text;
}

std::string ReplaceAll(std::string_view text, std::string_view from, std::string_view to) {
  PWB_CHECK(!from.empty());
  std::string result;
  for (size_t found = text.find(from); found != kNowhere; found = text.find(from)) {
    result.append(text.substr(0, found)).append(to);
    text.remove_prefix(found + from.size());
  }
  return std::move(result.append(text));
}

std::string ReplaceFirstPercents(std::string_view text, std::string_view stem) {
  std::string result;
  bool word_has_stem = false;
  for (const char c : text) {
    if (IsSpace(c)) word_has_stem = false;
    if (c == '%' && !word_has_stem) {
      result += stem;
      word_has_stem = true;
    } else {
      result += c;
    }
  }
  return result;
}

}  // namespace pwb::make
