// A value is one word. A number is stored as the double that it is, and everything else as a NaN
// that arithmetic never yields, with a tag in its top 16 bits and a pointer or index below.
//
// That makes the type check of arithmetic nearly free: operate on the words as they are, and look
// closer only if the result is a NaN.
#pragma once

#include <bit>
#include <cstdint>
#include <string_view>
#include <utility>

#include "applets/awk/data/string.h"
#include "core/base/check.h"

namespace pwb::awk {

class Array;

class Value {
 public:
  enum Tag : uint16_t {
    kUnset = 0xFFF9,  // Both "" and 0. Any lower tag is part of a number.
    kField,           // Stands for a field of the current record; an operand, and never stored.
    kString,          // This and the later ones are Counted.
    kInput,           // A string from outside, which is a number if it looks like one.
    kIndex,  // An integer subscript from `for (k in a)`: a string that compares as a number.
    kRegex,
    kArray,
  };

  Value() = default;
  explicit Value(double number) : bits_(std::bit_cast<uint64_t>(number)) { PWB_CHECK(is_number()); }
  // Takes over one reference.
  Value(String* string, Tag tag) : Value(tag, reinterpret_cast<uintptr_t>(string)) {
    PWB_CHECK(has_string());
  }
  static Value NewArray();

  // A hole in a container, which programs never see. The tags are used up, so it is a field that
  // no record can have.
  static Value Absent() { return {kField, kAbsentPayload}; }
  // Unset, but known to be no array. Only typeof tells it from any other unset value.
  static Value Unassigned() { return {kUnset, 1}; }
  // These two are for a value that is not counted, and so means the same in another process.
  static Value OfWord(uint64_t word) {
    return {static_cast<Tag>(word >> kTagShift), word << 16 >> 16};
  }
  uint64_t word() const {
    PWB_CHECK(!is_counted());
    return bits_;
  }
  static Value Field(uint32_t index) { return {kField, index}; }
  static Value Of(Text text, Tag tag = kString) {
    String* const string = String::Allocate(text.size());
    CopyBlocks(text, string->bytes());
    return {string, tag};
  }
  static Value Of(std::string_view text, Tag tag = kString);

  Value(const Value& other) : bits_(other.bits_) {
    if (is_counted()) ++counted()->references;
  }
  Value(Value&& other) noexcept : bits_(std::exchange(other.bits_, kUnsetBits)) {}
  [[gnu::always_inline]] Value& operator=(const Value& other) { return *this = Value(other); }
  [[gnu::always_inline]] Value& operator=(Value&& other) noexcept {
    // The old value goes last: it may be the array that holds `other`.
    const uint64_t taken = std::exchange(other.bits_, kUnsetBits);
    const uint64_t old = std::exchange(bits_, taken);
    Release(old);
    return *this;
  }
  [[gnu::always_inline]] ~Value() { Release(bits_); }

  [[gnu::always_inline]] void SetNumber(double number) {
    if (is_counted()) [[unlikely]]
      return ReplaceCounted(number);
    bits_ = std::bit_cast<uint64_t>(number);
    PWB_CHECK(is_number());
  }
  // Reuses a short string that is not shared, which may hold `text`.
  [[gnu::always_inline]] void SetText(Text text, Tag tag = kString) {
    if (has_string() && !is_shared() && string().TryOverwrite(text)) {
      bits_ = Pack(tag, counted());
    } else {
      *this = Of(text, tag);
    }
  }
  void Swap(Value& other) { std::swap(bits_, other.bits_); }
  // Unsets the value without freeing what it holds.
  void Abandon() { bits_ = kUnsetBits; }
  // For a string that is not shared. `tail` is no part of it.
  void Extend(Text tail) { bits_ = Pack(kString, String::Extend(&string(), tail)); }

  Tag tag() const { return static_cast<Tag>(bits_ >> kTagShift); }
  bool is_number() const { return tag() < kUnset; }
  bool is_unset() const { return tag() == kUnset; }
  bool is_absent() const { return bits_ == (uint64_t{kField} << kTagShift | kAbsentPayload); }
  bool is_field() const { return tag() == kField; }
  bool is_counted() const { return tag() >= kString; }
  bool has_string() const { return tag() >= kString && tag() <= kRegex; }
  bool has_long_string() const { return has_string() && string().is_long(); }
  bool is_array() const { return tag() == kArray; }
  bool is_shared() const { return counted()->references > 1; }
  // The same number, or the very same string or array.
  bool Is(const Value& other) const { return bits_ == other.bits_; }

  double number() const { return std::bit_cast<double>(bits_); }  // A NaN if it is no number.
  uint32_t field() const {
    PWB_CHECK(is_field() && !is_absent());
    return static_cast<uint32_t>(bits_);
  }
  String& string() const {
    PWB_CHECK(has_string());
    return *static_cast<String*>(counted());
  }
  Text text() const { return string().text(); }
  inline Array& array() const;  // In array.h.

 private:
  static constexpr int kTagShift = 48;
  static constexpr uint64_t kUnsetBits = uint64_t{kUnset} << kTagShift;
  static constexpr uint64_t kAbsentPayload = uint64_t{1} << 32;

  Value(Tag tag, uint64_t payload) : bits_(uint64_t{tag} << kTagShift | payload) {
    PWB_CHECK(payload >> kTagShift == 0);
  }

  static uint64_t Pack(Tag tag, const Counted* object) {
    PWB_CHECK(uint64_t{reinterpret_cast<uintptr_t>(object)} >> kTagShift == 0);
    return uint64_t{tag} << kTagShift | reinterpret_cast<uintptr_t>(object);
  }
  static Counted* Unpack(uint64_t bits) {
    return std::bit_cast<Counted*>(static_cast<uintptr_t>(bits << 16 >> 16));
  }
  [[gnu::always_inline]] static void Release(uint64_t bits) {
    if (bits >> kTagShift >= kString && --Unpack(bits)->references == 0) Destroy(bits);
  }
  static void Destroy(uint64_t bits) noexcept;
  void ReplaceCounted(double number) noexcept;

  Counted* counted() const {
    PWB_CHECK(is_counted());
    return Unpack(bits_);
  }

  uint64_t bits_ = kUnsetBits;
};

}  // namespace pwb::awk
