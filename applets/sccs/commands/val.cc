
#include "applets/sccs/base/faults.h"
#include "applets/sccs/commands/command.h"
#include "applets/sccs/history/body_reader.h"
#include "core/os/fd.h"
#include "core/os/reader.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

// The bits of the exit status.
enum Finding : int {
  kWrongModule = 1,
  kWrongType = 2,
  kAbsentSid = 4,
  kInvalidSid = 8,
  kUnopenable = 16,
  kDamaged = 32,
  kBadOption = 64,
  kNoOperand = 128,
};

// Checks the files of one command line.
class Validator {
 public:
  Validator(Session& session, const CommandLine& line) : session_(session), line_(line) {}

  int Run() {
    for (const char letter : {'m', 'r', 's', 'y'}) {
      if (line_.All(letter).size() > 1)
        Note(kBadOption, "", ErrorOf(Fault::kUsage, Concat('-', letter, " is given twice")));
    }
    if (!line_.Has(kOperand)) Note(kNoOperand, "", ErrorOf(Fault::kNoFile));
    if (findings_ != 0) return findings_;
    for (const std::string& path : line_.All(kOperand)) CheckOperand(path);
    return findings_;
  }

 private:
  void Note(Finding finding, std::string_view path, const Error& error) {
    findings_ |= finding;
    if (!line_.Has('s')) session_.Report(path, error);
  }

  // Unlike other commands, it does not pass over a history that it cannot read.
  void CheckOperand(const std::string& operand) {
    try {
      if (!IsDirectory(operand)) return Check(operand);
      for (const std::string& path : ListWithPrefix(operand, "s.")) {
        if (!IsDirectory(path)) Check(path);
      }
    } catch (const Error& error) {
      Note(kUnopenable, operand, error);
    }
  }

  void Check(const std::string& path) {
    try {
      const SFile file{FileNames(path)};
      CheckBody(file.archive());
      file.RequireChecksum();
      CheckValue('m', kWrongModule, path, "%M%", file.module());
      CheckValue('y', kWrongType, path, "%Y%", file.history().Value(Flag::kType));
      if (const auto sid = line_.Last('r')) CheckSid(file, *sid);
    } catch (const Error& error) {
      Note(error.kind() == ErrorKind::kCorrupt ? kDamaged : kUnopenable, path, error);
    }
  }

  void CheckValue(char option, Finding finding, std::string_view path, std::string_view keyword,
                  std::string_view actual) {
    const std::string_view wanted = line_.Last(option).value_or(actual);
    if (wanted == actual) return;
    Note(finding, path,
         ErrorOf(Fault::kMismatch, Concat(keyword, " is `", actual, "', not `", wanted, '\'')));
  }

  void CheckSid(const SFile& file, std::string_view text) {
    const Sid sid = Sid::TryParse(text).value_or(Sid{});
    if (file.history().FindSid(sid) != nullptr) return;
    if (!sid.complete() || sid.has_zero()) {
      Note(kInvalidSid, file.names().s_file(), ErrorOf(Fault::kBadSid, text));
    } else {
      Note(kAbsentSid, file.names().s_file(), ErrorOf(Fault::kNoSuchSid));
    }
  }

  Session& session_;
  const CommandLine& line_;
  int findings_ = 0;
};

int ValidateEachInputLine(Session& session, const CommandLine& outer) {
  int findings = 0;
  Reader input(kStandardInput, "standard input");
  while (const std::optional<std::string_view> text = input.ReadLine()) {
    if (Trim(*text).empty()) continue;
    CommandLine line;
    if (!session.Attempt("", [&] { line = ParseWords(kVal, SplitWords(*text), false); })) {
      findings |= kBadOption;
      continue;
    }
    if (outer.Has('s') && !line.Has('s')) line.arguments.push_back({'s', "", false});
    findings |= Validator(session, line).Run();
  }
  return findings;
}

int RunVal(Session& session, const CommandLine& line) {
  const bool from_input = line.All(kOperand).size() == 1 && line.Last(kOperand) == "-";
  return from_input ? ValidateEachInputLine(session, line) : Validator(session, line).Run();
}

constexpr Option kValOptions[] = {
    Letter('r', "SID", "check that this delta exists"),
    Letter('m', "NAME", "check that %M% is NAME"),
    Letter('y', "TYPE", "check that %Y% is TYPE"),
    Letter('s', "", "print no messages"),
    kTraditionalOption,
};

}  // namespace

constexpr Command kVal = {
    .name = "val",
    .syntax =
        {.usage = "[OPTION]... s.FILE...\n-",
         .summary = "Check histories. With -, each line of input is a command line.",
         .options = kValOptions,
         .notes =
             "The status is the sum of: 1 -m differs, 2 -y differs, 4 no such SID, 8 bad SID,\n"
             "16 cannot open, 32 corrupt, 64 bad option, 128 no file.\n"},
    .run = RunVal,
    .usage_status = kBadOption,
};

}  // namespace pwb::sccs
