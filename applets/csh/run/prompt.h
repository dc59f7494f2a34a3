// The `%` sequences of `prompt`, `prompt2` and the format of `history`.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "applets/csh/run/shell.h"

namespace pwb::csh {

struct PromptSubject {
  std::string_view text;  // %R: the open block's keyword, or an event.
  int64_t number;         // %h
  size_t number_width = 0;
  int64_t time;
  bool styled = false;  // Whether %B and its like send escape sequences.
};

std::string FormatPrompt(const Shell& shell, std::string_view format, const PromptSubject& subject);

// With `~` for the home folder.
std::string AbbreviateHome(const Shell& shell, std::string_view path);

}  // namespace pwb::csh
