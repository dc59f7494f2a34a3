// A private folder that lasts for one run.
#pragma once

#include <string>
#include <string_view>

#include "applets/learn/library.h"
#include "core/os/fd.h"

namespace pwb::learn {

class WorkFolder {
 public:
  // It goes in the library's `play` folder, or else in the first of the usual places that can be
  // written. Throws an Error that names them all if none can.
  explicit WorkFolder(const Course& course);
  WorkFolder(const WorkFolder&) = delete;
  WorkFolder& operator=(const WorkFolder&) = delete;
  ~WorkFolder();

  const std::string& path() const { return path_; }  // Absolute.
  std::string PathOf(std::string_view name) const;

  void Clear() const;
  // These replace a file that is read-only too, and a link rather than the file that it names.
  void Write(std::string_view name, std::string_view text) const;
  Fd Create(std::string_view name) const;

 private:
  std::string path_;
};

}  // namespace pwb::learn
