// File names, and the operations on folders.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pwb {

// What follows the last slash.
std::string_view BaseName(std::string_view path);
// What precedes the last slash: "." where there is none, "/" for the root.
std::string_view DirName(std::string_view path);
// `name` itself if it is absolute or `directory` is empty.
std::string JoinPath(std::string_view directory, std::string_view name);

std::string CurrentDirectory();
// Absolute and free of symbolic links; none, with errno set, if the file cannot be reached.
std::optional<std::string> RealPath(const std::string& path);
std::optional<std::string> ReadLink(const std::string& path);

bool Exists(const std::string& path);  // A dangling link exists.
bool IsDirectory(const std::string& path);

// The names in a folder but "." and "..", unsorted; none, with errno set, if it cannot be read.
std::optional<std::vector<std::string>> ListDirectory(const std::string& path);
// Makes a folder and its parents, where missing.
void MakeDirectories(const std::string& path);
// Removes as much as it can, and follows no links.
void RemoveTree(const std::string& path);

}  // namespace pwb
