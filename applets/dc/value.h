// Values, and the commands that a string becomes when it is first run.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/base/shared.h"
#include "core/bignum/decimal.h"

namespace pwb::dc {

struct String;

struct Value {
  bignum::Decimal number{};
  Shared<String> string{};  // If there is one, the value is no number.
};

struct Command {
  // Most commands are known by their own character. These stand for the others.
  static constexpr char kNumber = '0';
  static constexpr char kString = '[';
  static constexpr char kTest = '=';
  static constexpr char kShell = '!';
  static constexpr char kExtension = '`';
  static constexpr char kMalformed = ']';  // `literal` says what is wrong.

  // For a test, the bits of the outcomes on which it holds.
  enum Outcome : uint8_t { kLess = 1, kEqual = 2, kGreater = 4 };

  char code;
  char detail = 0;                  // A test's outcomes, or an extension's letter.
  uint8_t name = 0;                 // Of its register.
  std::optional<uint8_t> second{};  // The register after a test's `e`, or a copy's target.
  int reading = 0;                  // For a number: how `literal` was last read from its digits.
  size_t begin = 0;                 // Where it is in the text.
  size_t end = 0;
  Value literal{};
};

struct String {
  std::string text;
  std::optional<std::vector<Command>> commands{};
};

inline Value StringValue(std::string text) {
  return {.string = Shared<String>::Make({std::move(text)})};
}

}  // namespace pwb::dc
