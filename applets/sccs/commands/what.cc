
#include "applets/sccs/commands/command.h"
#include "applets/sccs/commands/keywords.h"
#include "core/os/fd.h"
#include "core/os/identity.h"
#include "core/os/reader.h"

namespace pwb::sccs {
namespace {

// Consumes the input up to and including the next mark. False if there is none.
bool SkipPastMark(Reader& input) {
  do {
    const std::string_view bytes = input.buffered();
    if (const size_t at = bytes.find(kWhatMark); at != std::string_view::npos) {
      input.Consume(at + kWhatMark.size());
      return true;
    }
    input.Consume(bytes.size() - std::min(bytes.size(), kWhatMark.size() - 1));
  } while (input.Fill());
  return false;
}

void CopyIdentification(Reader& input, Writer& out) {
  constexpr std::string_view kEnders("\">\\\n\0", 5);
  do {
    const std::string_view text =
        input.buffered().substr(0, input.buffered().find_first_of(kEnders));
    out.Write(text);
    input.Consume(text.size());
  } while (input.buffered().empty() && input.Fill());
}

bool PrintIdentifications(Reader input, bool only_first, Writer& out) {
  bool found = false;
  while (!(found && only_first) && SkipPastMark(input)) {
    found = true;
    out.Put('\t');
    CopyIdentification(input, out);
    out.Put('\n');
  }
  return found;
}

int RunWhat(Session& session, const CommandLine& line) {
  const AsRealUser as_user;
  Writer& out = session.out();
  const bool only_first = line.Has('s');
  bool found = !line.Has(kOperand) &&
               PrintIdentifications({kStandardInput, "standard input"}, only_first, out);
  for (const std::string& path : line.All(kOperand)) {
    session.Attempt(path, [&] {
      Fd file = Open(path);
      out.Print(path, ":\n");
      found |= PrintIdentifications({std::move(file), path}, only_first, out);
    });
  }
  return found ? session.status() : 1;
}

constexpr Option kWhatOptions[] = {Letter('s', "", "stop at the first in each file"),
                                   kTraditionalOption};

}  // namespace

constexpr Command kWhat = {
    "what",
    {"[-s] [FILE]...", "Print the text that follows each @(#).", kWhatOptions},
    RunWhat,
    Command::Operands::kAsTyped};

}  // namespace pwb::sccs
