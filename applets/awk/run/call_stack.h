// What calls in progress have set aside. The machine's own stack is not used, so recursion is
// limited only by kMostValues.
#pragma once

#include <bit>
#include <memory>
#include <span>

#include "applets/awk/run/converter.h"
#include "applets/awk/run/step.h"
#include "core/base/check.h"

namespace pwb::awk {

// A frame is the callee's earlier parameters, the caller's live temporaries and the calling step.
class CallStack {
 public:
  // Endless recursion gets an error after 128 MB, long before memory runs out.
  static constexpr size_t kMostValues = size_t{1} << 24;

  CallStack() = default;
  CallStack(const CallStack&) = delete;
  CallStack& operator=(const CallStack&) = delete;
  ~CallStack() { Clear(); }

  bool empty() const { return top_ == saved_.data(); }
  size_t size() const { return static_cast<size_t>(top_ - saved_.data()); }
  void Truncate(size_t size) {
    std::destroy(saved_.data() + size, top_);
    top_ = saved_.data() + size;
  }
  void Clear() { Truncate(0); }

  // There is an argument for every parameter, and none of them is an earlier parameter.
  [[gnu::always_inline]] void Enter(const Step& caller, std::span<Value* const> arguments,
                                    Value* parameter, Converter& converter) {
    const size_t size = arguments.size() + static_cast<size_t>(caller.d - caller.c) + 1;
    if (size > static_cast<size_t>(end_ - top_)) [[unlikely]]
      Grow(size);
    Value* top = top_;
    for (const Value* const argument : arguments) {
      Value passed = argument->is_number() ? Value(argument->number()) : converter.Share(*argument);
      parameter++->Swap(passed);
      new (top++) Value(std::move(passed));
    }
    for (Value* temporary = caller.c; temporary != caller.d; ++temporary)
      new (top++) Value(std::move(*temporary));
    // An address has the bits of a tiny number.
    new (top++) Value(std::bit_cast<double>(uint64_t{reinterpret_cast<uintptr_t>(&caller)}));
    top_ = top;
  }

  // Returns the caller.
  [[gnu::always_inline]] const Step& Leave(Value* parameters, size_t count) {
    PWB_CHECK(static_cast<size_t>(top_ - saved_.data()) > count);
    Value* top = top_;
    const auto address = static_cast<uintptr_t>(std::bit_cast<uint64_t>((--top)->number()));
    const Step& caller = *std::bit_cast<const Step*>(address);
    for (Value* temporary = caller.d; temporary != caller.c;) *--temporary = std::move(*--top);
    for (Value* parameter = parameters + count; parameter != parameters;)
      *--parameter = std::move(*--top);
    top_ = top;
    return caller;
  }

 private:
  void Grow(size_t room);

  Storage<Value> saved_;
  Value* top_ = nullptr;
  Value* end_ = nullptr;
};

}  // namespace pwb::awk
