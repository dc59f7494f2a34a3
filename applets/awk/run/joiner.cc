#include "applets/awk/run/joiner.h"

#include <algorithm>

namespace pwb::awk {
namespace {

// From this size on, a part is not copied twice. Joining a number to strings of 20 to 1,000 bytes
// took 3% more instructions at 128, and 5% fewer at 512.
constexpr size_t kLongString = 256;

bool IsLongString(const Value* value) {
  return value->has_string() && value->text().size() >= kLongString;
}

}  // namespace

[[gnu::always_inline]] inline Text Joiner::Gather(std::span<Value* const> parts) {
  gathered_.Clear();
  for (const Value* const part : parts) converter_.Append(*part, gathered_);
  return gathered_.text();
}

// Copies each part once, where Gather would copy it twice.
[[gnu::noinline]] Value Joiner::JoinLong(std::span<Value* const> parts) {
  size_t size = 0;
  for (const Value* const part : parts) size += converter_.String(*part).size();
  Value joined(String::Allocate(size), Value::kString);
  char* out = joined.string().bytes();
  for (const Value* const part : parts) {
    const Text text = converter_.String(*part);
    out = std::copy(text.begin(), text.end(), out);
  }
  return joined;
}

void Joiner::Join(const Step& step, Value& target) {
  const bool is_long = IsLongString(step.list[0]) || IsLongString(step.list[step.count - 1]);
  if (is_long) {
    target = JoinLong(step.operands());
  } else {
    target.SetText(Gather(step.operands()));
  }
}

void Joiner::Append(const Step& step, Value& target) {
  if (!target.has_string() || !target.Is(*step.list[0])) return Join(step, target);
  const bool is_one_string =
      step.count == 2 && step.list[1]->has_string() && !step.list[1]->Is(target);
  const Text tail = is_one_string ? step.list[1]->text() : Gather(step.operands().subspan(1));
  if (target.is_shared()) {
    for (Value& temporary : registers_.temporaries().subspan(step.extra)) {
      if (temporary.Is(target)) temporary = Value();
    }
    if (target.is_shared()) target = Value::Of(target.text());
  }
  target.Extend(tail);
}

}  // namespace pwb::awk
