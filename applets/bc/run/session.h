// Reads and runs one input after another, and goes on after errors.
#pragma once

#include <string>

#include "applets/bc/base/settings.h"
#include "applets/bc/compile/store.h"
#include "applets/bc/output/dc_writer.h"
#include "applets/bc/run/machine.h"
#include "applets/bc/syntax/parser.h"

namespace pwb::bc {

class Session {
 public:
  Session(const Settings& settings, LineInput& standard_input, Writer& out,
          Diagnostics& diagnostics);

  // Returns false once `quit` or `halt` has ended the run. Throws only if reading or writing fails.
  bool Run(LineInput& input);
  // After the last input: reports what a translation lacks.
  void Finish() { dc_writer_.ReportMissingFunctions(diagnostics_); }

 private:
  Parser::Lookahead LookaheadIn(const LineInput& input) const;
  bool Perform(const Item& item, const std::string& file);
  bool Execute(const Item& item);
  void Translate(const Item& item);
  void ListCode(const Item& item);

  const Settings& settings_;
  const LineInput& standard_input_;
  Writer& out_;
  Diagnostics& diagnostics_;
  Store store_;
  Machine machine_;
  DcWriter dc_writer_;
};

}  // namespace pwb::bc
