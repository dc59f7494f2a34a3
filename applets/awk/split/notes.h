// The form in which a worker tells the parent what a chunk has done.
//
// A result is the standard output, then the four lists of Notes, and then a Summary. A place, which
// is a variable or an element, is described once and from then on goes by a number, so the parent
// does not hash its key again. Each worker has numbers of its own, and keeps them between chunks.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <optional>

#include "applets/awk/data/value.h"
#include "applets/awk/split/effect.h"
#include "core/bytes/buffer.h"

namespace pwb::awk {

enum NoteList : uint8_t {
  kNewPlaces,       // Each is a variable's number and a subscript, which is absent for the whole.
  kAssumedNumeric,  // Places for which challengers were left out. That is right only for a number.
  kFileOutput,      // Each is a Redirect, a name and a text, in the order of their first use.
  kChanges,         // Each is a Change, and then what its operation says.
  kNoteListCount,
};

struct Change {
  enum class Operation : uint8_t {
    kMention,
    kCount,        // A uint32_t: how many times 1 is added.
    kAdd,          // A double, which is no NaN.
    kAddAtKey,     // A subscript and such a double. Its `place` is the number of the array.
    kAppend,       // A text.
    kAssign,       // A value.
    kContest,      // A Contest and a value.
    kAssignIfWon,  // A value.
    kRefill,       // A uint64_t, and that many subscripts and values, which are all of an array.
  };

  static constexpr uint32_t kMostPlaces = uint32_t{1} << 24;

  Operation operation : 8;
  uint32_t place : 24;
};

struct Summary {
  std::array<uint32_t, kNoteListCount> list_sizes;
  int64_t worker;
  bool renumbers;  // The worker has forgotten its earlier places.
  uint64_t records;
  // These three tell whether splitting pays.
  uint64_t effects;
  uint64_t new_places;
  uint64_t texts;
};

class NoteWriter {
 public:
  explicit NoteWriter(Buffer::Limit limit) : bytes_(limit) {}

  template <typename Plain>
  void Put(Plain plain) {
    std::memcpy(bytes_.Extend(sizeof plain), &plain, sizeof plain);
  }
  void PutText(std::string_view text) {
    PutSize(text.size());
    bytes_.Append(text);
  }
  void PutString(Value::Tag tag, Text text) {
    Put(tag);
    PutSize(text.size());
    bytes_.Append(text);
  }
  // For one that holds no string and no array.
  void PutWord(const Value& value) {
    Put(Value::kUnset);
    Put(value.word());
  }

  Text text() const { return bytes_.text(); }
  void Clear() { bytes_.Clear(); }

 private:
  // A text that is too long for this is also beyond the limit.
  void PutSize(size_t size) { Put(static_cast<uint32_t>(size)); }

  Buffer bytes_;
};

class NoteReader {
 public:
  explicit NoteReader(Text notes) : rest_(notes) {}

  bool empty() const { return rest_.empty(); }

  template <typename Plain>
  Plain Take() {
    Plain plain;
    std::memcpy(&plain, TakeBytes(sizeof plain).data(), sizeof plain);
    return plain;
  }
  // Takes the next change only if it is that one.
  bool TakeIf(Change change) {
    if (rest_.empty() || std::memcmp(rest_.data(), &change, sizeof change) != 0) return false;
    TakeBytes(sizeof change);
    return true;
  }
  Text TakeText() { return TakeBytes(Take<uint32_t>()); }
  Value TakeValue() {
    const auto tag = Take<Value::Tag>();
    return tag == Value::kUnset ? Value::OfWord(Take<uint64_t>()) : Value::Of(TakeText(), tag);
  }
  // Takes the next value only if it is a string, and gives its text.
  std::optional<Text> TakeIfString() {
    if (NoteReader(rest_).Take<Value::Tag>() == Value::kUnset) return std::nullopt;
    Take<Value::Tag>();
    return TakeText();
  }

 private:
  Text TakeBytes(size_t count) {
    const Text bytes = rest_.Slice(0, count);
    rest_ = rest_.From(count);
    return bytes;
  }

  Text rest_;
};

}  // namespace pwb::awk
