// The built-in functions, as the parser, the resolver and the compiler see them.
#pragma once

#include <cstdint>
#include <string_view>

// clang-format off
// Later stages make their own lists from this one: each function is also an instruction.
#define PWB_AWK_BUILTINS(X)                                                                     \
  X(Length) X(Substr) X(Index) X(Tolower) X(Toupper) X(Sprintf) X(Strtonum) X(Typeof)           \
  X(Isarray) X(Match) X(Sub) X(Gsub) X(Gensub) X(Split) X(Patsplit) X(Asort) X(Asorti)          \
  X(Sqrt) X(Exp) X(Log) X(Sin) X(Cos) X(Atan2) X(Rand) X(Srand)                                 \
  X(And) X(Or) X(Xor) X(Compl) X(Lshift) X(Rshift)                                              \
  X(Close) X(Fflush) X(System) X(Systime) X(Strftime) X(Mktime)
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

  bool changes_its_target() const { return id == BuiltinId::kSub || id == BuiltinId::kGsub; }
  bool Accepts(size_t argument_count) const;
  // For an argument of a call that it Accepts.
  Passing PassingOf(size_t argument) const;
};

const Builtin* FindBuiltin(std::string_view name);

}  // namespace pwb::awk
