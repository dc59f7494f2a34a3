// A lesson's script, parsed and checked whole before any of it runs.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/lang/source.h"

namespace pwb::learn {

inline constexpr int kTopSpeed = 10;

// None unless `text` is a number from 0 to kTopSpeed.
std::optional<int> ParseSpeed(std::string_view text);

enum class Action {
  kCommand,  // A line for the shell. Each of the others is the directive of its name.
  kBad,
  kClear,
  kCmp,
  kCopyIn,
  kCopyOut,
  kCreate,
  kFail,
  kLog,
  kMatch,
  kNext,
  kPipe,
  kPrint,
  kShown,
  kSucceed,
  kUncopyIn,
  kUncopyOut,
  kUnpipe,
  kUser,
};

struct Step {
  Action action;
  int line;
  std::string argument;  // The command, or what follows the directive's name.
  std::string text{};    // The lines after a directive that takes them.
};

struct Successor {
  std::string name;
  std::optional<int> speed;  // None suits every speed.
  int line;
};

// Its #copyin, #copyout and #pipe are each closed, and none is opened twice at once.
struct Lesson {
  std::string file;
  std::vector<Step> steps{};
  std::vector<Successor> successors{};  // Those of every #next.
};

// Throws an Error with the position of the first fault.
Lesson ParseLesson(const Source& source);

}  // namespace pwb::learn
