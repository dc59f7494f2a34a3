// The built-in functions, as the parser, the resolver and the compiler see them.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

// clang-format off
// Later stages make their own lists from this one: each function is also an instruction.
#define PWB_AWK_BUILTINS(X)                                                                     \
  X(Length) X(Substr) X(Index) X(Tolower) X(Toupper) X(Sprintf) X(Strtonum) X(Typeof)           \
  X(Isarray) X(Match) X(Sub) X(Gsub) X(Gensub) X(Split) X(Patsplit) X(Asort) X(Asorti)          \
  X(Sqrt) X(Exp) X(Log) X(Sin) X(Cos) X(Atan2) X(Rand) X(Srand)                                 \
  X(And) X(Or) X(Xor) X(Compl) X(Lshift) X(Rshift)                                              \
  X(Close) X(Fflush) X(System) X(Systime) X(Strftime) X(Mktime)                                 \
  X(Mkbool) X(Dcgettext) X(Dcngettext) X(Bindtextdomain)                                        \
  X(Ord) X(Chr) X(Gettimeofday) X(Sleep) X(Strptime) X(Fnmatch)                                 \
  X(Readfile) X(Chdir) X(Stat) X(Statvfs) X(Fts) X(InplaceBegin) X(InplaceEnd)
// clang-format on

namespace pwb::awk {

enum class BuiltinId : uint8_t {
  kInt,  // Apart from the list, because its instruction is compiled into the dispatch loop.
#define PWB_AWK_ENUMERATE(name) k##name,
  PWB_AWK_BUILTINS(PWB_AWK_ENUMERATE)
#undef PWB_AWK_ENUMERATE
};

// Where a function comes from, which decides how far its name is reserved.
enum class Origin : uint8_t {
  kManual,  // Without arguments, or even parentheses, it applies to $0.
  kPosix,   // The name is a variable's unless `(` follows.
  kGawk,    // The same, and a program may define its own function of that name.
  kRecent,  // The same, and once it has been a variable's, only a `(` that touches it makes a call.
  kExtension,  // The name is like any other, but has a meaning if its extension is loaded.
};

// How an argument is passed. The letters are those of Builtin::parameters.
enum class Passing : char {
  kScalar = 's',
  kNumber = 'n',
  kRegex = 'r',  // `/re/` is the pattern itself, not a test of $0.
  kArray = 'a',
  kEither = 'e',  // A scalar or an array.
  kTarget = 't',  // Assigned to.
};

struct Builtin {
  std::string_view name;
  // A letter for each parameter. Those after `|` are optional, and `*` repeats the one before.
  std::string_view parameters;
  BuiltinId id;
  Origin origin;
  std::string_view extension{};

  bool may_be_redefined() const { return origin >= Origin::kGawk; }
  bool changes_its_target() const { return id == BuiltinId::kSub || id == BuiltinId::kGsub; }
  bool Accepts(size_t argument_count) const;
  // For an argument of a call that it Accepts.
  Passing PassingOf(size_t argument) const;
};

// The extensions of gawk that are built in.
inline constexpr std::string_view kExtensions[] = {"filefuncs", "fnmatch",  "inplace", "ordchr",
                                                   "readdir",   "readfile", "time"};

// Those that a program has loaded.
class Extensions {
 public:
  // Throws unless it is among kExtensions.
  void Load(std::string_view name);
  bool Has(std::string_view name) const;

 private:
  std::vector<std::string_view> loaded_;
};

const Builtin* FindBuiltin(std::string_view name, const Extensions& extensions = {});
std::vector<const Builtin*> AllBuiltins(const Extensions& extensions);

}  // namespace pwb::awk
