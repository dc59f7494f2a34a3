#include "applets/make/report/compilations.h"

#include <algorithm>
#include <span>

#include "applets/make/base/shell_words.h"
#include "applets/make/base/words.h"
#include "applets/make/report/shell_walk.h"
#include "core/os/fd.h"
#include "core/os/path.h"
#include "core/os/stack.h"

namespace pwb::make {
namespace {

using ExpandedWords = std::span<const ExpandedWord>;

constexpr std::string_view kCompilerNames =
    "cc c++ gcc g++ clang clang++ c89 c99 c17 tcc icc icpc icx icpx nvcc hipcc emcc em++ mpicc "
    "mpicxx mpic++";
constexpr std::string_view kShellNames = "sh bash dash";
constexpr std::string_view kWrapperNames =
    "exec env time nice ionice nohup timeout stdbuf taskset chrt xcrun ccache sccache distcc icecc "
    "buildcache zig libtool slibtool compile depcomp";
constexpr std::string_view kSourceSuffixes = "c cc cp cpp cxx c++ C CPP m mm cu s S sx";
constexpr std::string_view kOptionsWithOperand =
    "-o -x -D -U -I -A -B -F -G -MF -MT -MQ -MJ -include -include-pch -imacros -isystem -iquote "
    "-idirafter -isysroot -iprefix -iwithprefix -iwithprefixbefore -imultilib -Xassembler "
    "-Xpreprocessor -Xclang -Xcompiler -mllvm -target -arch --sysroot --param -specs -wrapper "
    "-aux-info -dumpbase -dumpdir";
constexpr std::string_view kLinkerOptionsWithOperand = "-l -L -T -u -z -Xlinker -framework";
constexpr int kMostResponseFiles = 100;  // They may name each other in a circle.

// Such as `cc`, `/opt/bin/arm-none-eabi-g++`, `clang-14`, `gcc12` and `mingw32-gcc-12-posix`.
bool IsCompiler(std::string_view program) {
  if (Contains(program, '=')) return false;
  std::vector<std::string_view> parts = Split(BaseName(program), '-');
  const auto is_variant = [](std::string_view part) {
    return IsAmongWords(part, "posix win32 mp devel") || (!part.empty() && IsDigit(part[0]));
  };
  while (parts.size() > 1 && is_variant(parts.back())) parts.pop_back();
  const std::string_view name = parts.back();
  const std::string_view unnumbered = name.substr(0, name.find_last_not_of("0123456789.") + 1);
  return IsAmongWords(name, kCompilerNames) || IsAmongWords(unnumbered, "gcc g++ clang clang++");
}

std::string_view ExtensionOf(std::string_view name) {
  const size_t dot = name.rfind('.');
  return dot == kNowhere ? "" : name.substr(dot + 1);
}

// clang's tools never link, and complain of what only the linker would use.
bool IsForLinker(std::string_view word) {
  if (word.starts_with('-'))
    return word.starts_with("-l") || word.starts_with("-L") || word.starts_with("-Wl,") ||
           IsAmongWords(word, "-shared -rdynamic -pie -no-pie -s");
  return IsAmongWords(ExtensionOf(word), "o obj lo a la so") || Contains(word, ".so.");
}

// Puts the words of each `@FILE` in its place. One that cannot be read stays, as it does for gcc.
std::vector<ExpandedWord> WithResponseFiles(ExpandedWords given, const std::string& directory) {
  std::vector<ExpandedWord> words(given.begin(), given.end());
  int files_left = kMostResponseFiles;
  for (size_t i = 1; i < words.size() && files_left > 0;) {
    const std::string& word = words[i].text;
    const std::string path = word.starts_with('@') ? JoinPath(directory, word.substr(1)) : "";
    if (path.empty() || !IsRegularFile(path)) {
      ++i;
      continue;
    }
    --files_left;
    std::vector<ExpandedWord> inserted;
    for (std::string& text : SplitQuotedWords(ReadFile(path)))
      inserted.push_back({std::move(text)});
    const auto at = words.erase(words.begin() + static_cast<ptrdiff_t>(i));
    words.insert(at, inserted.begin(), inserted.end());
  }
  return words;
}

// A compiler's command line, sorted into the parts that differ between its entries.
class CompilerLine {
 public:
  explicit CompilerLine(ExpandedWords words) : words_(words), roles_(words.size(), Role::kShared) {
    for (size_t i = 1; i < words.size(); ++i) i += Classify(i);
  }

  void AddTo(Compilations& result, const std::optional<std::string>& directory) const {
    if (only_preprocesses_) return;
    for (size_t i = 0; i < words_.size(); ++i) {
      if (roles_[i] != Role::kSource) continue;
      if (directory && words_[i].is_known) {
        result.found.push_back({*directory, words_[i].text, output_, ArgumentsFor(i)});
      } else {
        result.missed_any = true;
      }
    }
    const bool has_source = std::ranges::count(roles_, Role::kSource) > 0;
    result.missed_any |= stops_before_linking_ && has_unknown_operand_ && !has_source;
  }

 private:
  enum class Role : uint8_t { kShared, kSource, kLanguage, kLinker };

  // Returns how many of the next words belong to this one.
  size_t Classify(size_t index) {
    const std::string_view word = words_[index].text;
    const bool is_for_linker = IsAmongWords(word, kLinkerOptionsWithOperand);
    const bool takes_next =
        index + 1 < words_.size() && (is_for_linker || IsAmongWords(word, kOptionsWithOperand));
    Role role = Role::kShared;
    if (is_for_linker || (!has_language_ && IsForLinker(word))) {
      role = Role::kLinker;
    } else if (word.starts_with('-')) {
      const std::string_view attached = word.substr(std::min<size_t>(word.size(), 2));
      role = ClassifyOption(word, takes_next ? std::string_view(words_[index + 1].text) : attached);
    } else if (IsSource(words_[index])) {
      role = Role::kSource;
    } else {
      has_unknown_operand_ |= !words_[index].is_known;
    }
    roles_[index] = role;
    if (takes_next) roles_[index + 1] = role;
    return takes_next ? 1 : 0;
  }

  Role ClassifyOption(std::string_view option, std::string_view value) {
    only_preprocesses_ |= IsAmongWords(option, "-E -M -MM");
    stops_before_linking_ |= IsAmongWords(option, "-c -S");
    if (option.starts_with("-o")) output_ = value;
    if (!option.starts_with("-x")) return Role::kShared;
    has_language_ = value != "none";
    return Role::kLanguage;
  }

  bool IsSource(const ExpandedWord& word) const {
    if (IsAmongWords(ExtensionOf(word.text), kSourceSuffixes)) return true;
    return has_language_ && word.is_known && !word.text.starts_with("/dev/") &&
           !word.text.starts_with('@');
  }

  // `-x` applies to the sources after it.
  std::vector<std::string> ArgumentsFor(size_t source) const {
    std::vector<std::string> arguments;
    for (size_t i = 0; i < words_.size(); ++i) {
      if (i == source || roles_[i] == Role::kShared || (roles_[i] == Role::kLanguage && i < source))
        arguments.push_back(words_[i].text);
    }
    return arguments;
  }

  ExpandedWords words_;
  std::vector<Role> roles_;
  std::string output_;
  bool has_language_ = false;  // While `-x` is in force.
  bool only_preprocesses_ = false;
  bool stops_before_linking_ = false;
  bool has_unknown_operand_ = false;
};

class CompilationFinder {
 public:
  explicit CompilationFinder(const EnvironmentSource& environment) : environment_(environment) {}

  void Search(std::string_view text, const std::string& directory) {
    CheckStack("shell commands");
    for (SimpleCommand& command : WalkShellText(text, directory, environment_))
      Examine(command.words, std::move(command.directory));
  }

  Compilations TakeResult() { return std::move(result_); }

 private:
  // Looks for the compiler behind wrappers, and among their options and the operands of those.
  void Examine(ExpandedWords words, std::optional<std::string> directory) {
    std::string_view wrapper;
    std::string_view option;
    for (; !words.empty() && !IsCompiler(words[0].text); words = words.subspan(1)) {
      const std::string_view word = words[0].text;
      const std::string_view name = BaseName(word);
      if (IsAmongWords(wrapper, kShellNames) && option.ends_with('c') && directory)
        return Search(word, *directory);
      if (wrapper == "env" && option == "-C" && directory) {
        directory = ResolveFolder(*directory, word);
      } else if (IsAmongWords(name, kWrapperNames) || IsAmongWords(name, kShellNames)) {
        wrapper = name;
      } else if (wrapper.empty() || (option.empty() && !IsWrapperArgument(word))) {
        return;
      }
      option = word.starts_with('-') && !Contains(word, '=') ? word : "";
    }
    if (words.empty()) return;
    CompilerLine(WithResponseFiles(words, directory.value_or("/"))).AddTo(result_, directory);
  }

  static bool IsWrapperArgument(std::string_view word) {
    return word.starts_with('-') || Contains(word, '=') || (!word.empty() && IsDigit(word[0]));
  }

  const EnvironmentSource& environment_;
  Compilations result_;
};

}  // namespace

Compilations FindCompilations(std::string_view command, const std::string& directory,
                              const EnvironmentSource& environment) {
  CompilationFinder finder(environment);
  finder.Search(command, directory);
  return finder.TakeResult();
}

}  // namespace pwb::make
