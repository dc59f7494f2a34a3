#include "applets/learn/options.h"

#include <span>
#include <string_view>
#include <vector>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/cli/options.h"

namespace pwb::learn {
namespace {

enum : int { kAfter, kCheck, kLibrary, kList };

constexpr Option kOptions[] = {
    {kAfter, '\0', "after", "", "start with the lesson that follows LESSON"},
    {kCheck, '\0', "check", "", "report the faults in the lessons, and run nothing"},
    {kLibrary, '\0', "library", "DIRECTORY", "take the courses from there; short form -DIRECTORY"},
    {kList, '\0', "list", "", "list the subjects with their lessons"},
};

constexpr CommandSyntax kSyntax = {
    .usage = "[OPTION]... [SUBJECT [LESSON [SPEED]]]",
    .summary = "Take hands-on lessons. With no SUBJECT, choose from a list.",
    .options = kOptions,
    .notes =
        "At the $ prompt, type commands; then ready, yes, no or answer TEXT to have your work\n"
        "checked. Type bye to leave. SPEED, from 0 to 10, picks the track where a course has "
        "several.\n"};

// The words with -DIRECTORY spelled out.
std::vector<std::string> WithLongOptions(std::span<const std::string_view> arguments) {
  std::vector<std::string> words;
  for (const std::string_view word : arguments) {
    const bool is_library = word.size() > 1 && word[0] == '-' && word[1] != '-';
    words.push_back(is_library ? Concat("--library=", word.substr(1)) : std::string(word));
  }
  return words;
}

Settings SettingsOf(const CommandLine& line) {
  enum : size_t { kSubject, kLesson, kSpeed, kFirstExtra };
  const std::vector<std::string> operands = line.All(kOperand);
  if (operands.size() > kFirstExtra)
    throw Error(ErrorKind::kUsage, Concat("extra operand '", operands[kFirstExtra], '\''));
  Settings settings;
  settings.library = line.Last(kLibrary);
  if (operands.size() > kSubject) settings.subject = operands[kSubject];
  if (operands.size() > kLesson) settings.lesson = operands[kLesson];
  if (operands.size() > kSpeed) settings.speed = operands[kSpeed];
  settings.starts_after = line.Has(kAfter);
  settings.lists = line.Has(kList);
  settings.checks = line.Has(kCheck);
  if (settings.starts_after && !settings.lesson)
    throw Error(ErrorKind::kUsage, "--after needs a subject and a lesson");
  return settings;
}

}  // namespace

std::optional<Settings> ReadSettings(const Invocation& invocation) {
  const std::vector<std::string> words = WithLongOptions(invocation.arguments);
  const std::vector<std::string_view> views(words.begin(), words.end());
  Invocation spelled_out = invocation;
  spelled_out.arguments = views;
  const std::optional<CommandLine> line = ParseCommandLine(kSyntax, spelled_out);
  if (!line) return std::nullopt;
  return SettingsOf(*line);
}

}  // namespace pwb::learn
