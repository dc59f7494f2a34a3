// One try at a lesson: runs its script from top to bottom.
#pragma once

#include <string_view>

#include "applets/learn/console.h"
#include "applets/learn/lesson.h"
#include "applets/learn/library.h"
#include "applets/learn/shell.h"
#include "applets/learn/work_folder.h"

namespace pwb::learn {

// What all the lessons of a run share.
struct Classroom {
  const Course& course;
  const WorkFolder& work;
  const Shell& shell;
  Console& console;
  Diagnostics& diagnostics;
};

struct Assignment {
  std::string_view name;
  const Lesson& lesson;
  int speed;
  bool is_repeat;
};

// Returns whether the student passed.
bool AttemptLesson(const Classroom& room, const Assignment& assignment);

}  // namespace pwb::learn
