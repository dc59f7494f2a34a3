// File names, and the operations on folders.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/os/status.h"

namespace pwb {

// What follows the last slash.
std::string_view BaseName(std::string_view path);
// What precedes the last slash: "." where there is none, "/" for the root.
std::string_view DirName(std::string_view path);
// `name` itself if it is absolute or `directory` is empty.
std::string JoinPath(std::string_view directory, std::string_view name);

std::string CurrentDirectory();

// These three give none, with errno set, for a file that is out of reach. See status.h.
// Absolute and free of symbolic links.
std::optional<std::string> RealPath(const std::string& path);
// Also none for a file that is no link.
std::optional<std::string> ReadLink(const std::string& path);
// The names in a folder, unsorted. The dots are "." and "..".
enum class Dots : bool { kLeftOut, kListed };
std::optional<std::vector<std::string>> ListDirectory(const std::string& path,
                                                      Dots dots = Dots::kLeftOut);

// Where a chain of links ends, even if nothing is there. The path stays relative if they are.
std::string FollowLinks(std::string path);

// These return false and set errno on failure.
bool TryChangeDirectory(const std::string& path);
bool TryRenameFile(const std::string& from, const std::string& to);
bool TryRemoveFile(const std::string& path);
bool TryMakeLink(const std::string& target, const std::string& path);  // A symbolic one.
bool TryMakeDirectory(const std::string& path);
bool TryMakeFifo(const std::string& path);  // For its owner alone.
// Gives a file that exists the present time.
bool TryTouch(const std::string& path);

// A file that is absent already is no error.
void RemoveFile(const std::string& path);
// Makes a folder and its parents, where missing.
void MakeDirectories(const std::string& path);
// Removes as much as it can, and follows no links.
void RemoveTree(const std::string& path);

}  // namespace pwb
