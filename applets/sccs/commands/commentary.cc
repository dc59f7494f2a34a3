#include "applets/sccs/commands/commentary.h"

#include "applets/sccs/base/faults.h"
#include "core/base/cause.h"
#include "core/os/fd.h"
#include "core/os/identity.h"
#include "core/os/reader.h"
#include "core/os/spawn.h"
#include "core/os/terminal.h"
#include "core/text/strings.h"

namespace pwb::sccs {

Commentary::Commentary(const Session& session, const CommandLine& line)
    : session_(session), mrs_(line.Last('m')), mrs_were_given_(line.Has('m')) {
  if (const auto comment = line.Last('y')) comment_ = WithFinalNewline(std::string(*comment));
}

std::vector<std::string> Commentary::Mrs(const History& history) {
  if (!history.Has(Flag::kValidateMrs)) {
    if (mrs_were_given_ && !Trim(*mrs_).empty()) Fail(Fault::kMrsNotAllowed);
    return {};
  }
  if (!mrs_) mrs_ = Ask("MRs? ", 'm');
  const std::vector<std::string_view> words = SplitWords(*mrs_);
  return {words.begin(), words.end()};
}

bool Commentary::WillAsk(const History& history) const {
  return !comment_ || (!mrs_ && history.Has(Flag::kValidateMrs));
}

const std::string& Commentary::Comment() {
  if (!comment_) comment_ = WithFinalNewline(Ask("comments? ", 'y'));
  return *comment_;
}

// A newline ends the answer, unless a backslash precedes it.
std::string Commentary::Ask(std::string_view prompt, char option) const {
  if (session_.names_came_from_stdin())
    Fail(Fault::kUsage, Concat("standard input names the files, so -", option, " is needed"));
  if (IsTerminal(kStandardInput)) {
    session_.out().Write(prompt);
    session_.out().Flush();
  }
  Reader input(kStandardInput, "standard input");
  input.ReadBytewise();
  std::string answer;
  while (std::optional<std::string_view> line = input.ReadLine()) {
    std::string_view text = TakeThrough(*line, '\n');
    if (text.ends_with('\r')) text.remove_suffix(1);
    answer += text;
    if (!text.ends_with('\\')) break;
    answer.back() = '\n';
  }
  return answer;
}

void ValidateMrs(const Session& session, const History& history, const FileNames& names,
                 const std::vector<std::string>& mrs) {
  const std::string program(Trim(history.Value(Flag::kValidateMrs)));
  if (program.empty() || mrs.empty()) return;
  const AsRealUser as_user;  // The program then has no way back to the borrowed rights.
  const std::optional<std::string> path = FindProgram(program);
  if (!path) throw Error::System(program, Cause::Missing());
  pwb::Command command{.path = *path, .argv = {program, names.g_file()}};
  command.argv.insert(command.argv.end(), mrs.begin(), mrs.end());
  session.out().Flush();
  if (!pwb::Run(command).ok()) Fail(Fault::kMrsRejected, program);
}

std::string JoinMrs(const std::vector<std::string>& mrs) {
  return WithFinalNewline(Join(mrs, "\n"));
}

}  // namespace pwb::sccs
