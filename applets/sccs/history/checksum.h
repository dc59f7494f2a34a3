// The first line of an s-file holds the sum of all its other bytes, modulo 65536.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace pwb::sccs {

enum class Bytes { kSigned, kUnsigned };

// The sum, by vector code and by its plain twin.
uint16_t SumByPairs(std::string_view text, Bytes bytes);
uint16_t SumPlainly(std::string_view text, Bytes bytes);

// The first line of the file whose other bytes are `rest`.
std::string FormatChecksumLine(std::span<const std::string_view> rest);
// Programs disagree on whether bytes are signed, so either sum is accepted.
bool ChecksumAgrees(std::string_view stored, std::string_view rest);

}  // namespace pwb::sccs
