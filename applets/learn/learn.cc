#include "applets/learn/learn.h"

#include <algorithm>

#include "applets/learn/events.h"
#include "applets/learn/options.h"
#include "applets/learn/session.h"
#include "core/base/concat.h"
#include "core/text/strings.h"

namespace pwb::learn {
namespace {

std::vector<Course> FindCourses(const std::optional<std::string>& library,
                                const Invocation& invocation) {
  std::vector<Course> courses = library ? CoursesIn(*library) : StandardCourses(invocation);
  if (!courses.empty()) return courses;
  throw Error(ErrorKind::kUsage,
              library ? Concat(*library, " has no lessons, which are files SUBJECT/LNAME")
                      : "no courses: the built-in ones need csh and the applet that they teach");
}

std::string SubjectsOf(std::span<const Course> courses) {
  std::string subjects;
  for (const Course& course : courses)
    Append(subjects, subjects.empty() ? "" : ", ", course.subject);
  return subjects;
}

const Course* CourseOn(std::string_view subject, std::span<const Course> courses) {
  const auto found = std::ranges::find(courses, subject, &Course::subject);
  return found == courses.end() ? nullptr : &*found;
}

const Course& RequireCourse(std::string_view subject, std::span<const Course> courses) {
  if (const Course* const course = CourseOn(subject, courses)) return *course;
  throw Error(ErrorKind::kUsage,
              Concat("no course on '", subject, "'; the subjects are: ", SubjectsOf(courses)));
}

const Course& AskForCourse(std::span<const Course> courses, Console& console) {
  while (true) {
    console.out().Print("The subjects are: ", SubjectsOf(courses), ".\n");
    const std::string subject = console.Ask("Type the one that you want, or bye: ");
    console.out().Put('\n');
    if (const Course* const course = CourseOn(Trim(subject), courses)) return *course;
  }
}

Start StartOf(const Course& course, const Settings& settings) {
  const std::string lesson = settings.lesson.value_or(course.FirstLesson());
  if (!course.Has(lesson))
    throw Error(ErrorKind::kUsage,
                Concat("the course on ", course.subject, " has no lesson '", lesson, '\''));
  const std::optional<int> speed = ParseSpeed(settings.speed);
  if (!speed)
    throw Error(ErrorKind::kUsage,
                Concat("a speed is a number from 0 to 10, not '", settings.speed, '\''));
  return {lesson, *speed, settings.starts_after};
}

void CheckCourse(const Course& course, Diagnostics& diagnostics) {
  for (const std::string& name : course.lessons) {
    try {
      const Lesson lesson = course.Load(name);
      for (const Successor& successor : lesson.successors) course.Require(successor, lesson.file);
    } catch (const Error& error) {
      diagnostics.Report(error);
    }
  }
}

// For --list and --check.
int Survey(std::span<const Course> courses, const Settings& settings,
           const Invocation& invocation) {
  for (const Course& course : courses) {
    if (settings.lists) invocation.out.Print(course.subject, ": ", Join(course.lessons, " "), '\n');
    if (settings.checks) CheckCourse(course, invocation.diagnostics);
  }
  return invocation.diagnostics.error_count() == 0 ? 0 : 1;
}

void Teach(std::span<const Course> courses, const Settings& settings,
           const Invocation& invocation) {
  const DeferredSignals until_cleaned_up;
  Console console(invocation.out);
  try {
    const Course& course = settings.subject ? courses.front() : AskForCourse(courses, console);
    TakeCourse(course, StartOf(course, settings), console, invocation);
  } catch (const Goodbye&) {
    invocation.out.Write("Bye.\n");
  }
}

}  // namespace

int Main(const Invocation& invocation) {
  const std::optional<Settings> settings = ReadSettings(invocation);
  if (!settings) return 0;
  std::vector<Course> courses = FindCourses(settings->library, invocation);
  if (settings->subject) courses = {RequireCourse(*settings->subject, courses)};
  if (settings->lists || settings->checks) return Survey(courses, *settings, invocation);
  Teach(courses, *settings, invocation);
  return 0;
}

}  // namespace pwb::learn
