// len, index, substr and translit. They all count bytes.
#include "core/text/strings.h"

#include <array>
#include <cstring>
#include <numeric>

#include "applets/m4/builtins/families.h"
#include "core/bytes/text.h"

namespace pwb::m4 {
namespace {

void Len(const Call& call) {
  call.out.AddNumber(static_cast<int64_t>(call.arguments.RopeAt(1).size()));
}

// memmem, unlike string_view::find, takes linear time.
void Index(const Call& call) {
  const std::string_view text = call.arguments[1];
  const std::string_view part = call.arguments[2];
  const void* const found = memmem(text.data(), text.size(), part.data(), part.size());
  call.out.AddNumber(found == nullptr ? -1 : static_cast<const char*>(found) - text.data());
}

void Substr(const Call& call) {
  const Text text = call.arguments[1];
  const std::optional<int32_t> start = call.arguments.count() < 2 ? 0 : call.NumberAt(2);
  if (!start) return;
  const std::optional<int32_t> size = call.arguments.count() < 3 ? INT32_MAX : call.NumberAt(3);
  if (!size || *size <= 0 || *start < 0 || *start >= std::ssize(text)) return;
  const Text rest = text.From(*start);
  call.out.text().Append(rest.Slice(0, std::min<size_t>(*size, rest.size())));
}

// Spells out ranges such as `a-z` and `9-0`, in `storage` if there are any.
std::string_view ExpandRanges(std::string_view set, std::string& storage) {
  if (!Contains(set, '-')) return set;
  for (size_t i = 0; i < set.size(); ++i) {
    if (set[i] != '-' || i == 0 || i + 1 == set.size()) {
      storage += set[i];
      continue;
    }
    const int last = static_cast<uint8_t>(set[++i]);
    for (int c = static_cast<uint8_t>(storage.back()); c != last;) {
      c += c < last ? 1 : -1;
      storage += static_cast<char>(c);
    }
  }
  return storage;
}

void Translit(const Call& call) {
  const std::string_view text = call.arguments[1];
  if (text.empty()) return;
  std::string_view from = call.arguments[2];
  std::string_view to = call.arguments[3];
  std::string from_storage;
  std::string to_storage;
  if (call.state.settings.dialect != Dialect::kTraditional) {
    from = ExpandRanges(from, from_storage);
    to = ExpandRanges(to, to_storage);
  }

  std::array<uint8_t, 256> becomes;
  std::iota(becomes.begin(), becomes.end(), uint8_t{0});
  std::array<uint8_t, 256> deleted{};
  for (size_t i = from.size(); i-- > 0;) {  // Backward, since the first mention of a byte counts.
    const auto byte = static_cast<uint8_t>(from[i]);
    deleted[byte] = i < to.size() ? 0 : 1;
    if (i < to.size()) becomes[byte] = to[i];
  }

  // Every byte is written, and a deleted one is then written over: the loop has no branch.
  char* next = call.out.text().Reserve(text.size());
  for (const char c : text) {
    *next = static_cast<char>(becomes[static_cast<uint8_t>(c)]);
    next += 1 - deleted[static_cast<uint8_t>(c)];
  }
  call.out.text().Commit(next);
}

}  // namespace

std::span<const Builtin> StringBuiltins() {
  static constexpr Builtin kTable[] = {
      {"index", Index, 2, 2},
      {"len", Len, 1, 1},
      {"substr", Substr, 2, 3},
      {"translit", Translit, 2, 3},
  };
  return kTable;
}

}  // namespace pwb::m4
