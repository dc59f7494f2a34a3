#include "applets/awk/run/joiner.h"

#include <algorithm>

namespace pwb::awk {
namespace {

// From this size on, a part is not copied twice. Joining a number to strings of 20 to 1,000 bytes
// took 3% more instructions at 128, and 5% fewer at 512.
constexpr size_t kLongPart = 256;

}  // namespace

[[gnu::always_inline]] inline Text Joiner::Gather(std::span<Value* const> parts) {
  gathered_.Clear();
  for (const Value* const part : parts) converter_.Append(*part, gathered_);
  return gathered_.text();
}

// Copies each part once, where Gather would copy it twice.
Value Joiner::CopyEach(std::span<Value* const> parts, size_t size) {
  Value joined(String::Allocate(size), Value::kString);
  char* out = joined.string().bytes();
  for (const Value* const part : parts) {
    const Text text = converter_.String(*part);
    out = std::copy(text.begin(), text.end(), out);
  }
  return joined;
}

[[gnu::noinline]] Value Joiner::JoinLong(std::span<Value* const> parts) {
  size_t size = 0;
  size_t longest = 0;
  size_t longest_size = 0;
  for (size_t i = 0; i < parts.size(); ++i) {
    const size_t part_size = converter_.String(*parts[i]).size();
    size += part_size;
    if (part_size <= longest_size) continue;
    longest = i;
    longest_size = part_size;
  }
  const Value& middle = converter_.Resolve(*parts[longest]);
  const bool is_most = 2 * longest_size > size;
  if (!shares_bytes_ || !is_most || !middle.has_long_string()) return CopyEach(parts, size);
  const size_t head_size = Gather(parts.first(longest)).size();
  for (const Value* const part : parts.subspan(longest + 1)) converter_.Append(*part, gathered_);
  const Text others = gathered_.text();
  return {middle.string().Between(others.Slice(0, head_size), others.From(head_size)),
          Value::kString};
}

void Joiner::Join(const Step& step, Value& target) {
  gathered_.Clear();
  for (const Value* const part : step.operands()) {
    if (part->is_number()) {
      converter_.Append(*part, gathered_);
    } else if (const Text text = converter_.String(*part); text.size() < kLongPart) [[likely]] {
      gathered_.Append(text);
    } else {
      target = JoinLong(step.operands());
      return;
    }
  }
  target.SetText(gathered_.text());
}

// Whether `target` is the string's one owner, once dead temporaries have let go of it.
inline bool Joiner::TryToOwn(const Step& step, const Value& target) {
  if (!target.is_shared()) return true;
  for (Value& temporary : registers_.temporaries().subspan(step.extra)) {
    if (temporary.Is(target)) temporary = Value();
  }
  return !target.is_shared();
}

void Joiner::Append(const Step& step, Value& target) {
  if (!target.has_string() || !target.Is(*step.list[0])) return Join(step, target);
  const bool is_one_string =
      step.count == 2 && step.list[1]->has_string() && !step.list[1]->Is(target);
  const Text tail = is_one_string ? step.list[1]->text() : Gather(step.operands().subspan(1));
  if (TryToOwn(step, target)) return target.Extend(tail);
  if (target.has_long_string()) {
    target = Value(target.string().Between({}, tail), Value::kString);
  } else {
    target = Value::Of(target.text());
    target.Extend(tail);
  }
}

}  // namespace pwb::awk
