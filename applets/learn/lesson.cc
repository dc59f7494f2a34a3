#include "applets/learn/lesson.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/lang/cursor.h"
#include "core/text/strings.h"

namespace pwb::learn {
namespace {

enum class Takes { kNothing, kFile, kOptionalFile, kTwoFiles, kAnswer };

struct Directive {
  std::string_view name;
  Action action;
  Takes takes = Takes::kNothing;
  bool has_text = false;
};

constexpr Directive kDirectives[] = {
    {"#bad", Action::kBad, Takes::kAnswer, true},
    {"#clear", Action::kClear},
    {"#cmp", Action::kCmp, Takes::kTwoFiles},
    {"#copyin", Action::kCopyIn},
    {"#copyout", Action::kCopyOut},
    {"#create", Action::kCreate, Takes::kFile, true},
    {"#fail", Action::kFail, Takes::kNothing, true},
    {"#log", Action::kLog, Takes::kOptionalFile},
    {"#match", Action::kMatch, Takes::kAnswer, true},
    {"#next", Action::kNext, Takes::kNothing, true},
    {"#pipe", Action::kPipe},
    {"#print", Action::kPrint, Takes::kOptionalFile, true},
    {"#shown", Action::kShown, Takes::kNothing, true},
    {"#succeed", Action::kSucceed, Takes::kNothing, true},
    {"#uncopyin", Action::kUncopyIn},
    {"#uncopyout", Action::kUncopyOut},
    {"#unpipe", Action::kUnpipe},
    {"#user", Action::kUser},
};

// What is wrong with a directive's argument, or nothing.
std::string_view ArgumentFault(Takes takes, std::string_view argument) {
  switch (takes) {
    case Takes::kNothing: return argument.empty() ? "" : "takes no argument";
    case Takes::kFile: return argument.empty() ? "needs a file name" : "";
    case Takes::kTwoFiles: return SplitWords(argument).size() == 2 ? "" : "needs two file names";
    case Takes::kAnswer: return argument.empty() ? "needs an answer" : "";
    case Takes::kOptionalFile: return "";
  }
  Unreachable();
}

// All views are of the source's text, so that each knows its own position.
class Parser {
 public:
  explicit Parser(const Source& source)
      : source_(source), cursor_(source.text()), lesson_{source.name()} {}

  Lesson Run() {
    if (const size_t nul = cursor_.text().find('\0'); nul != std::string_view::npos)
      Fail(cursor_.text().substr(nul), "a lesson may not hold a NUL byte");
    while (!cursor_.AtEnd()) {
      const std::string_view line = TrimRight(cursor_.TakeLine());
      if (line.empty() || line == "#") continue;
      if (line.starts_with('#')) {
        AddDirective(line);
      } else {
        lesson_.steps.push_back({Action::kCommand, LineOf(line), std::string(line)});
      }
    }
    for (const std::string_view opener : {open_pipe_, open_copyout_, open_copyin_}) {
      if (!opener.empty()) Fail(opener, Concat(opener, " has no #un", opener.substr(1)));
    }
    return std::move(lesson_);
  }

 private:
  size_t OffsetOf(std::string_view part) const {
    return static_cast<size_t>(part.data() - source_.text().data());
  }
  int LineOf(std::string_view part) const { return source_.LineAt(OffsetOf(part)); }
  [[noreturn]] void Fail(std::string_view where, std::string message) const {
    throw source_.ErrorAt(OffsetOf(where), std::move(message));
  }

  std::string_view TakeText() {
    const size_t start = cursor_.offset();
    while (!cursor_.AtEnd() && !cursor_.At('#')) cursor_.TakeLine();
    return cursor_.Since(start);
  }

  void AddDirective(std::string_view line) {
    const std::string_view name = line.substr(0, line.find_first_of(" \t"));
    const std::string_view argument = TrimLeft(line.substr(name.size()));
    const auto* const directive = std::ranges::find(kDirectives, name, &Directive::name);
    if (directive == std::end(kDirectives))
      Fail(name, Concat("unknown directive '", name == "#" ? line : name, '\''));
    if (const std::string_view fault = ArgumentFault(directive->takes, argument); !fault.empty())
      Fail(name, Concat(name, ' ', fault));
    CheckPlace(directive->action, name);

    const bool prints_file = directive->action == Action::kPrint && !argument.empty();
    const std::string_view text = directive->has_text && !prints_file ? TakeText() : "";
    if (directive->action == Action::kNext) AddSuccessors(text);
    lesson_.steps.push_back(
        {directive->action, LineOf(name), std::string(argument), std::string(text)});
  }

  void CheckPlace(Action action, std::string_view name) {
    switch (action) {
      case Action::kCopyIn: return Open(open_copyin_, name);
      case Action::kUncopyIn: return Close(open_copyin_, name);
      case Action::kPipe: return Open(open_pipe_, name);
      case Action::kUnpipe: return Close(open_pipe_, name);
      case Action::kCopyOut: RequireOutside(open_pipe_, name); return Open(open_copyout_, name);
      case Action::kUncopyOut:
        RequireOutside(open_pipe_, name);
        has_recording_ = true;
        return Close(open_copyout_, name);
      case Action::kShown:
        if (!has_recording_) Fail(name, "#shown needs a #copyout and #uncopyout before it");
        return RequireOutside(open_copyout_, name);
      case Action::kClear:
        for (const std::string_view opener : {open_pipe_, open_copyout_, open_copyin_})
          RequireOutside(opener, name);
        return;
      case Action::kCommand:
      case Action::kBad:
      case Action::kCmp:
      case Action::kCreate:
      case Action::kFail:
      case Action::kLog:
      case Action::kMatch:
      case Action::kNext:
      case Action::kPrint:
      case Action::kSucceed:
      case Action::kUser: return;  // These may stand anywhere.
    }
  }

  void RequireOutside(std::string_view opener, std::string_view name) const {
    if (opener.empty()) return;
    Fail(name, Concat(name, " may not stand inside the ", opener, " of line ", LineOf(opener)));
  }

  void Open(std::string_view& opener, std::string_view name) const {
    RequireOutside(opener, name);
    opener = name;
  }

  void Close(std::string_view& opener, std::string_view name) const {
    if (opener.empty())
      Fail(name,
           Concat(name, " has no #", name.substr(std::string_view("#un").size()), " before it"));
    opener = {};
  }

  void AddSuccessors(std::string_view text) {
    for (const std::string_view line : Split(text, '\n')) {
      const std::vector<std::string_view> words = SplitWords(line);
      if (words.empty()) continue;
      if (words.size() > 2) Fail(words[2], "a line of #next has only a lesson and a speed");
      const std::optional<int> speed = words.size() == 2 ? ParseSpeed(words[1]) : std::nullopt;
      if (words.size() == 2 && !speed) Fail(words[1], "a speed is a number from 0 to 10");
      lesson_.successors.push_back({std::string(words[0]), speed, LineOf(words[0])});
    }
  }

  const Source& source_;
  Cursor cursor_;
  Lesson lesson_;
  // The directives that still await their partners, or empty.
  std::string_view open_copyin_;
  std::string_view open_copyout_;
  std::string_view open_pipe_;
  bool has_recording_ = false;
};

}  // namespace

std::optional<int> ParseSpeed(std::string_view text) {
  const std::optional<int64_t> speed = ParseInteger(text);
  if (!speed || *speed < 0 || *speed > kTopSpeed) return std::nullopt;
  return static_cast<int>(*speed);
}

Lesson ParseLesson(const Source& source) { return Parser(source).Run(); }

}  // namespace pwb::learn
