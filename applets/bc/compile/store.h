// Everything that has a name or a slot, and lasts from one statement to the next.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/bc/compile/bytecode.h"
#include "core/base/hash_map.h"
#include "core/base/shared.h"
#include "core/base/sparse_array.h"
#include "core/bignum/decimal.h"
#include "core/bignum/named_functions.h"

namespace pwb::bc {

// A copy shares them until either is changed, so passing an array to be read costs nothing.
class Elements {
 public:
  const bignum::Decimal* Find(uint64_t index) const { return values_->Find(index); }
  bignum::Decimal& operator[](uint64_t index) {
    if (values_.has_other_owners()) [[unlikely]]
      Unshare();
    return (*values_)[index];
  }

 private:
  using Values = Shared<SparseArray<bignum::Decimal>>;

  [[gnu::noinline]] void Unshare() { values_ = Values::Make(*values_); }

  Values values_ = Values::Make({});
};

// Several names own one when it is passed by reference.
using Array = Shared<Elements>;

struct Function {
  std::string name;
  const bignum::NamedFunction* native = nullptr;
  std::optional<Code> code{};  // With neither, it is not defined.
  bool is_void = false;
  size_t parameter_count = 0;
  std::vector<Binding> locals{};
};

// The first slots hold the values of the single digits.
enum : Slot {
  kZeroSlot,
  kOneSlot,
  kDigitSlots = 36,
  kScaleSlot = kDigitSlots,
  kInputBaseSlot,
  kOutputBaseSlot,
  kLastSlot
};

// Whether it is that of scale, ibase or obase, which only kSetParameter may write.
constexpr bool IsParameter(Slot slot) { return slot >= kScaleSlot && slot < kLastSlot; }

// It grows only while compiling, so running code may hold pointers into it.
class Store {
 public:
  explicit Store(bool has_math_library);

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

 private:
  bool has_math_library_;
  StringMap<uint32_t> variable_slots_;
  StringMap<uint32_t> array_numbers_;
  StringMap<uint32_t> function_numbers_;
  std::vector<Slot> free_slots_;
};

}  // namespace pwb::bc
