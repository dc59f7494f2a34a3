// As much of the shell's syntax as it takes to run simple commands without one, and to find the
// compilers in the others.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pwb::make {

// Before any other byte, a backslash within double quotes stands for itself.
inline constexpr std::string_view kEscapedInDoubleQuotes = "$`\"\\\n";

struct ShellToken {
  enum class Kind { kWord, kSeparator, kRedirection };

  Kind kind = Kind::kWord;
  std::string text{};        // A word has lost its quotes, and its command substitutions.
  bool needs_shell = false;  // For expansions, or because it is malformed.
  bool double_quoted = false;
  std::string_view source{};  // As it was written.
};

std::vector<ShellToken> SplitShellText(std::string_view text);

// The words of a compiler's response file, which has quotes and backslashes but no other syntax.
std::vector<std::string> SplitQuotedWords(std::string_view text);

// The arguments of a command that needs no shell; none for any other.
std::vector<std::string> PlainArguments(std::string_view text);

// `text`, with `replacement` wherever a command has `program` as its first word.
std::string ReplaceProgram(std::string_view text, std::string_view program,
                           std::string_view replacement);

// For $(shell), whose command may come from a `define`. As in GNU make, a newline separates the
// words of a plain command, and vanishes from any other.
std::string AsOneLine(std::string_view text);

}  // namespace pwb::make
