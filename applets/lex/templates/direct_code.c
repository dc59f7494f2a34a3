@note What the states that yylex has as code need.
@if code_at_any_size
#define YY_DIRECT_CODE
@else
/* Where the compiler is to save space, the tables do all the work. */
#ifndef __OPTIMIZE_SIZE__
#define YY_DIRECT_CODE
#endif
@endif
#ifdef YY_DIRECT_CODE
@if sets

/* The sets of bytes that the code in yylex tests, a bit for each. */
#define YY_IN_SET(yy_set) (yy_sets[(yy_set) / 8 * 256 + yy_ch] & 1 << (yy_set) % 8)
@insert sets
@endif
@if ways

/* Which way each byte leads from a start. */
@insert ways
@endif
@if vectors

/* Moves yy_cp on, 16 bytes at a time, towards the first byte that `yy_test` holds for. A plain loop
   always follows, which does the rest near the end of the buffer, or all on other machines. */
#if defined __SSE2__ && (defined __clang__ || defined __GNUC__ && __GNUC__ >= 5) && \
    !defined YY_NO_VECTORS
typedef unsigned char yy_vector __attribute__((__vector_size__(16)));
typedef signed char yy_signed_vector __attribute__((__vector_size__(16)));
typedef char yy_flags __attribute__((__vector_size__(16)));
#define YY_ARE(yy_byte) (yy_v == (unsigned char) (yy_byte))
@note SSE2 compares only signed bytes, so a range is moved to start at the least of them.
#define YY_ARE_FROM(yy_bytes, yy_low, yy_count) \
  ((yy_signed_vector) ((yy_bytes) + (unsigned char) (128 - (yy_low))) < \
   (signed char) ((yy_count) - 128))
#define YY_ARE_IN(yy_low, yy_high) YY_ARE_FROM(yy_v, yy_low, (yy_high) - (yy_low) + 1)
#define YY_ARE_LETTERS YY_ARE_FROM(yy_v | (unsigned char) 32, 'a', 26)
#define YY_PASS_UNTIL(yy_test) \
  while (YY_USUALLY(YY_LIMIT - yy_cp >= 16)) { \
    yy_vector yy_v; \
    int yy_stops; \
    __builtin_memcpy(&yy_v, yy_cp, 16); \
    yy_stops = __builtin_ia32_pmovmskb128((yy_flags) (yy_test)); \
    if (YY_USUALLY(yy_stops)) { \
      yy_cp += (unsigned) __builtin_ctz((unsigned) yy_stops); \
      break; \
    } \
    yy_cp += 16; \
  } \
  yy_ch = (unsigned char) *yy_cp;
#else
#define YY_PASS_UNTIL(yy_test)
#endif
@endif
@if keywords

@include keywords.c
@endif
#endif

