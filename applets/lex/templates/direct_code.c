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

/* A NUL may be the end of the buffer, and not of the token. */
#define YY_CHECK_END if (YY_SELDOM(!yy_ch)) goto yy_by_tables;
#define YY_RUN_RULE YY_PASS_LINES YY_TAKE_TOKEN goto yy_run_action;
#define YY_PASS_WHILE(yy_test) while (yy_test) yy_ch = (unsigned char) *++yy_cp;
@if sets

/* The sets of bytes that the code in yylex tests, a bit for each. */
#define YY_IN_SET(yy_set) (yy_sets[(yy_set) / 8 * 256 + yy_ch] & 1 << (yy_set) % 8)
@insert sets
@endif
@if jump_tables

#if defined __GNUC__ && !defined YY_NO_VECTORS
#define YY_JUMP_TABLES
#endif
@endif
@if vectors

/* YY_PASS_UNTIL is YY_PASS_WHILE, 16 bytes at a time. `yy_stops` has a bit for each that fails the
   test. Near the end of the buffer, and on other machines, it is the plain loop. */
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
#define YY_THOSE(yy_test) (unsigned) __builtin_ia32_pmovmskb128((yy_flags) (yy_test))
#define YY_OTHERS(yy_test) (YY_THOSE(yy_test) ^ 0xffff)
#define YY_PASS_UNTIL(yy_stops, yy_test) \
  for (;; yy_cp += 16) { \
    yy_vector yy_v; \
    unsigned yy_bits; \
    if (YY_SELDOM(YY_LIMIT - yy_cp < 16)) { \
      yy_ch = (unsigned char) *yy_cp; \
      YY_PASS_WHILE(yy_test) \
      break; \
    } \
    __builtin_memcpy(&yy_v, yy_cp, 16); \
    yy_bits = yy_stops; \
    if (YY_USUALLY(yy_bits)) { \
      yy_cp += (unsigned) __builtin_ctz(yy_bits); \
      yy_ch = (unsigned char) *yy_cp; \
      break; \
    } \
  }
#else
#define YY_PASS_UNTIL(yy_stops, yy_test) YY_PASS_WHILE(yy_test)
#endif
@endif
@if keywords

@include keywords.c
@endif
#endif

