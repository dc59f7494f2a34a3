// Where lessons come from: a library folder, or the courses that the binary carries.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "applets/learn/lesson.h"
#include "core/cli/invocation.h"

namespace pwb::learn {

// The lessons on one subject.
struct Course {
  std::string subject;
  std::string library;               // The folder that has the subject's; empty if built in.
  std::vector<std::string> lessons;  // Their names; at least one, and 2 comes before 10.

  bool is_built_in() const { return library.empty(); }
  std::string folder() const;

  bool Has(const std::string& lesson) const;
  const std::string& FirstLesson() const;
  Lesson Load(std::string_view lesson) const;
  // Throws an Error at the successor's line if there is no such lesson.
  void Require(const Successor& successor, const std::string& file) const;
};

// A course for each subject of the folder `library`, which must be readable.
std::vector<Course> CoursesIn(const std::string& library);
// Those of /usr/lib/learn, and the built-in ones for which this binary has the applets.
std::vector<Course> StandardCourses(const Invocation& invocation);

}  // namespace pwb::learn
