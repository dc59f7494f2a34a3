# A configure script of the usual size, for comparing and timing m4 under Autoconf.
AC_INIT([sample], [1.0])
AC_CONFIG_HEADERS([config.h])
AC_USE_SYSTEM_EXTENSIONS
AC_CANONICAL_HOST
AC_PROG_CC
AC_PROG_CXX
AC_PROG_AWK
AC_PROG_INSTALL
AC_PROG_LN_S
AC_PROG_MKDIR_P
AC_PROG_RANLIB
AC_PROG_SED
AC_PROG_YACC
AC_C_BIGENDIAN
AC_C_INLINE
AC_C_RESTRICT
AC_SYS_LARGEFILE
AC_TYPE_INT64_T
AC_TYPE_OFF_T
AC_TYPE_SIZE_T
AC_TYPE_UINT32_T
AC_FUNC_ALLOCA
AC_FUNC_FORK
AC_FUNC_MALLOC
AC_FUNC_MMAP
AC_CHECK_HEADERS([dirent.h fcntl.h langinfo.h limits.h locale.h netdb.h poll.h pwd.h termios.h
                  sys/ioctl.h sys/mman.h sys/resource.h sys/socket.h sys/time.h sys/wait.h])
AC_CHECK_FUNCS([dup2 fchdir fsync getcwd getpwnam lstat memmem mkdtemp mkstemp nanosleep pipe2
                posix_spawn readlink realpath setenv sigaction strndup strtoll symlink utimensat])
AC_CHECK_DECLS([environ, strerror_r, sys_siglist, getline, getdelim, fdatasync, ffs, strsignal])
AC_CHECK_TYPES([ptrdiff_t, intmax_t, long double, socklen_t])
AC_CHECK_MEMBERS([struct stat.st_blksize, struct stat.st_mtim, struct stat.st_rdev])
m4_foreach([type], [short, int, long, long long, void *], [AC_CHECK_SIZEOF(type)])
AC_SEARCH_LIBS([clock_gettime], [rt posix4])
m4_foreach_w([feature], [colour history threads unicode], [
  AC_ARG_ENABLE(feature, [AS_HELP_STRING([--enable-]feature, [build with support for ]feature[,
    which is left out unless this option is given])])
  AS_IF([test "x$enable_]feature[" = xyes],
        [AC_DEFINE_UNQUOTED(AS_TR_CPP([WITH_]feature), [1], [Whether to build this feature.])])
])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
