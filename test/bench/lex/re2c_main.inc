/* The program round a scanner for re2c. It maps its input, and so never refills a buffer. */
#include <stdio.h>
#include <sys/mman.h>
#include <sys/stat.h>

static const unsigned char *cursor, *text;
static int next_token(void);
#define TOKEN(number) return cursor = YYCURSOR, number

int main(void) {
  struct stat input;
  unsigned long sum = 0;
  if (fstat(0, &input) != 0) return 1;
  /* The file lies over zeroed pages, which end it with a NUL whatever its size. */
  void *zeros = mmap(NULL, input.st_size + 1, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  cursor = mmap(zeros, input.st_size, PROT_READ, MAP_PRIVATE | MAP_FIXED, 0, 0);
  if (cursor == MAP_FAILED) return 1;
  for (int token; (token = next_token()) != 0;) sum = sum * 31 + token * (cursor - text) + text[0];
  printf("%lu\n", sum);
  return 0;
}
