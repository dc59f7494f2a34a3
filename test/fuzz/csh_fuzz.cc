// Everything in csh that reads text without running it: scripts, aliases, history references,
// history files and patterns.
#include <cstdint>

#include "applets/csh/base/pattern.h"
#include "applets/csh/syntax/checker.h"
#include "applets/csh/syntax/history_substitution.h"
#include "core/base/concat.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

void ParseAsScript(std::string_view text, std::string_view first_line) {
  Script script("input", text);
  CheckSyntax(script);
  script.Find(Goal::kCaseOrEndsw, 0, "switch");
  script.FindLabel("label");
  Definitions aliases;
  aliases.Define("echo", {std::string(first_line)});
  aliases.Define("if", {Concat("echo\n", first_line, "\nend")});
  for (uint32_t line = 0; script.Has(line);) {
    line = script.Parse({line}, aliases, {.backslash_quote = true}).next;
    script.Find(Goal::kEnd, line, "while");
  }
}

void ParseAsHistory(std::string_view text, std::string_view first_line) {
  History history;
  history.Merge(ParseHistoryFile(text), {.size = 10});
  HistoryMemory memory;
  SubstituteHistory(first_line, history, memory, {});
}

void ParseAsPattern(std::string_view text, std::string_view first_line) {
  constexpr size_t kLongestPattern = 60;
  Matches(first_line.substr(0, kLongestPattern), text, true);
}

}  // namespace
}  // namespace pwb::csh

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  constexpr size_t kLongestFirstLine = 80;  // Each `!#` in it can double the line.
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  const std::string_view first_line = pwb::Split(text.substr(0, kLongestFirstLine), '\n')[0];
  for (const auto parse :
       {pwb::csh::ParseAsScript, pwb::csh::ParseAsHistory, pwb::csh::ParseAsPattern}) {
    try {
      parse(text, first_line);
    } catch (const pwb::Error&) {
    }
  }
  return 0;
}
