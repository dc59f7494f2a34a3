// A run of lessons, from the first to the end of the course or the student's goodbye.
#pragma once

#include <string>

#include "applets/learn/console.h"
#include "applets/learn/library.h"
#include "core/cli/invocation.h"

namespace pwb::learn {

struct Start {
  std::string lesson;
  int speed = 0;
  bool is_passed = false;  // The lesson was done on another day: begin with its successor.
};

void TakeCourse(const Course& course, const Start& start, Console& console,
                const Invocation& invocation);

}  // namespace pwb::learn
