// learn's lesson parser. What it accepts must keep the promises that the driver relies on.
#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "applets/learn/lesson.h"
#include "core/text/strings.h"

namespace {

using pwb::learn::Action;
using pwb::learn::Lesson;
using pwb::learn::Step;

bool AlternateIn(const Lesson& lesson, Action opener, Action closer) {
  bool is_open = false;
  for (const Step& step : lesson.steps) {
    if (step.action != opener && step.action != closer) continue;
    if (is_open != (step.action == closer)) return false;
    is_open = !is_open;
  }
  return !is_open;
}

bool IsSound(const Lesson& lesson) {
  const auto lacks_files = [](const Step& step) {
    return step.action == Action::kCmp && pwb::SplitWords(step.argument).size() != 2;
  };
  return AlternateIn(lesson, Action::kCopyIn, Action::kUncopyIn) &&
         AlternateIn(lesson, Action::kCopyOut, Action::kUncopyOut) &&
         AlternateIn(lesson, Action::kPipe, Action::kUnpipe) &&
         std::ranges::none_of(lesson.steps, lacks_files);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const auto source = pwb::Source::FromBytes("input", {reinterpret_cast<const char*>(data), size});
  try {
    if (!IsSound(pwb::learn::ParseLesson(source))) std::abort();
  } catch (const pwb::Error& error) {
    if (error.position().line == 0) std::abort();
  }
  return 0;
}
