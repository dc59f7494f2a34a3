#include "applets/bc/compile/store.h"

namespace pwb::bc {
namespace {

constexpr size_t kMostSpareSlots = 4096;  // Room for more is given back once it is mostly unused.

std::string_view KeyOf(const StringMap<uint32_t>& numbers, uint32_t wanted) {
  for (const auto& [name, number] : numbers) {
    if (number == wanted) return name;
  }
  return "";
}

}  // namespace

Store::Store(const Settings& settings) : slots(kSeedSlot + 1), settings_(settings) {
  for (Slot digit = 0; digit < kDigitSlots; ++digit) slots[digit] = digit;
  variable_slots_.reserve(kSeedSlot + 1 - kScaleSlot);
  variable_slots_["scale"] = kScaleSlot;
  variable_slots_["ibase"] = kInputBaseSlot;
  variable_slots_["obase"] = kOutputBaseSlot;
  variable_slots_["last"] = kLastSlot;
  variable_slots_["seed"] = kSeedSlot;
}

Slot Store::FindVariable(std::string_view name) {
  const auto [entry, is_new] = variable_slots_.try_emplace(name);
  if (is_new) entry->second = AddSlot();
  return entry->second;
}

uint32_t Store::FindArray(std::string_view name) {
  const auto [entry, is_new] = array_numbers_.try_emplace(name);
  if (is_new) {
    entry->second = arrays.size();
    arrays.push_back(Array::Make({}));
  }
  return entry->second;
}

uint32_t Store::FindFunction(std::string_view name) {
  const auto [entry, is_new] = function_numbers_.try_emplace(name);
  if (is_new) {
    entry->second = functions.size();
    std::optional<Builtin> builtin = FindBuiltin(name, settings_);
    has_strings |= builtin && builtin->result == Builtin::Result::kString;
    functions.push_back({std::string(name), std::move(builtin)});
  }
  return entry->second;
}

Slot Store::Temporary(size_t index) {
  while (temporaries.size() <= index) temporaries.push_back(AddSlot());
  return temporaries[index];
}

Slot Store::AddSlot() {
  if (free_slots_.empty()) {
    slots.emplace_back();
    return slots.size() - 1;
  }
  const Slot slot = free_slots_.back();
  free_slots_.pop_back();
  return slot;
}

void Store::Release(const Code& code) {
  for (size_t i = code.constants.size(); i-- > 0;) {
    const Slot slot = code.constants[i].slot;
    if (slot + 1 == slots.size()) {
      slots.pop_back();
    } else {
      slots[slot] = 0;
      free_slots_.push_back(slot);
    }
  }
  if (slots.capacity() > kMostSpareSlots + 4 * slots.size()) slots.shrink_to_fit();
}

Function& Store::Undefine(std::string_view name) {
  const uint32_t number = FindFunction(name);
  Function& function = functions[number];
  if (function.code) Release(*function.code);
  function = {std::string(name)};
  return function;
}

std::string_view Store::NameOfVariable(Slot slot) const { return KeyOf(variable_slots_, slot); }

std::string_view Store::NameOfArray(uint32_t number) const { return KeyOf(array_numbers_, number); }

}  // namespace pwb::bc
