/* gmp_peer TASK: what bc's million-digit races ask for, computed and printed by GMP and MPFR. */
#include <stdio.h>
#include <string.h>
/* After stdio.h, for the functions that print. */
#include <gmp.h>
#include <mpfr.h>

enum { kPiDigits = 100000 };

static void PrintPi(void) {
  mpfr_t pi;
  mpfr_init2(pi, (kPiDigits + 20) * 10 / 3);
  mpfr_set_ui(pi, 1, MPFR_RNDN);
  mpfr_atan(pi, pi, MPFR_RNDN);
  mpfr_mul_ui(pi, pi, 4, MPFR_RNDN);
  mpfr_printf("%.*RZf\n", kPiDigits - 10, pi);
}

int main(int argc, char** argv) {
  mpz_t a;
  mpz_t b;
  if (argc != 2) return 2;
  if (strcmp(argv[1], "pi") == 0) {
    PrintPi();
    return 0;
  }
  mpz_inits(a, b, NULL);
  if (strcmp(argv[1], "root") == 0) {
    mpz_ui_pow_ui(a, 7, 2366591);
    mpz_sqrt(a, a);
  } else if (strcmp(argv[1], "product") == 0) {
    mpz_ui_pow_ui(a, 7, 1183295);
    mpz_ui_pow_ui(b, 3, 2095903);
    mpz_mul(a, a, b);
  } else {
    mpz_ui_pow_ui(a, 7, 2366591);
    mpz_ui_pow_ui(b, 3, 2095903);
    mpz_tdiv_q(a, a, b);
  }
  gmp_printf("%Zd\n", a);
  return 0;
}
