#include "applets/bc/session.h"

#include <absl/cleanup/cleanup.h>

#include "applets/bc/compiler.h"
#include "core/os/interrupt.h"

namespace pwb::bc {

Session::Session(const Settings& settings, LineInput& standard_input, Writer& out,
                 Diagnostics& diagnostics)
    : settings_(settings),
      out_(out),
      diagnostics_(diagnostics),
      store_(settings.math_library),
      machine_(settings, store_, standard_input, out, diagnostics),
      dc_writer_(settings) {
  if (settings.compile_only) out.Write(dc_writer_.Prologue());
}

bool Session::Run(LineInput& input) {
  Lexer lexer(input, settings_, diagnostics_);
  Parser parser(lexer);
  for (bool must_skip = false;;) {
    Item item;
    try {
      if (std::exchange(must_skip, false)) lexer.SkipStatement();
      if (!parser.ParseItem(item)) return true;
      if (!Perform(item, input.name())) return false;
    } catch (const Quit&) {
      item.definition.reset();
      Perform(item, input.name());
      return false;
    } catch (const Error& error) {
      if (error.kind() == ErrorKind::kInterrupted) {
        lexer.Reset();
        continue;
      }
      if (error.kind() == ErrorKind::kSystem) throw;
      diagnostics_.Report(error.At({input.name(), input.line_number()}));
      // Calling the old function in place of a faulty new one would hide the fault.
      if (item.definition) store_.Undefine(item.definition->name);
      must_skip = true;
    }
  }
}

bool Session::Perform(const Item& item, const std::string& file) {
  try {
    if (!settings_.compile_only) return Execute(item, file);
    Translate(item, file);
  } catch (const Error& error) {
    if (error.kind() == ErrorKind::kSystem) throw;
    diagnostics_.Report(error.At({file}));
  }
  return true;
}

bool Session::Execute(const Item& item, const std::string& file) {
  if (!item.statements.empty()) {
    Code code = CompileStatements(item.statements, file, store_);
    const absl::Cleanup release([&] { store_.Release(code); });
    if (!machine_.Run(code)) return false;
  }
  if (item.definition) CompileDefinition(*item.definition, file, store_);
  return true;
}

void Session::Translate(const Item& item, const std::string& file) {
  out_.Write(dc_writer_.Translate(item.statements, file));
  if (item.definition) out_.Write(dc_writer_.Translate(*item.definition, file));
}

}  // namespace pwb::bc
