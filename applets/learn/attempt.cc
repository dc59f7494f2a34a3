#include "applets/learn/attempt.h"

#include <algorithm>
#include <array>
#include <ctime>

#include "applets/learn/job.h"
#include "applets/learn/recording.h"
#include "core/base/check.h"
#include "core/os/accounts.h"
#include "core/os/clock.h"
#include "core/os/identity.h"
#include "core/os/path.h"
#include "core/os/reader.h"
#include "core/text/calendar.h"
#include "core/text/strings.h"
#include "core/text/time_format.h"

namespace pwb::learn {
namespace {

constexpr const char* kInputCopy = ".copy";
constexpr const char* kOutputCopy = ".ocopy";

std::string_view FirstWord(std::string_view line) {
  line = Trim(line);
  return line.substr(0, line.find_first_of(" \t"));
}

// What a line that ends the student's turn says; none for any other line.
std::optional<std::string_view> ReplyIn(std::string_view line) {
  line = Trim(line);
  if (line == "yes" || line == "no" || line == "ready") return line;
  if (FirstWord(line) != "answer") return std::nullopt;
  return Trim(line.substr(FirstWord(line).size()));
}

// A file that cannot be read is the student's wrong answer, not the lesson's fault.
bool AreIdentical(const std::string& first_path, const std::string& second_path) try {
  Reader first(Open(first_path, O_RDONLY | O_NONBLOCK), first_path);
  Reader second(Open(second_path, O_RDONLY | O_NONBLOCK), second_path);
  while (true) {
    if (first.buffered().empty()) first.Fill();
    if (second.buffered().empty()) second.Fill();
    const size_t size = std::min(first.buffered().size(), second.buffered().size());
    if (size == 0) return first.buffered() == second.buffered();
    if (first.buffered().substr(0, size) != second.buffered().substr(0, size)) return false;
    first.Consume(size);
    second.Consume(size);
  }
} catch (const Error&) {
  return false;
}

std::string LogEntry(const Assignment& assignment, bool passed) {
  const std::string date = FormatTime("%FT%TZ", UtcDate(WallSeconds()).value_or(tm{}));
  const std::optional<User> user = FindUser(RealUserId());
  return Concat(date, ' ', assignment.name, ' ', user ? user->name : Concat(RealUserId()), ' ',
                assignment.speed, passed ? " pass\n" : " fail\n");
}

class Attempt {
 public:
  Attempt(const Classroom& room, const Assignment& assignment)
      : room_(room), assignment_(assignment), out_(room.console.out()) {}

  bool Run() {
    for (const Step& step : assignment_.lesson.steps) {
      try {
        Perform(step);
      } catch (const Error& error) {
        throw error.At({assignment_.lesson.file, step.line});
      }
    }
    return passed_;
  }

 private:
  void Perform(const Step& step) {
    switch (step.action) {
      case Action::kCommand: passed_ = RunLine(step.argument).value_or(passed_); break;
      case Action::kPrint: Print(step); break;
      case Action::kCreate: room_.work.Write(step.argument, step.text); break;
      case Action::kClear: room_.work.Clear(); break;
      case Action::kUser: LetStudentWork(); break;
      case Action::kCopyIn: input_copy_ = room_.work.Create(kInputCopy); break;
      case Action::kUncopyIn: input_copy_.Close(kInputCopy); break;
      case Action::kCopyOut: StartRecording(); break;
      case Action::kUncopyOut: is_recording_ = false; break;
      case Action::kPipe: OpenPipe(); break;
      case Action::kUnpipe: passed_ = ClosePipe(); break;
      case Action::kCmp: passed_ = Compare(SplitWords(step.argument)); break;
      case Action::kShown: passed_ = WasShown(step.text); break;
      case Action::kMatch:
      case Action::kBad: JudgeReply(step); break;
      case Action::kSucceed:
      case Action::kFail:
        if (passed_ == (step.action == Action::kSucceed)) out_.Write(step.text);
        break;
      case Action::kLog: Log(step.argument); break;
      case Action::kNext: break;
    }
  }

  void Print(const Step& step) {
    if (assignment_.is_repeat) return;
    out_.Write(step.argument.empty() ? step.text : ReadFile(FindFile(step.argument)));
  }

  // A file that a lesson reads is the student's, or else one of the subject's supporting files.
  std::string FindFile(std::string_view name) const {
    const std::string own = room_.work.PathOf(name);
    const std::string supporting = JoinPath(room_.course.folder(), name);
    return Exists(own) || room_.course.is_built_in() || !Exists(supporting) ? own : supporting;
  }

  // The first is the student's file as a rule, for which a supporting file must not stand in.
  bool Compare(const std::vector<std::string_view>& names) const {
    PWB_CHECK(names.size() == 2);
    return AreIdentical(room_.work.PathOf(names[0]), FindFile(names[1]));
  }

  void StartRecording() {
    recording_.emplace(room_.work.Create(kOutputCopy), kOutputCopy, out_);
    is_recording_ = true;
  }

  bool WasShown(std::string_view text) const {
    PWB_CHECK(recording_.has_value() && !is_recording_);
    return recording_->HasShown(text);
  }

  Recording* ActiveRecording() { return is_recording_ ? &*recording_ : nullptr; }

  void OpenPipe() {
    PWB_CHECK(!pipe_.has_value());
    pipe_.emplace(room_.shell.ForPipe(), Job::Input::kFed, ActiveRecording());
  }

  bool ClosePipe() {
    PWB_CHECK(pipe_.has_value());
    out_.Flush();
    const bool succeeded = pipe_->Finish();
    pipe_.reset();
    return succeeded;
  }

  // Returns whether the command succeeded; none if the line went down the pipe.
  std::optional<bool> RunLine(const std::string& line) {
    out_.Flush();
    if (!pipe_)
      return Job(room_.shell.ForLine(line), Job::Input::kInherited, ActiveRecording()).Finish();
    pipe_->Feed(line + '\n');
    return std::nullopt;
  }

  void LetStudentWork() {
    has_matched_ = false;
    while (true) {
      const std::string line = pipe_ ? room_.console.ReadBeside(*pipe_) : room_.console.Ask("$ ");
      if (input_copy_) WriteAll(input_copy_.get(), line + '\n', kInputCopy);
      if (const std::optional<std::string_view> reply = ReplyIn(line)) {
        reply_ = *reply;
        return;
      }
      RunStudentLine(line);
    }
  }

  void RunStudentLine(const std::string& line) {
    const std::string_view command = FirstWord(line);
    if (command == "cd" || command == "chdir")
      return out_.Write("You can't change directory in a lesson.\n");
    if (command.empty() && !pipe_) return;
    try {
      RunLine(line);
    } catch (const Error& error) {
      if (!error.cause().is_command_too_long()) throw;
      room_.diagnostics.Report(error.WithMessage("that line is too long for a command"));
    }
  }

  // A miss fails only a #match, and only if no other has hit.
  void JudgeReply(const Step& step) {
    const bool is_match = step.action == Action::kMatch;
    if (reply_ == step.argument) {
      passed_ = has_matched_ = is_match;
      out_.Write(step.text);
    } else if (is_match && !has_matched_) {
      passed_ = false;
    }
  }

  void Log(std::string_view file) const {
    constexpr int kFlags = O_WRONLY | O_CREAT | O_APPEND;
    const std::string entry = LogEntry(assignment_, passed_);
    if (!file.empty()) return WriteAll(Open(room_.work.PathOf(file), kFlags).get(), entry, file);
    if (room_.course.is_built_in()) return;
    // A library that cannot be written keeps no log. One that all can write may have a planted
    // link.
    const std::string folder = JoinPath(room_.course.library, "log");
    const std::string path = JoinPath(folder, room_.course.subject);
    TryMakeDirectory(folder);
    if (const Fd log = TryOpen(path, kFlags | O_NOFOLLOW)) WriteAll(log.get(), entry, path);
  }

  const Classroom& room_;
  const Assignment& assignment_;
  Writer& out_;
  bool passed_ = true;  // By the last check; a lesson with none is only to be read.
  std::string reply_;
  bool has_matched_ = false;
  Fd input_copy_;
  std::optional<Recording> recording_;  // The latest, which #shown consults once it has ended.
  bool is_recording_ = false;
  std::optional<Job> pipe_;
};

}  // namespace

bool AttemptLesson(const Classroom& room, const Assignment& assignment) {
  return Attempt(room, assignment).Run();
}

}  // namespace pwb::learn
