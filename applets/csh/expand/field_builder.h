#pragma once

#include <string>
#include <string_view>

#include "applets/csh/base/field.h"
#include "applets/csh/expand/workspace.h"

namespace pwb::csh {

// Puts pieces of text together into fields.
class FieldBuilder {
 public:
  FieldBuilder(Workspace& workspace, FieldList& out) : workspace_(workspace), out_(out) {}

  size_t size() const { return text_.size(); }  // Of the field under way.

  // Even an empty piece makes a field.
  void AddQuoted(std::string_view text) {
    text_ += text;
    quoted_ = true;
  }
  // Its pattern characters are live.
  void AddBare(std::string_view text);
  void AddMarked(std::string_view text, Mark mark);
  // Ends a field at each blank or newline.
  void AddSplit(std::string_view text, Mark patterns);
  // Ends the field, if one has begun.
  void Break();
  // Gives up the field for one that holds a message.
  void BreakWithFailure(std::string_view message);

 private:
  Workspace& workspace_;
  FieldList& out_;
  std::string text_;
  std::string marks_;  // The bytes of text_ past its end are literal.
  bool quoted_ = false;
};

}  // namespace pwb::csh
