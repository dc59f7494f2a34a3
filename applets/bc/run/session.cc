#include "applets/bc/run/session.h"

#include "applets/bc/compile/code_dump.h"
#include "applets/bc/compile/compiler.h"
#include "applets/bc/syntax/tree_dump.h"

namespace pwb::bc {

Session::Session(const Settings& settings, LineInput& standard_input, Writer& out,
                 Diagnostics& diagnostics)
    : settings_(settings),
      standard_input_(standard_input),
      out_(out),
      diagnostics_(diagnostics),
      store_(settings),
      machine_(settings, store_, standard_input, out, diagnostics),
      dc_writer_(settings) {
  if (settings.task == Task::kTranslate) out.Write(dc_writer_.Prologue());
}

bool Session::Run(LineInput& input) {
  Lexer lexer(input, settings_, diagnostics_);
  Parser parser(lexer, LookaheadIn(input));
  machine_.ForgetMark();
  bool must_skip = false;  // Skipping reads too, and so is done where an error is caught.
  for (;;) {
    Item item;
    try {
      if (must_skip) lexer.SkipStatement();
      must_skip = false;
      if (!parser.ParseItem(item)) return true;
      if (!Perform(item, input.name())) return false;
    } catch (const Quit&) {
      item.definition.reset();
      Perform(item, input.name());
      return false;
    } catch (const Error& error) {
      if (error.kind() == ErrorKind::kInterrupted) {
        lexer.Reset();
        must_skip = false;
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

// Standard input may be a person, or a program that waits for each answer, or the data of read().
Parser::Lookahead Session::LookaheadIn(const LineInput& input) const {
  using enum Parser::Lookahead;
  if (settings_.extensions == Extensions::kRefuse) return kNever;
  if (settings_.task != Task::kRun) return kAlways;
  return &input == &standard_input_ ? kInBraces : kInBracesAndLoops;
}

bool Session::Perform(const Item& item, const std::string& file) {
  try {
    switch (settings_.task) {
      case Task::kRun: return Execute(item);
      case Task::kTranslate: Translate(item); break;
      case Task::kDumpTree: out_.Write(DumpTree(item)); break;
      case Task::kDumpCode: ListCode(item); break;
    }
  } catch (const Error& error) {
    if (error.kind() == ErrorKind::kSystem) throw;
    diagnostics_.Report(error.At({file}));
  }
  return true;
}

bool Session::Execute(const Item& item) {
  bool goes_on = true;
  if (!item.statements.empty()) {
    CompileStatements(item.statements, store_,
                      [&](Code& piece) { goes_on = goes_on && machine_.Run(piece); });
  }
  if (goes_on && item.definition) CompileDefinition(*item.definition, store_);
  return goes_on;
}

void Session::Translate(const Item& item) {
  out_.Write(dc_writer_.Translate(item.statements));
  if (item.definition) out_.Write(dc_writer_.Translate(*item.definition));
}

void Session::ListCode(const Item& item) {
  if (!item.statements.empty()) {
    CompileStatements(item.statements, store_, [&](const Code& piece) {
      out_.Print("line ", item.statements[0].where.line, '\n', DumpCode(piece, store_));
    });
  }
  if (item.definition) {
    const Code& code = CompileDefinition(*item.definition, store_);
    out_.Print("function ", item.definition->name, '\n', DumpCode(code, store_));
  }
}

}  // namespace pwb::bc
