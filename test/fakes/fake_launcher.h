#pragma once

#include <algorithm>
#include <csignal>
#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/base/words.h"
#include "applets/make/run/launcher.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/text/strings.h"
#include "test/fakes/fake_file_system.h"

namespace pwb::make {

// Records commands, and starts no process. A command runs until make waits, and has its effects as
// it ends. Of its parts between semicolons, these have one:
//
//   touch FILE...     gives the files the present time
//   write FILE TEXT   makes TEXT the file's one line
//   join FILE WORD... writes half of FILE, and then the words, with each file's text for its name
//   need FILE         fails if there is no such file
//   exit N            makes N its status
//   crash             has it killed by SIGSEGV
//
// The command `absent` cannot be started, and $(shell TEXT) gives TEXT.
class FakeLauncher final : public Launcher {
 public:
  explicit FakeLauncher(FakeFileSystem& files) : files_(files) {}

  Child Start(std::string_view text, const Shell& /*shell*/, Environment& /*environment*/,
              std::vector<Redirection> redirections) override {
    if (text == "absent") throw Error::System(text, Cause::Missing());
    running_.push_back({++last_pid_, std::string(text)});
    most_at_once = std::max(most_at_once, running_.size());
    started.emplace_back(text);
    events.push_back(Concat('+', text));
    if (std::ranges::count(redirections, kStandardInput, &Redirection::target) == 0)
      given_input.emplace_back(text);
    return {.pid = last_pid_};
  }

  Captured Capture(std::string_view text, const Shell& /*shell*/, Environment& /*environment*/,
                   std::vector<Redirection> /*redirections*/) override {
    return {std::string(text), WaitStatus(0)};
  }

  std::optional<EndedChild> PollAny() override {
    if (!ends_unasked) return std::nullopt;
    return AwaitAny(kNoDescriptor);
  }

  std::optional<EndedChild> AwaitAny(int /*fd*/) override {
    if (running_.empty()) throw Error("make waits, but no command is running");
    if (endings.empty()) return End(choose ? choose(running_.size()) : 0);
    const auto found = std::ranges::find(running_, endings.front(), &Running::text);
    if (found == running_.end()) throw Error(Concat('\'', endings.front(), "' is not running"));
    endings.pop_front();
    return End(found - running_.begin());
  }

  void PassOnInterrupt(const Child& /*child*/) override {}

  WaitStatus AwaitEnd(const Child& child) override {
    if (!child.is_running()) return WaitStatus(0);
    return End(std::ranges::find(running_, child.pid, &Running::pid) - running_.begin()).status;
  }

  std::optional<double> Load() override { return load; }

  bool is_idle() const { return running_.empty(); }

  // What the test decides. When make waits, the next of `endings` ends. After those, `choose` picks
  // one of so many running commands, of which the oldest is 0 and is the default.
  std::deque<std::string> endings;
  std::function<size_t(size_t count)> choose;
  std::function<void(const std::string& command)> before_end;
  bool ends_unasked = false;  // One has also ended whenever make only looks.
  double load = 0;

  // What happened.
  std::vector<std::string> started;
  std::vector<std::string> events;       // "+COMMAND" for a start, and "-COMMAND" for an end.
  std::vector<std::string> given_input;  // The commands that got make's standard input.
  size_t most_at_once = 0;

 private:
  struct Running {
    pid_t pid;
    std::string text;
  };

  EndedChild End(size_t index) {
    const Running ended = running_.at(index);
    running_.erase(running_.begin() + static_cast<ptrdiff_t>(index));
    events.push_back(Concat('-', ended.text));
    if (before_end) before_end(ended.text);
    return {ended.pid, Perform(ended.text)};
  }

  WaitStatus Perform(std::string_view command) {
    constexpr int kExitCodeShift = 8;
    for (std::string_view part : Split(command, ';')) {
      const std::string_view verb = TakeWord(part);
      if (verb == "touch") files_.TouchInOrder(part);
      if (verb == "write") {
        const std::string path(TakeWord(part));
        files_.Write(path, Concat(Trim(part), '\n'));
      }
      if (verb == "join") JoinFiles(part);
      if (verb == "need" && !files_.Has(std::string(Trim(part))))
        return WaitStatus(1 << kExitCodeShift);
      if (verb == "exit")
        return WaitStatus(static_cast<int>(ParseInteger(Trim(part)).value()) << kExitCodeShift);
      if (verb == "crash") return WaitStatus(SIGSEGV);
    }
    return WaitStatus(0);
  }

  void JoinFiles(std::string_view words) {
    const std::string path(TakeWord(words));
    std::string text;
    for (const std::string_view word : Words(words))
      Append(text, '(', files_.Read(std::string(word)).value_or(std::string(word)), ')');
    files_.Write(path, text.substr(0, text.size() / 2));
    files_.Write(path, text);
  }

  FakeFileSystem& files_;
  std::vector<Running> running_;
  pid_t last_pid_ = 0;
};

}  // namespace pwb::make
