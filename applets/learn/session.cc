#include "applets/learn/session.h"

#include "applets/learn/attempt.h"
#include "applets/learn/route.h"
#include "core/text/strings.h"

namespace pwb::learn {
namespace {

bool WantsAnotherTry(Console& console) {
  console.out().Put('\n');
  std::string_view question = "Sorry, that's not right. Do you want to try again? ";
  while (true) {
    const std::string line = console.Ask(question);
    const std::string_view reply = Trim(line);
    if (reply == "yes" || reply == "y") return true;
    if (reply == "no" || reply == "n") return false;
    question = "Please type yes, no or bye: ";
  }
}

Outcome GiveLesson(const Classroom& room, Assignment assignment) {
  room.work.Clear();
  int failures = 0;
  while (!AttemptLesson(room, assignment)) {
    ++failures;
    if (!WantsAnotherTry(room.console)) return {failures, false};
    room.console.out().Write("Try the problem again.\n");
    assignment.is_repeat = true;
  }
  return {failures, true};
}

}  // namespace

void TakeCourse(const Course& course, const Start& start, Console& console,
                const Invocation& invocation) {
  const WorkFolder work(course);
  const Shell shell(course, work, invocation);
  const Classroom room = {course, work, shell, console, invocation.diagnostics};
  Writer& out = console.out();

  Route route(course, start.speed);
  std::optional<std::string> name = start.lesson;
  if (start.is_passed) name = route.Leave(*name, course.Load(*name), true);
  while (name) {
    const Lesson lesson = course.Load(*name);
    const Outcome outcome = GiveLesson(room, {*name, lesson, route.speed(), false});
    route.Rate(outcome);
    if (outcome.passed) out.Print("\nGood. Lesson ", *name, " (", route.speed(), ")\n");
    out.Put('\n');
    name = route.Leave(*name, lesson, outcome.passed);
  }
  out.Print("That is the end of the course on ", course.subject, ".\n");
}

}  // namespace pwb::learn
