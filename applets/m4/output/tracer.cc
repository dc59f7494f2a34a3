#include "applets/m4/output/tracer.h"

#include "applets/m4/base/builtin.h"
#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/lang/location.h"
#include "core/os/fd.h"
#include "core/os/status.h"
#include "core/text/strings.h"

namespace pwb::m4 {

std::optional<DebugFlags> DebugFlags::Parse(std::string_view letters) {
  constexpr std::string_view kAll = "acefilpqtx";
  constexpr std::string_view kUsual = "aeq";
  constexpr char kStandsForAll = 'V';
  DebugFlags flags;
  for (const char letter : letters.empty() ? kUsual : letters) {
    if (letter == kStandsForAll) {
      flags.Add(*Parse(kAll));
    } else if (Contains(kAll, letter)) {
      flags.bits_ |= Bit(letter);
    } else {
      return std::nullopt;
    }
  }
  return flags;
}

void Tracer::Retarget(Target target) {
  target_ = target;
  if (file_) file_->Close();
  file_.reset();
}

void Tracer::SendToStandardError() { Retarget(Target::kStandardError); }

Cause Tracer::SendTo(const std::string& path) {
  if (path.empty()) {
    Retarget(Target::kNowhere);
    return {};
  }
  Fd fd = TryOpen(path, O_WRONLY | O_CREAT | O_APPEND);
  if (!fd) return Cause::Last();
  // Two buffers on one file would put its text out of order.
  Retarget(AreOneFile(fd.get(), standard_.fd()) ? Target::kStandardOutput : Target::kFile);
  if (target_ == Target::kFile) file_.emplace(std::move(fd), path);
  return {};
}

void Tracer::Write(std::string_view text) {
  switch (target_) {
    case Target::kStandardError: return reporter_.Write(text);
    case Target::kStandardOutput: return standard_.Write(text);
    case Target::kFile: return file_->Write(text);
    case Target::kNowhere: return;
  }
}

void Tracer::Flush() {
  if (file_) file_->Flush();
}

void Tracer::Named(const TracedCall& call) {
  if (!flags_.Has(DebugFlags::kStages)) return;
  StartLine(call);
  EndLine(" ...\n");
}

void Tracer::Collected(const TracedCall& call, const Arguments& arguments) {
  StartLine(call);
  if (arguments.count() > 0 && flags_.Has(DebugFlags::kArguments)) {
    for (size_t number = 1; number <= arguments.count(); ++number) {
      line_ += number == 1 ? "(" : ", ";
      const Builtin* const builtin = arguments.BuiltinAt(number);
      if (builtin != nullptr && call.takes_builtins) {
        Append(line_, '<', builtin->name, '>');
      } else {
        AddText(arguments.RopeAt(number));
      }
    }
    line_ += ')';
  }
  if (flags_.Has(DebugFlags::kStages)) EndLine(" -> ???\n");
}

void Tracer::Expanded(const TracedCall& call, const Arguments& arguments, const Rope& expansion) {
  if (flags_.Has(DebugFlags::kStages)) {
    StartLine(call);
    if (arguments.count() > 0) line_ += "(...)";
  }
  if (flags_.Has(DebugFlags::kExpansion) && expansion.size() > 0) {
    line_ += " -> ";
    AddText(expansion);
  }
  EndLine("\n");
}

void Tracer::Note(char flag, LineLocation location, std::string_view message) {
  if (flags_.Has(flag)) Write(Concat(Prefix("m4debug:", location), message, '\n'));
}

std::string Tracer::Quote(std::string_view text) const {
  if (!flags_.Has(DebugFlags::kQuotes)) return std::string(text);
  return Concat(syntax_.quotes().open, text, syntax_.quotes().close);
}

std::string Tracer::Prefix(std::string_view kind, LineLocation location) const {
  std::string prefix(kind);
  if (location.is_known()) {
    if (flags_.Has(DebugFlags::kFile)) Append(prefix, location.file, ':');
    if (flags_.Has(DebugFlags::kLine)) Append(prefix, location.line, ':');
  }
  return prefix += ' ';
}

void Tracer::StartLine(const TracedCall& call) {
  Append(line_, Prefix("m4trace:", call.location), '-', call.depth, "- ");
  if (flags_.Has(DebugFlags::kCallId)) Append(line_, "id ", call.id, ": ");
  line_ += call.name;
}

void Tracer::AddText(const Rope& text) {
  std::string shown(text.Flatten().text());
  const size_t most = settings_.traced_text_bytes;
  if (most != 0 && shown.size() >= most) shown.replace(most, std::string::npos, "...");
  line_ += Quote(shown);
}

void Tracer::EndLine(std::string_view ending) {
  line_ += ending;
  Write(line_);
  line_.clear();
}

}  // namespace pwb::m4
