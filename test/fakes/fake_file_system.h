#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "applets/make/base/words.h"
#include "applets/make/disk/file_system.h"
#include "core/base/error.h"

namespace pwb::make {

// Files in memory. The clock is a counter: each write happens a second after the one before.
// Folders are not files here, but only the beginnings of names.
class FakeFileSystem final : public FileSystem {
 public:
  void Write(const std::string& path, std::string text) {
    files_[path] = {ToFileTime(++seconds_), std::move(text)};
  }
  // Touches each of the words, so that the last is the newest.
  void TouchInOrder(std::string_view paths) {
    for (const std::string_view path : Words(paths)) Touch(std::string(path));
  }
  bool Has(const std::string& path) const { return files_.contains(path); }

  FileFacts Examine(const char* path, Links /*links*/) override {
    ++examinations;
    if (failures.contains(path)) return {.failure = failures.at(path)};
    if (!Has(path)) return {.failure = Cause::Missing()};
    return {.time = files_.at(path).time, .is_regular = true};
  }

  Cause Remove(const char* path) override {
    return files_.erase(path) > 0 ? Cause() : Cause::Missing();
  }

  Listing List(const std::string& folder) override {
    const std::string prefix = folder == "." ? "" : folder;
    Listing listing;
    for (const auto& [path, file] : files_) {
      if (!path.starts_with(prefix)) continue;
      const std::string name =
          path.substr(prefix.size(), path.find('/', prefix.size()) - prefix.size());
      if (listing.names.empty() || listing.names.back() != name) listing.names.push_back(name);
    }
    if (listing.names.empty() && !prefix.empty()) listing.failure = Cause::Missing();
    return listing;
  }

  std::optional<std::string> Read(const std::string& path) override {
    if (!Has(path)) return std::nullopt;
    return files_.at(path).text;
  }

  void Touch(const std::string& path) override {
    if (failures.contains(path)) throw Error::System(path, failures.at(path));
    files_[path].time = ToFileTime(++seconds_);
  }

  std::map<std::string, Cause> failures;  // To examine or touch these paths fails.
  int examinations = 0;

 private:
  struct File {
    FileTime time = FileTime::kMissing;
    std::string text{};
  };

  std::map<std::string, File> files_;
  int64_t seconds_ = 0;
};

}  // namespace pwb::make
