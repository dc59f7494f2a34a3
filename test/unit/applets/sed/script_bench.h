#pragma once

#include <random>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "applets/sed/session.h"
#include "applets/sed/syntax/parser.h"
#include "core/base/concat.h"
#include "core/os/fd.h"
#include "core/os/temporary.h"

namespace pwb::sed {

// A script, and a folder for its files.
class ScriptBench {
 public:
  ScriptBench(const std::string& script, Settings settings) : settings_(std::move(settings)) {
    text_.AddExpression(script);
    script_ = ParseScript(text_, settings_);
  }

  const Script& script() const { return script_; }
  const Settings& settings() const { return settings_; }

  // The output, and then the status or the error.
  std::string Edit(const std::vector<std::string>& inputs) {
    for (const std::string& input : inputs) AddInput(input);
    try {
      out_.Print(Session(script_, settings_, out_, diagnostics_).Edit(paths_));
    } catch (const Error& error) {
      out_.Write(error.message());
    }
    out_.Flush();
    return ReadFile(output_path_);
  }

  Input InputOf(std::string_view text) {
    AddInput(text);
    return {paths_, settings_, diagnostics_};
  }

 private:
  void AddInput(std::string_view text) {
    const std::string& path = paths_.emplace_back(Concat(folder_.path(), '/', paths_.size()));
    WriteAll(Open(path, O_WRONLY | O_CREAT).get(), text, path);
  }

  Settings settings_;
  ScriptText text_;
  Script script_;
  TemporaryDirectory folder_{"sed"};
  std::vector<std::string> paths_;
  std::string output_path_ = folder_.path() + "/output";
  Writer out_{Open(output_path_, O_WRONLY | O_CREAT), output_path_};
  Diagnostics diagnostics_{"sed", out_};
};

template <size_t kCount>
std::string_view Pick(std::mt19937& random, const std::string_view (&choices)[kCount]) {
  return choices[random() % kCount];
}

}  // namespace pwb::sed
