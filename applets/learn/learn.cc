// The command line, and the choice of a course.
#include "applets/learn/learn.h"

#include <algorithm>

#include "applets/learn/events.h"
#include "applets/learn/session.h"
#include "core/cli/options.h"
#include "core/text/strings.h"

namespace pwb::learn {
namespace {

enum : int { kAfter, kCheck, kLibrary, kList };

constexpr Option kOptions[] = {
    {kAfter, '\0', "after", "", "start with the lesson that follows LESSON"},
    {kCheck, '\0', "check", "", "report the faults in the lessons, and run nothing"},
    {kLibrary, '\0', "library", "DIRECTORY", "take the courses from there; short form -DIRECTORY"},
    {kList, '\0', "list", "", "list the subjects with their lessons"},
};

constexpr CommandSyntax kSyntax = {
    .usage = "[OPTION]... [SUBJECT [LESSON [SPEED]]]",
    .summary = "Take hands-on lessons. With no SUBJECT, choose from a list.",
    .options = kOptions,
    .notes =
        "At the $ prompt, type commands; then ready, yes, no or answer TEXT to have your work\n"
        "checked. Type bye to leave. SPEED, from 0 to 10, picks the track where a course has "
        "several.\n"};

// The words with -DIRECTORY spelled out.
std::vector<std::string> WithLongOptions(std::span<const std::string_view> arguments) {
  std::vector<std::string> words;
  for (const std::string_view word : arguments) {
    const bool is_library = word.size() > 1 && word[0] == '-' && word[1] != '-';
    words.push_back(is_library ? Concat("--library=", word.substr(1)) : std::string(word));
  }
  return words;
}

std::vector<Course> FindCourses(const CommandLine& options, const Invocation& invocation) {
  const std::optional<std::string_view> library = options.Last(kLibrary);
  std::vector<Course> courses =
      library ? CoursesIn(std::string(*library)) : StandardCourses(invocation);
  if (!courses.empty()) return courses;
  throw Error(library ? Concat(*library, " has no lessons, which are files SUBJECT/LNAME")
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
  throw Error(Concat("no course on '", subject, "'; the subjects are: ", SubjectsOf(courses)));
}

const Course& AskForCourse(std::span<const Course> courses, Console& console) {
  while (true) {
    console.out().Print("The subjects are: ", SubjectsOf(courses), ".\n");
    const std::string subject = console.Ask("Type the one that you want, or bye: ");
    console.out().Put('\n');
    if (const Course* const course = CourseOn(Trim(subject), courses)) return *course;
  }
}

Start StartOf(const Course& course, const std::vector<std::string>& operands, bool is_after) {
  const std::string& lesson = operands.size() > 1 ? operands[1] : course.FirstLesson();
  if (!course.Has(lesson))
    throw Error(Concat("the course on ", course.subject, " has no lesson '", lesson, '\''));
  const std::optional<int> speed = operands.size() > 2 ? ParseSpeed(operands[2]) : 0;
  if (!speed) throw Error(Concat("a speed is a number from 0 to 10, not '", operands[2], '\''));
  return {lesson, *speed, is_after};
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
int Survey(std::span<const Course> courses, const CommandLine& options,
           const Invocation& invocation) {
  for (const Course& course : courses) {
    if (options.Has(kList))
      invocation.out.Print(course.subject, ": ", Join(course.lessons, " "), '\n');
    if (options.Has(kCheck)) CheckCourse(course, invocation.diagnostics);
  }
  return invocation.diagnostics.error_count() == 0 ? 0 : 1;
}

int Obey(const CommandLine& options, const Invocation& invocation) {
  const std::vector<std::string> operands = options.All(kOperand);
  if (operands.size() > 3) throw Error(Concat("extra operand '", operands[3], '\''));
  if (options.Has(kAfter) && operands.size() < 2)
    throw Error("--after needs a subject and a lesson");
  std::vector<Course> courses = FindCourses(options, invocation);
  if (!operands.empty()) courses = {RequireCourse(operands[0], courses)};
  if (options.Has(kList) || options.Has(kCheck)) return Survey(courses, options, invocation);

  const DeferredSignals until_cleaned_up;
  Console console(invocation.out);
  try {
    const Course& course = operands.empty() ? AskForCourse(courses, console) : courses[0];
    TakeCourse(course, StartOf(course, operands, options.Has(kAfter)), console, invocation);
  } catch (const Goodbye&) {
    invocation.out.Write("Bye.\n");
  }
  return 0;
}

}  // namespace

int Main(const Invocation& invocation) {
  const std::vector<std::string> words = WithLongOptions(invocation.arguments);
  const std::vector<std::string_view> views(words.begin(), words.end());
  Invocation spelled_out = invocation;
  spelled_out.arguments = views;
  const std::optional<CommandLine> options = ParseCommandLine(kSyntax, spelled_out);
  return options ? Obey(*options, invocation) : 0;
}

}  // namespace pwb::learn
