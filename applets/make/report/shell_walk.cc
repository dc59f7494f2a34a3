#include "applets/make/report/shell_walk.h"

#include <algorithm>
#include <span>

#include "applets/make/base/shell_words.h"
#include "applets/make/base/words.h"
#include "core/base/concat.h"
#include "core/os/path.h"
#include "core/os/stack.h"

namespace pwb::make {
namespace {

using Tokens = std::span<const ShellToken>;
using TokenKind = ShellToken::Kind;

// Loops within loops multiply. Past this many commands, the rest of a loop is not followed.
constexpr size_t kMostWalkedCommands = 100'000;

bool IsKeyword(const ShellToken& token) {
  return IsAmongWords(token.source, "{ ! if then elif else while until do");
}

// The name in `NAME=...`; empty for any other word.
std::string_view AssignedName(std::string_view word) {
  const size_t equals = word.find('=');
  const std::string_view name = word.substr(0, equals);
  return equals != kNowhere && std::ranges::all_of(name, IsWordChar) ? name : "";
}

// Takes the tokens up to the next separator.
Tokens TakeSimpleCommand(Tokens& rest) {
  const auto end = std::ranges::find(rest, TokenKind::kSeparator, &ShellToken::kind);
  const Tokens command(rest.begin(), end);
  rest = Tokens(end, rest.end());
  return command;
}

// Takes what lies between the head of a loop and its `done`.
Tokens TakeLoopBody(Tokens& rest) {
  size_t size = 0;
  for (int depth = 0; size < rest.size(); ++size) {
    const bool starts_command =
        size > 0 && (rest[size - 1].kind == TokenKind::kSeparator || IsKeyword(rest[size - 1]));
    if (starts_command && rest[size].source == "do") ++depth;
    if (starts_command && rest[size].source == "done" && --depth == 0) break;
  }
  const Tokens body = rest.first(size);
  rest = rest.subspan(size);
  return body;
}

class ShellWalker {
 public:
  ShellWalker(const std::string& directory, const EnvironmentSource& environment)
      : state_{.environment = &environment, .directory = directory} {}

  void Walk(Tokens rest) {
    CheckStack("shell loops");
    while (!rest.empty()) {
      if (rest[0].kind == TokenKind::kSeparator) {
        OnSeparator(rest[0].source);
        rest = rest.subspan(1);
        continue;
      }
      Tokens command = TakeSimpleCommand(rest);
      while (!command.empty() && IsKeyword(command[0])) command = command.subspan(1);
      if (command.size() > 2 && command[0].source == "for" && command[2].source == "in") {
        WalkLoop(std::string(command[1].source), command.subspan(3), TakeLoopBody(rest));
      } else {
        OnCommand(command);
      }
    }
  }

  std::vector<SimpleCommand> TakeCommands() { return std::move(commands_); }

 private:
  void OnSeparator(std::string_view mark) {
    if (mark == "(") outer_states_.push_back(state_);
    if (mark != ")" || outer_states_.empty()) return;
    state_ = std::move(outer_states_.back());
    outer_states_.pop_back();
  }

  void WalkLoop(const std::string& name, Tokens list, Tokens body) {
    for (const ExpandedWord& item : Expand(list)) {
      if (walked_ >= kMostWalkedCommands) return;
      state_.variables[name] = item.KnownText();
      Walk(body);
    }
  }

  std::vector<ExpandedWord> Expand(Tokens tokens) const {
    std::vector<ExpandedWord> words;
    for (size_t i = 0; i < tokens.size(); ++i) {
      if (tokens[i].kind == TokenKind::kRedirection) {
        ++i;  // Its file is no argument.
      } else {
        ExpandWord(tokens[i].source, state_, words);
      }
    }
    return words;
  }

  void Assign(Tokens words) {
    for (const ShellToken& word : words) {
      const std::string_view name = AssignedName(word.source);
      if (name.empty()) continue;
      const ExpandedWord value = ExpandValue(word.source.substr(name.size() + 1), state_);
      state_.variables[name] = value.KnownText();
    }
  }

  void OnCommand(Tokens command) {
    ++walked_;
    Tokens rest = command;
    while (!rest.empty() && !AssignedName(rest[0].source).empty()) rest = rest.subspan(1);
    if (rest.empty() || IsAmongWords(rest[0].source, "export readonly")) return Assign(command);
    std::vector<ExpandedWord> words = Expand(rest);
    if (words.size() > 1 && IsAmongWords(words[0].text, "builtin command"))
      words.erase(words.begin());
    if (words.empty()) return;
    const std::string& name = words[0].text;
    if (IsAmongWords(name, "cd pushd popd")) return Move(words);
    if (IsAmongWords(name, ". source eval read")) state_.has_hidden_variables = true;
    commands_.push_back({state_.directory, std::move(words)});
  }

  void Move(std::span<const ExpandedWord> words) {
    std::optional<std::string> destination;
    if (words[0].text != "popd") {
      destination = DestinationOf(words.subspan(1));
    } else if (!pushed_.empty()) {
      destination = std::move(pushed_.back());
      pushed_.pop_back();
    }
    if (words[0].text == "pushd") pushed_.push_back(state_.directory);
    state_.variables["OLDPWD"] = std::move(state_.directory);
    state_.directory = std::move(destination);
  }

  std::optional<std::string> DestinationOf(std::span<const ExpandedWord> operands) const {
    bool is_physical = false;
    for (; !operands.empty() && IsAmongWords(operands[0].text, "-L -P -e --");
         operands = operands.subspan(1))
      is_physical |= operands[0].text == "-P";
    if (operands.empty()) return state_.ValueOf("HOME");
    if (operands[0].text == "-") return state_.ValueOf("OLDPWD");
    const ExpandedWord& path = operands[0];
    if (!path.is_known || !(state_.directory || path.text.starts_with('/'))) return std::nullopt;
    const std::string from = state_.directory.value_or("/");
    const std::optional<std::string> real =
        is_physical ? RealPath(JoinPath(from, path.text)) : std::nullopt;
    return real ? *real : ResolveFolder(from, path.text);
  }

  ShellState state_;
  std::vector<ShellState> outer_states_;  // One for each open subshell.
  std::vector<std::optional<std::string>> pushed_;
  std::vector<SimpleCommand> commands_;
  size_t walked_ = 0;
};

}  // namespace

std::vector<SimpleCommand> WalkShellText(std::string_view text, const std::string& directory,
                                         const EnvironmentSource& environment) {
  ShellWalker walker(directory, environment);
  walker.Walk(SplitShellText(text));
  return walker.TakeCommands();
}

std::string ResolveFolder(const std::string& directory, std::string_view path) {
  const std::string joined = JoinPath(directory, path);
  std::vector<std::string_view> names;
  for (const std::string_view name : Split(joined, '/')) {
    if (name == ".." && !names.empty()) names.pop_back();
    if (!name.empty() && name != "." && name != "..") names.push_back(name);
  }
  return '/' + Join(names, "/");
}

}  // namespace pwb::make
