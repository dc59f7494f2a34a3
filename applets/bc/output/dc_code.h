// dc's commands by name, from which the translation is put together. Each is a piece of dc text.
#pragma once

#include <string>
#include <string_view>

#include "applets/bc/syntax/tree.h"
#include "core/base/concat.h"

namespace pwb::bc::dc_code {

// The registers that hold no name of the program's.
inline constexpr char kThen = '~';  // The two branches of a test.
inline constexpr char kElse = '}';
inline constexpr char kDropped = kThen;  // A branch is stored just before its test, so it is free.
inline constexpr char kLeavingFlag = '|';
inline constexpr char kRunningLoops = '{';    // A stack, of each one's macro.
inline constexpr char kArrayArguments = '@';  // A stack, of copies.
// bc's ibase. dc's own is that of the constants, which stays the same throughout a call.
inline constexpr char kInputBase = '_';
inline constexpr char kCallersBases = '?';  // A stack.

inline constexpr std::string_view kDuplicate = "d";
inline constexpr std::string_view kSwap = "r";
inline constexpr std::string_view kThirdToTop = " 3R";
inline constexpr std::string_view kExecute = "x";
inline constexpr std::string_view kShow = "p";  // Prints a line, and leaves the value.
inline constexpr std::string_view kPrintNumber = "n";
inline constexpr std::string_view kPrintBytes = "P";
inline constexpr std::string_view kToCharacter = "a";
inline constexpr std::string_view kScaleOf = "X";
inline constexpr std::string_view kSquareRootOf = "v";
inline constexpr std::string_view kWholePartOf = "$";
inline constexpr std::string_view kGetScale = "K";
inline constexpr std::string_view kSetScale = "k";
inline constexpr std::string_view kGetInputBase = "I";
inline constexpr std::string_view kSetInputBase = "i";
inline constexpr std::string_view kGetOutputBase = "O";
inline constexpr std::string_view kSetOutputBase = "o";

// Our dc's extensions, which make it print and count as bc does.
inline constexpr std::string_view kSetLineWidth = "`w";
inline constexpr std::string_view kClampDigits = "`d";
inline constexpr std::string_view kLengthOf = "`n";
inline constexpr std::string_view kCallLibrary = "`f";

// Commands and then a blank, which ends any number and lets a person read the result.
template <typename... Parts>
std::string Phrase(const Parts&... parts) {
  return Concat(parts..., ' ');
}

// A string, which is also a macro. Its brackets are balanced.
std::string Quote(std::string_view text);

// The top of a register's stack is loaded and stored; Push and Pop add and remove a level.
std::string Load(char name);
std::string Store(char name);
std::string Push(char name);
std::string Pop(char name);
// The index is on top.
std::string LoadElement(char name);
std::string StoreElement(char name);
std::string ArrayLength(char name);
// Pushes a level on `to`, with a copy of the array of `from`.
std::string CopyArray(char from, char to);

std::string Drop();
std::string Negate();
// Nothing for Operator::kNone.
std::string_view Arithmetic(Operator op);
// Pops a right and a left operand, and runs one of the branches.
std::string Test(Operator relation, std::string_view then, std::string_view otherwise = "");
// Prints any text, as it is.
std::string PrintText(std::string_view text);

}  // namespace pwb::bc::dc_code
