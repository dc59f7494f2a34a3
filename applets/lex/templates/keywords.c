@note The other half of output/keyword_table.cc.
/* The code in yylex passes a whole name, and then looks it up here by its first 15 bytes. Where
   that cannot be done in two words, the tables match the name anew. */
#if defined __UINT64_TYPE__ && defined __BYTE_ORDER__ && !defined YY_NO_VECTORS && \
    __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
__extension__ typedef __UINT64_TYPE__ yy_word;

struct yy_keyword {
  char yy_text[16];
  /* Its rule; or minus the state that its letters lead to, if the token may go on from there; or 0
     if there may be more letters. */
  int yy_outcome;
};
@insert keywords

/* The word of `yy_text` that starts at `yy_at`, less all bytes from `yy_size` on. */
static __inline__ yy_word yy_word_of(const char *yy_text, size_t yy_at, size_t yy_size)
{
  static const char yy_masks[32] = "\377\377\377\377\377\377\377\377\377\377\377\377\377\377\377";
  yy_word yy_bytes;
  yy_word yy_mask;
  __builtin_memcpy(&yy_bytes, yy_text + yy_at, 8);
  __builtin_memcpy(&yy_mask, yy_masks + yy_at + (yy_size < 15 ? 15 - yy_size : 0), 8);
  return yy_bytes & yy_mask;
}

static __inline__ yy_word yy_hash_name(yy_word yy_low, yy_word yy_high, unsigned yy_seed)
{
  yy_word yy_factor = ((yy_word) 0x9e3779b9 << 32 | 0x7f4a7c15) * (2 * yy_seed + 1);
  return yy_low * yy_factor + yy_high * (yy_factor * yy_factor >> 7 | 1);
}

/* Takes the name from yy_bp up to yy_cp if it is in the list, which has 2 ^ `yy_bits` slots. */
#define YY_LOOK_UP(yy_list, yy_bits, yy_seed, yy_ignored_bits) \
  if (YY_SELDOM(YY_LIMIT - yy_bp < 16)) goto yy_by_tables; \
  { \
    const yy_word yy_kept = ~(~(yy_word) 0 / 255 * yy_ignored_bits); \
    yy_word yy_low = yy_word_of(yy_bp, 0, (size_t) (yy_cp - yy_bp)) & yy_kept; \
    yy_word yy_high = yy_word_of(yy_bp, 8, (size_t) (yy_cp - yy_bp)) & yy_kept; \
    yy_word yy_top = yy_hash_name(yy_low, yy_high, yy_seed) >> (65 - 2 * yy_bits); \
    const struct yy_keyword *yy_k = yy_keywords_##yy_list + \
      ((yy_top & ((1u << yy_bits) - 1)) ^ (yy_word) yy_shifts_##yy_list[yy_top >> yy_bits]); \
    if (!(((yy_word_of(yy_k->yy_text, 0, 15) ^ yy_low) | \
           (yy_word_of(yy_k->yy_text, 8, 15) ^ yy_high)) & yy_kept)) { \
      yy_act = yy_k->yy_outcome; \
      if (YY_SELDOM(yy_act <= 0)) { \
        if (yy_token_step(-yy_act, yy_token_class[yy_ch])) goto yy_by_tables; \
        yy_act = yy_token_accept[-yy_act]; \
        if (!yy_act) goto yy_by_tables; \
      } \
      YY_CHECK_END \
      goto yy_found; \
    } \
  }
#else
#define YY_LOOK_UP(yy_list, yy_bits, yy_seed, yy_ignored_bits) goto yy_by_tables;
#endif
