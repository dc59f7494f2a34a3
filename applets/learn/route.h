// A student's way through a course: the speed rating, and the choice of each next lesson.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "applets/learn/lesson.h"
#include "applets/learn/library.h"
#include "core/base/hash_map.h"

namespace pwb::learn {

// How a lesson was left.
struct Outcome {
  int failures = 0;
  bool passed = false;
};

class Route {
 public:
  Route(const Course& course, int speed) : course_(course), speed_(speed) {}

  int speed() const { return speed_; }
  void Rate(Outcome outcome);

  // Leaves the lesson `name`, and chooses one that has not been given. None ends the course.
  std::optional<std::string> Leave(const std::string& name, const Lesson& lesson, bool passed);

 private:
  struct Fork {
    std::string file;
    std::vector<Successor> successors;
  };

  std::optional<std::string> Choose(const Fork& fork) const;
  std::optional<std::string> BackUp();

  const Course& course_;
  int speed_;
  StringSet given_;
  std::vector<Fork> forks_;  // Where a way was chosen, and another may still be untried.
};

}  // namespace pwb::learn
