#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "applets/make/base/words.h"
#include "applets/make/disk/file_system.h"
#include "core/base/error.h"

namespace pwb::make {

// Files in memory. The clock is a counter: each write happens a second after the one before.
// Folders are not files here, but only the beginnings of names.
class FakeFileSystem final : public FileSystem {
 public:
  void Write(const std::string& path, std::string text) {
    if (before_write) before_write();
    const FileTime now = Tick();
    files_[path] = {now, now, std::move(text)};
  }
  // As `touch -d` does, which cannot hide that the inode has changed.
  void SetTime(const std::string& path, FileTime time) {
    files_.at(path).time = time;
    files_.at(path).changed = Tick();
  }
  FileTime TimeOf(const std::string& path) const { return files_.at(path).time; }
  // Touches each of the words, so that the last is the newest.
  void TouchInOrder(std::string_view paths) {
    for (const std::string_view path : Words(paths)) Touch(std::string(path));
  }
  bool Has(const std::string& path) const { return files_.contains(path); }

  FileFacts Examine(const char* path, Links /*links*/) override {
    ++examinations;
    if (failures.contains(path)) return {.failure = failures.at(path)};
    if (!Has(path)) return {.failure = Cause::Missing()};
    const File& file = files_.at(path);
    return {file.time, true, {file.text.size(), file.time, file.changed}};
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
    File& file = files_[path];
    file.time = file.changed = Tick();
  }

  Cause ReadInPieces(const char* path, const PieceReader& take) override {
    if (!Has(path)) return Cause::Missing();
    read.emplace_back(path);
    take(files_.at(path).text);
    return {};
  }

  std::unique_ptr<LockedFile> Lock(const std::string& path, LockedFile::Access access) override {
    if (access != LockedFile::Access::kRead && failures.contains(path))
      throw Error::System(path, failures.at(path));
    if (!Has(path) && access == LockedFile::Access::kCreate) Write(path, "");
    return Has(path) ? std::make_unique<Locked>(*this, path) : nullptr;
  }

  std::map<std::string, Cause> failures;  // To examine, touch or append to these paths fails.
  std::function<void()> before_write;
  // While it has a value, the clock stands there.
  std::optional<FileTime> stopped_at;
  int examinations = 0;
  std::vector<std::string> read;  // In pieces.

 private:
  struct File {
    FileTime time = FileTime::kMissing;
    FileTime changed = FileTime::kMissing;
    std::string text{};
  };

  class Locked final : public LockedFile {
   public:
    Locked(FakeFileSystem& files, std::string path) : files_(files), path_(std::move(path)) {}

    uint64_t size() const override { return text().size(); }
    std::string Read(uint64_t offset, size_t size) override { return text().substr(offset, size); }
    void Append(std::string_view bytes) override { Replace(text() + std::string(bytes)); }
    void Replace(std::string_view bytes) override { files_.Write(path_, std::string(bytes)); }

   private:
    const std::string& text() const { return files_.files_.at(path_).text; }

    FakeFileSystem& files_;
    std::string path_;
  };

  FileTime Tick() { return stopped_at ? *stopped_at : ToFileTime(++seconds_); }

  std::map<std::string, File> files_;
  int64_t seconds_ = 0;
};

}  // namespace pwb::make
