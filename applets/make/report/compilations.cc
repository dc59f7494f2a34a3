#include "applets/make/report/compilations.h"

#include <algorithm>
#include <span>

#include "applets/make/base/words.h"
#include "applets/make/run/shell_words.h"
#include "core/io/path.h"

namespace pwb::make {
namespace {

bool IsOneOf(std::string_view word, std::string_view list) {
  for (const std::string_view each : Words(list)) {
    if (each == word) return true;
  }
  return false;
}

// Such as `cc`, `/opt/bin/arm-none-eabi-g++` and `clang-14`.
bool IsCompiler(std::string_view program) {
  if (Contains(program, '=')) return false;
  std::vector<std::string_view> parts = Split(BaseName(program), '-');
  if (parts.size() > 1 && !parts.back().empty() && IsDigit(parts.back()[0])) parts.pop_back();
  return IsOneOf(parts.back(),
                 "cc c++ gcc g++ clang clang++ c89 c99 c17 tcc icc icpc icx icpx nvcc hipcc emcc "
                 "em++ mpicc mpicxx mpic++");
}

// What may stand before the compiler: a keyword, an assignment, or a wrapper and its options.
bool IsPreamble(std::string_view word) {
  return Contains(word, '=') || word.starts_with('-') ||
         IsOneOf(BaseName(word),
                 "{ ! if then else do exec env time nice ccache sccache distcc icecc sh bash "
                 "libtool compile depcomp");
}

bool IsSource(std::string_view word) {
  const size_t dot = word.rfind('.');
  return dot != kNowhere && word[0] != '-' &&
         IsOneOf(word.substr(dot + 1), "c cc cp cpp cxx c++ C CPP m mm cu s S sx");
}

void AddCompilations(std::span<const std::string> words, const std::string& directory,
                     std::vector<Compilation>& found) {
  while (!words.empty() && !IsCompiler(words[0]) && IsPreamble(words[0])) words = words.subspan(1);
  if (words.empty() || !IsCompiler(words[0])) return;
  std::vector<std::string_view> sources;
  std::string output;
  for (size_t i = 1; i < words.size(); ++i) {
    const std::string& word = words[i];
    if (IsOneOf(word, "-E -M -MM")) return;
    if (i + 1 < words.size() && IsOneOf(word, "-o -MF -MT -MQ -include -imacros -D -I -x")) {
      ++i;
      if (word == "-o") output = words[i];
    } else if (IsSource(word)) {
      sources.push_back(word);
    }
  }
  for (const std::string_view source : sources)
    found.push_back({directory, std::string(source), output, {words.begin(), words.end()}});
}

}  // namespace

std::vector<Compilation> FindCompilations(std::string_view command) {
  std::vector<ShellToken> tokens = SplitShellText(command);
  tokens.push_back({ShellToken::Kind::kSeparator});
  std::vector<Compilation> found;
  std::vector<std::string> directories(1);  // One for each open subshell.
  std::vector<std::string> words;
  bool is_redirected = false;
  for (ShellToken& token : tokens) {
    const bool names_a_file =
        std::exchange(is_redirected, token.kind == ShellToken::Kind::kRedirection);
    if (token.kind == ShellToken::Kind::kWord && !names_a_file &&
        !(token.needs_shell && token.text.empty()))
      words.push_back(std::move(token.text));
    if (is_redirected && !words.empty() && IsOneOf(words.back(), "1 2")) words.pop_back();
    if (token.kind != ShellToken::Kind::kSeparator) continue;
    if (words.size() == 2 && words[0] == "cd")
      directories.back() = JoinPath(directories.back(), words[1]);
    AddCompilations(std::exchange(words, {}), directories.back(), found);
    if (token.text == "(") directories.push_back(directories.back());
    if (token.text == ")" && directories.size() > 1) directories.pop_back();
  }
  return found;
}

}  // namespace pwb::make
