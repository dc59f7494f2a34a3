// Translates to a program for our dc, for `bc -c`.
//
// An expression becomes commands that leave its value on dc's stack, and a statement commands that
// leave the stack as it was. A variable is the register of its letter, an array that of its
// capital, and a function one of the 26 from `!` on, so that programs translated apart can run
// together. Longer names get bytes from 0x80 up. A local is one more level on its register's stack.
//
// dc has no jumps. A loop is a macro that calls itself last, and so runs in constant space. But
// dc's `Q` cannot leave such a loop, whose rounds all count as levels. So break, continue and
// return set a flag, and what follows them runs only while it is clear. It is clear between
// statements at the top of the program.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "applets/bc/base/settings.h"
#include "applets/bc/syntax/tree.h"
#include "core/base/hash_map.h"
#include "core/lang/diagnostics.h"

namespace pwb::bc {

// Each public method returns whole lines. What dc cannot express is an Error.
class DcWriter {
 public:
  explicit DcWriter(const Settings& settings) : settings_(settings) {}

  std::string Prologue() const;
  std::string Translate(const List<Statement>& statements);
  std::string Translate(const Definition& definition);
  // At the end of the program: reports each built-in function that it calls and dc lacks.
  void ReportMissingFunctions(Diagnostics& diagnostics) const;

 private:
  // Each kind of name has 26 registers, from this one on.
  enum class Names : char { kVariables = 'a', kArrays = 'A', kFunctions = '!' };

  char Register(Names names, std::string_view name, LineLocation where);
  char RegisterOf(const Local& local, LineLocation where);
  std::string TakeLibrary();

  std::string Sequence(const List<Statement>& statements);
  std::string Command(const Statement& statement);
  std::string Choice(const Statement& choice);
  std::string Loop(const Statement& loop);
  std::string Print(const List<Expression>& items);
  std::string Branch(const Expression& condition, std::string_view then,
                     std::string_view otherwise);

  std::string Value(const Expression& expression);
  std::string Length(const Expression& operand);
  std::string Chain(const Expression& chain);
  std::string Call(const Expression& call);
  std::string Update(const Expression& change);
  std::string ReadVariable(const Expression& variable);
  std::string WriteVariable(const Expression& variable);
  char RegisterOfVariable(const Expression& variable);
  std::string WriteInputBase() const;

  const Settings& settings_;
  bool in_function_ = false;
  StringMap<char> long_names_;  // By the first register of their kind, and the name.
  StringSet defined_;           // Functions, whether by the program or from the library.
  // The first call of each function that only bc has, unless the program goes on to define it.
  std::vector<std::pair<std::string, Position>> builtin_calls_;
  StringSet called_builtins_;
  std::string library_;  // Definitions of library functions that the text being made needs.
};

}  // namespace pwb::bc
