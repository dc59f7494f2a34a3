#include "applets/learn/library.h"

#include <algorithm>

#include "core/base/cause.h"
#include "core/base/check.h"
#include "core/base/sort.h"
#include "core/codegen/embedded_file.h"
#include "core/os/path.h"
#include "core/text/strings.h"
#include "core/text/version_order.h"

namespace pwb::learn {

EmbeddedFiles CourseFiles();  // Made by the build: SUBJECT/LNAME, in order.

namespace {

constexpr const char* kStandardLibrary = "/usr/lib/learn";

std::vector<std::string> LessonsIn(const std::string& folder) {
  std::vector<std::string> lessons;
  for (const std::string& file : ListDirectory(folder).value_or(std::vector<std::string>())) {
    if (file.size() > 1 && file.starts_with('L')) lessons.push_back(file.substr(1));
  }
  SortCompactly(lessons, IsEarlierVersion);
  return lessons;
}

std::vector<Course> BuiltInCourses() {
  std::vector<Course> courses;
  for (const EmbeddedFile& file : CourseFiles()) {
    const std::string_view subject = DirName(file.name);
    if (courses.empty() || courses.back().subject != subject)
      courses.push_back({std::string(subject), "", {}});
    courses.back().lessons.emplace_back(BaseName(file.name).substr(1));
  }
  return courses;
}

// In a bare image, sed is the only way to change a file.
bool HasAppletsFor(std::string_view subject, const Invocation& invocation) {
  const bool edits_files = subject == "make" || subject == "sccs";
  return invocation.has_applet(subject) && invocation.has_applet("csh") &&
         (!edits_files || invocation.has_applet("sed"));
}

}  // namespace

std::string Course::folder() const { return JoinPath(library, subject); }

bool Course::Has(const std::string& lesson) const {
  return std::ranges::binary_search(lessons, lesson, IsEarlierVersion);
}

const std::string& Course::FirstLesson() const {
  PWB_CHECK(!lessons.empty());
  const auto zero = std::ranges::find(lessons, "0");
  return zero != lessons.end() ? *zero : lessons.front();
}

Lesson Course::Load(std::string_view lesson) const {
  const std::string path = Concat(folder(), "/L", lesson);
  return ParseLesson(is_built_in() ? Source(path, std::string(EmbeddedText(CourseFiles(), path)))
                                   : Source::Load(path));
}

void Course::Require(const Successor& successor, const std::string& file) const {
  if (Has(successor.name)) return;
  std::string message = Concat("there is no lesson '", successor.name, "' to go on to");
  if (const auto lookalike =
          DescribeLookalike(successor.name.substr(FindLookalike(successor.name))))
    Append(message, ": it has a ", *lookalike);
  throw Error(ErrorKind::kSyntax, {file, successor.line}, std::move(message));
}

std::vector<Course> CoursesIn(const std::string& library) {
  std::optional<std::vector<std::string>> subjects = ListDirectory(library);
  if (!subjects) throw Error::System(library, Cause::Last());
  SortCompactly(*subjects, IsEarlierVersion);
  std::vector<Course> courses;
  for (const std::string& subject : *subjects) {
    if (subject == "log" || subject == "play") continue;
    std::vector<std::string> lessons = LessonsIn(JoinPath(library, subject));
    if (!lessons.empty()) courses.push_back({subject, library, std::move(lessons)});
  }
  return courses;
}

std::vector<Course> StandardCourses(const Invocation& invocation) {
  std::vector<Course> courses;
  if (IsDirectory(kStandardLibrary)) courses = CoursesIn(kStandardLibrary);
  for (Course& course : BuiltInCourses()) {
    const bool is_replaced = std::ranges::count(courses, course.subject, &Course::subject) > 0;
    if (!is_replaced && HasAppletsFor(course.subject, invocation))
      courses.push_back(std::move(course));
  }
  return courses;
}

}  // namespace pwb::learn
