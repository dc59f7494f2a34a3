#include "core/base/concat.h"

#include <charconv>

namespace pwb {

void Piece::Format(int64_t number) {
  text_ = {storage_.begin(), std::to_chars(storage_.begin(), storage_.end(), number).ptr};
}

void Piece::Format(uint64_t number) {
  text_ = {storage_.begin(), std::to_chars(storage_.begin(), storage_.end(), number).ptr};
}

void AppendPieces(std::string& out, std::initializer_list<Piece> pieces) {
  for (const Piece& piece : pieces) out.append(piece.text());
}

}  // namespace pwb
