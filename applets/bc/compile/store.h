// Everything that has a name or a slot, and lasts from one statement to the next.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/bc/base/settings.h"
#include "applets/bc/base/value.h"
#include "applets/bc/compile/bytecode.h"
#include "applets/bc/library/builtins.h"
#include "core/base/hash_map.h"
#include "core/bignum/decimal.h"

namespace pwb::bc {

struct Function {
  std::string name;
  std::optional<Builtin> builtin{};
  std::optional<Code> code{};  // With neither, it is not defined.
  bool is_void = false;
  size_t parameter_count = 0;
  std::vector<Binding> locals{};
};

// The first slots hold the values of the single digits.
enum : Slot {
  kZeroSlot,
  kOneSlot,
  kDigitSlots = kLargestInputBase,
  kScaleSlot = kDigitSlots,
  kInputBaseSlot,
  kOutputBaseSlot,
  kLastSlot,
  kSeedSlot
};

// Whether it is that of scale, ibase or obase, which only kSetParameter may write.
constexpr bool IsParameter(Slot slot) { return slot >= kScaleSlot && slot < kLastSlot; }

// It moves only while compiling, so running code may hold pointers into it.
class Store {
 public:
  explicit Store(const Settings& settings);

  // Each makes what it finds missing.
  Slot FindVariable(std::string_view name);
  uint32_t FindArray(std::string_view name);
  uint32_t FindFunction(std::string_view name);
  Slot Temporary(size_t index);

  Slot AddSlot();
  // Frees the slots of code that will not run again.
  void Release(const Code& code);
  // Forgets the function's definition, if it has one.
  Function& Undefine(std::string_view name);

  // For debugging only: each searches all the names. Empty for a slot that is no variable's.
  std::string_view NameOfVariable(Slot slot) const;
  std::string_view NameOfArray(uint32_t number) const;

  std::vector<bignum::Decimal> slots;
  std::vector<Slot> temporaries;
  std::vector<Array> arrays;
  std::vector<Function> functions;
  bool has_strings = false;  // Whether any code so far can make one.
  bool functions_check_strings = false;

 private:
  const Settings& settings_;
  StringMap<uint32_t> variable_slots_;
  StringMap<uint32_t> array_numbers_;
  StringMap<uint32_t> function_numbers_;
  std::vector<Slot> free_slots_;
};

}  // namespace pwb::bc
