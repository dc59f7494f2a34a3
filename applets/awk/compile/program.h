// A compiled program: register code.
//
// Every variable, parameter, constant and temporary has one fixed register, so an operand needs no
// decoding and no frame pointer. A call saves the callee's parameters and the caller's live
// temporaries on a stack, and the return restores them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "applets/awk/compile/opcodes.h"
#include "applets/awk/data/value.h"
#include "applets/awk/syntax/ast.h"
#include "applets/awk/syntax/resolver.h"
#include "core/base/hash_map.h"

namespace pwb::awk {

struct Register {
  enum class Bank : uint8_t { kNone, kFixed, kTemporary };

  static Register Fixed(uint32_t index) { return {Bank::kFixed, index}; }
  static Register Temporary(uint32_t index) { return {Bank::kTemporary, index}; }

  explicit operator bool() const { return bank != Bank::kNone; }
  friend bool operator==(const Register&, const Register&) = default;

  Bank bank = Bank::kNone;
  uint32_t index = 0;
};

// An index into Program::labels.
enum class Label : uint32_t {};

struct Instruction {
  Op op;
  Register a{};
  Register b{};
  Register c{};
  Register d{};
  std::vector<Register> list{};
  uint32_t extra = 0;  // Unless opcodes.h says otherwise, the instruction's cache of its kind.
  std::optional<Label> target{};
  bool jumps_if = true;  // For a test.
  SourceLocation location{};
};

struct Routine {
  std::string name;
  Label entry;
  uint32_t first_parameter = 0;
  uint32_t parameter_count = 0;
};

struct RegexConstant {
  std::string pattern;
  SourceLocation location;
};

struct Program {
  // The index in the code.
  uint32_t PlaceOf(Label label) const { return labels[static_cast<size_t>(label)]; }

  std::vector<Instruction> code;  // Starts with a halt.
  std::vector<uint32_t> labels;   // Indices into the code.

  std::vector<Variable> variables;  // The first fixed registers.
  std::vector<Value> fixed;         // What each fixed register starts with.
  uint32_t temporary_count = 0;

  // Each of these three runs to a halt.
  Label begin{};
  std::optional<Label> rules;  // None if the program reads no input.
  Label end{};
  std::vector<Routine> functions;
  StringMap<size_t> function_numbers;
  std::optional<Routine> begin_file;  // Returns true to skip the file.
  std::optional<Routine> end_file;

  std::vector<RegexConstant> regex_constants;
  // One cache of each kind is for the built-in functions that are called by name.
  static constexpr uint32_t kSpareCache = 0;
  uint32_t regex_cache_count = 1;
  uint32_t splitter_cache_count = 1;
  uint32_t format_cache_count = 1;
  // For --profile: where each thing that is counted starts. The first stands for reading input.
  static constexpr uint32_t kInputProbe = 0;
  std::vector<SourceLocation> probes;

  Extensions extensions;
  bool has_exact_integers = false;
  bool has_fixed_columns = false;  // Only a header changes FI.
  bool edits_in_place = false;
};

}  // namespace pwb::awk
