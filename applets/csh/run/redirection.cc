#include "applets/csh/run/redirection.h"

#include <algorithm>

#include "applets/csh/base/failure.h"
#include "applets/csh/base/signals.h"
#include "applets/csh/expand/expansion.h"
#include "applets/csh/expand/substitution.h"
#include "applets/csh/run/questions.h"
#include "core/os/descriptor_state.h"
#include "core/os/fd.h"
#include "core/os/single_attempt.h"
#include "core/os/status.h"
#include "core/os/temporary.h"

namespace pwb::csh {
namespace {

bool MayNamePipe(Fields name) {
  return std::ranges::any_of(name, [](const Field& field) {
    if (field.marks != nullptr) return true;
    const std::optional<FileStatus> status = TryStatus(field.text.data());
    return status && S_ISFIFO(status->st_mode);
  });
}

std::string FileNameOf(Shell& shell, Fields name) {
  if (name.empty()) Fail("Missing name for redirect.");
  if (name.size() > 1) Fail(JoinFields(name), ": Ambiguous.");
  return std::string(ExpandToOne(shell.expansion, name[0]));
}

// Unlike TryOpen it gives way to ^C, since opening a named pipe waits for its other end.
Fd OpenInterruptibly(const std::string& path, int flags) {
  for (;; CheckSignals()) {
    Fd file = TryOpenOnce(path, flags);
    if (file || !Cause::Last().is_interruption()) return file;
  }
}

Fd OpenOrFail(const Shell& shell, const std::string& path, int flags) {
  Fd file = OpenForShell(shell, path, flags);
  if (!file) FailSystem(path, Cause::Last());
  return file;
}

Fd OpenDocument(Shell& shell, const Field& document) {
  Fd file = CreateAnonymousFile();
  WriteAll(file.get(), ExpandDocument(shell.expansion, document), "here-document");
  TrySeekTo(file.get(), 0);
  return file;
}

// Under `noclobber`.
bool MayOverwrite(const Shell& shell, const std::string& path) {
  const std::optional<FileStatus> status = FindStatus(path);
  if (!status) return false;
  const auto setting = shell.state.variables.WordsOf("noclobber");
  if (!S_ISREG(status->st_mode)) return true;
  if (status->st_size == 0 && std::ranges::count(setting, "notempty") > 0) return true;
  return std::ranges::count(setting, "ask") > 0 &&
         UserAgrees(shell, "Do you really want to overwrite an existing file?");
}

Fd OpenOutput(const Shell& shell, const std::string& path, const Redirections& syntax) {
  const bool careful = !syntax.force && shell.state.variables.IsSet("noclobber");
  if (syntax.append) return OpenOrFail(shell, path, O_WRONLY | O_APPEND | (careful ? 0 : O_CREAT));
  const bool must_be_new = careful && !MayOverwrite(shell, path);
  return OpenOrFail(shell, path, O_WRONLY | O_CREAT | (must_be_new ? O_EXCL : O_TRUNC));
}

}  // namespace

Redirects Redirects::Substitute(Shell& shell, const Redirections& syntax) {
  Redirects redirects{&syntax};
  if (syntax.input) redirects.input = SubstituteWords(shell.expansion, {&*syntax.input, 1});
  if (syntax.terminator) redirects.input = SubstituteWords(shell.expansion, {&syntax.document, 1});
  if (syntax.output) redirects.output = SubstituteWords(shell.expansion, {&*syntax.output, 1});
  return redirects;
}

bool Redirects::MayBlock() const {
  return syntax != nullptr && ((syntax->input && MayNamePipe(input)) || MayNamePipe(output));
}

std::string Redirects::Spell() const {
  std::string text;
  if (syntax == nullptr) return text;
  if (syntax->input) Append(text, " < ", SpellFields(input));
  if (syntax->terminator) Append(text, " << ", *syntax->terminator);
  if (syntax->output) {
    Append(text, syntax->append ? " >>" : " >", syntax->with_errors ? "& " : " ",
           SpellFields(output));
  }
  return text;
}

RedirectedScope::RedirectedScope(Shell& shell, const Redirects& redirects) {
  if (redirects.syntax == nullptr) return;
  const Redirections& syntax = *redirects.syntax;
  shell.io.Flush();
  if (syntax.input) input_ = OpenOrFail(shell, FileNameOf(shell, redirects.input), O_RDONLY);
  if (syntax.terminator) input_ = OpenDocument(shell, redirects.input[0]);
  if (syntax.output) output_ = OpenOutput(shell, FileNameOf(shell, redirects.output), syntax);
  Streams streams = shell.io.streams();
  if (input_) streams.in = input_.get();
  if (output_) streams.out = output_.get();
  if (syntax.with_errors) streams.error = streams.out;
  diversion_.emplace(shell.io, streams);
}

Fd OpenForShell(const Shell& shell, const std::string& path, int flags) {
  const Streams& streams = shell.io.streams();
  int stream = -1;
  if (path == "/dev/stdin") stream = streams.in;
  if (path == "/dev/stdout") stream = streams.out;
  if (path == "/dev/stderr") stream = streams.error;
  if (stream >= 0) return TryDuplicate(stream);
  if (path != "/dev/null") return OpenInterruptibly(path, flags);
  Fd device = TryOpen(path, flags & O_ACCMODE);
  return device ? std::move(device) : CreateAnonymousFile();
}

}  // namespace pwb::csh
