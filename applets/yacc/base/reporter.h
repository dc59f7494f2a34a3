// Errors and warnings about a grammar, of which one run may find many.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "applets/yacc/base/warnings.h"
#include "core/lang/diagnostics.h"
#include "core/lang/location.h"
#include "core/lang/source.h"

namespace pwb::yacc {

class Reporter {
 public:
  // What a message is about: one place, or with none the whole file.
  using Place = std::optional<SourceLocation>;
  static constexpr std::nullopt_t kWholeFile = std::nullopt;

  Reporter(const Source& source, Diagnostics& diagnostics, WarningPolicy policy)
      : source_(source), diagnostics_(diagnostics), policy_(policy) {}

  bool Shows(Warning kind) const { return policy_.Shows(kind); }
  void Warn(Warning kind, Place place, std::string_view message);
  void Fail(Place place, std::string_view message);
  // Adds to the last message. `details` are whole lines.
  void Note(Place place, std::string_view message, std::string_view details);

  bool failed() const { return failed_; }

 private:
  void Show(Place place, std::string message);

  const Source& source_;
  Diagnostics& diagnostics_;
  WarningPolicy policy_;
  int shown_ = 0;
  bool failed_ = false;
};

}  // namespace pwb::yacc
