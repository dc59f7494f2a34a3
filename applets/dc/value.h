// Values, and the commands that a string becomes when it is first run.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "applets/dc/register_names.h"
#include "core/base/shared.h"
#include "core/bignum/decimal.h"

namespace pwb::dc {

struct String;

struct Value {
  bignum::Decimal number{};
  Shared<String> string{};  // If there is one, the value is no number.
};

// The tables in scanner.cc give their letters.
enum class Opcode : uint8_t {
  kNumber,
  kString,
  kMalformed,  // `literal` says what is wrong.
  kTest,
  kShell,  // `literal` is the command.
  kAdd,
  kSubtract,
  kMultiply,
  kDivide,
  kRemainder,
  kDivideWithRemainder,
  kPower,
  kPowerModulo,
  kSquareRoot,
  kShow,
  kPrint,
  kPrintBytes,
  kShowAll,
  kClear,
  kDuplicate,
  kSwap,
  kRotate,
  kDepth,
  kLength,
  kScaleOf,
  kCharacter,
  kSetScale,
  kSetInputBase,
  kSetOutputBase,
  kGetScale,
  kGetInputBase,
  kGetOutputBase,
  kExecute,
  kReadAndExecute,
  kQuit,
  kLeave,
  kCompare,  // Pushes whether a test would hold.
  kBsd,
  // These name a register.
  kStore,
  kLoad,
  kPushRegister,
  kPopRegister,
  kStoreElement,
  kLoadElement,
  // What `bc -c` needs, to give the results of bc.
  kClampDigits,
  kCallLibrary,
  kLengthAsInBc,
  kSetLineWidth,
  kCopyArray,
};

// Which of the BSD dc's commands a kBsd is. They are apart so that the interpreter's loop stays
// short.
enum class BsdOpcode : uint8_t {
  kNegate,
  kMagnitude,
  kTruncate,
  kSetPlaces,
  kShiftLeft,
  kShiftRight,
  kNot,
  kAnd,
  kOr,
  kIsNumber,
  kIsString,
  kDrop,
  kMacroDepth,
  kDraw,
  kDrawBelow,
  kSetSeed,
  kGetSeed,
  kGetLargestInputBase,
  kGetLargestOutputBase,
  kGetLargestScale,
  kGetLargestDraw,
  kGetLineLength,
  kGetDialect,
  kGetLeadingZero,
  // These name a register.
  kRegisterDepth,
  kArrayLength,
};

// How digits are read. It changes while a program runs, so a number remembers the one it was read
// by.
struct Reading {
  uint8_t base = 0;  // 0 for a number that has not been read.
  bool clamps_digits = false;

  friend bool operator==(Reading, Reading) = default;
};

struct Command {
  enum Outcome : uint8_t { kLess = 1, kEqual = 2, kGreater = 4 };

  Opcode opcode;
  BsdOpcode bsd_opcode{};
  uint8_t outcomes = 0;              // The bits of those on which a test or a comparison holds.
  Reading reading{};                 // By which a number's `literal` was made.
  bool has_exponent = false;         // Of a number.
  Register name = 0;                 // Of its register.
  std::optional<Register> second{};  // The register after a test's `e`, or a copy's target.
  size_t begin = 0;                  // Where it is in the text.
  size_t end = 0;
  Value literal{};
};

struct String {
  explicit String(std::string contents) : text(std::move(contents)) {}
  String(String&&) = default;
  // Each level of a nested string that has run holds the next, so they are freed in a loop.
  ~String() {
    Shared<String> orphans;
    DisownInnerStrings(orphans);
    while (orphans) {
      const Shared<String> orphan = std::move(orphans);
      orphans = std::move(orphan->next_orphan_);
      orphan->DisownInnerStrings(orphans);
    }
  }

  std::string text;
  std::optional<std::vector<Command>> commands;  // Made once, so a frame may point into them.

 private:
  void DisownInnerStrings(Shared<String>& orphans) {
    if (!commands) return;
    for (Command& command : *commands) {
      Shared<String> inner = std::move(command.literal.string);
      if (!inner || inner.has_other_owners()) continue;
      inner->next_orphan_ = std::move(orphans);
      orphans = std::move(inner);
    }
  }

  Shared<String> next_orphan_;
};

inline Value StringValue(std::string text) {
  return {.string = Shared<String>::Make(String(std::move(text)))};
}

}  // namespace pwb::dc
