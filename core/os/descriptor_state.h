// The offset and the flags of an open descriptor. None of these throws: for a pipe or a terminal,
// that a thing cannot be done is an ordinary answer.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

namespace pwb {

bool IsSeekable(int fd);
std::optional<uint64_t> TryOffset(int fd);
bool TrySeekTo(int fd, uint64_t offset);
bool TrySeekBy(int fd, int64_t distance);
// Gives the size of the file.
std::optional<uint64_t> TrySeekToEnd(int fd);

// Both are false for a descriptor that is not open.
bool IsOpenForReading(int fd);
bool IsOpenForWriting(int fd);

// The first two also affect every copy of the descriptor, in any process.
void SetAppending(int fd);
void SetNonBlocking(int fd);
void SetCloseOnExec(int fd);

// How many bytes a pipe holds, asked of either end; 0 if it cannot tell.
size_t BytesInPipe(int fd);
// Whether `fd` writes to a pipe that nobody reads any more.
bool HasLostReader(int fd);

}  // namespace pwb
