// Translates to a program for our dc, for `bc -c`.
//
// A variable is the register of its letter, an array that of its capital, and a function one of
// the 26 from `!` on, so that programs translated apart can run together. Longer names get bytes
// from 0x80 up. dc's `Q` cannot leave a loop, whose rounds all count as levels; so break, continue
// and return set a flag, and what follows them runs only while it is clear.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "applets/bc/settings.h"
#include "applets/bc/tree.h"
#include "core/base/hash_map.h"

namespace pwb::bc {

// Each method returns whole lines. What dc cannot express is an Error.
class DcWriter {
 public:
  explicit DcWriter(const Settings& settings) : settings_(settings) {}

  std::string Prologue() const;
  std::string Translate(std::span<const Statement> statements, const std::string& file);
  std::string Translate(const Definition& definition, const std::string& file);

 private:
  std::string Sequence(std::span<const Statement> statements);
  std::string Command(const Statement& statement);
  std::string Loop(const Statement& loop);
  std::string Branch(const Expression& condition, std::string_view then,
                     std::string_view otherwise);
  std::string Value(const Expression& expression);
  std::string Chain(const Expression& chain);
  std::string Call(const Expression& call);
  std::string Update(const Expression& change);
  std::string Load(const Expression& variable);
  std::string Store(const Expression& variable);
  char Register(std::string_view name, char first, int line);
  [[noreturn]] void Refuse(std::string_view what, int line) const;

  const Settings& settings_;
  std::string file_;
  bool in_function_ = false;
  StringMap<char> long_names_;  // By the first register of their kind, and the name.
  StringSet defined_;
  std::string library_;  // Definitions of library functions that the text being made needs.
};

}  // namespace pwb::bc
