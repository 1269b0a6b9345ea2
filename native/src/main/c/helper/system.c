/* The environment, the locale, and the C functions that Java code cannot call directly. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "svm_locale.h"

char **getEnviron(void) { return environ; }

char *SVM_FindJavaTZmd(const char *mappings, int length) {
  const char *zone = getenv("TZ");
  return strdup(zone && *zone ? zone : "UTC");
}

/* Nothing that a program prints depends on the locale, so it is always the same. */
static svm_locale_props_t english = {.display_language = "en", .format_language = "en"};

int svm_initialize_locale(void) { return SVM_LOCALE_INITIALIZATION_SUCCEEDED; }

svm_locale_props_t *svm_get_locale(void) { return &english; }

int getThreadId(void) { return syscall(SYS_gettid); }

/* -1 stands for "unknown". */
long getThreadUserTimeSlow(int thread) { return -1; }

void codeSynchronization_clearCache(long start, long size) {
  __builtin___clear_cache((char *)start, (char *)start + size);
}

/* Variadic functions, with their arguments fixed. */

void *mremapP(void *address, size_t old_size, size_t new_size, int flags, void *new_address) {
  return (void *)syscall(SYS_mremap, address, old_size, new_size, flags, new_address);
}

int fprintfSD(FILE *stream, const char *format, const char *text, int number) {
  return fprintf(stream, format, text, number);
}

int openSII(const char *path, int flags, int mode) { return open(path, flags, mode); }

int openatISII(int folder, const char *path, int flags, int mode) {
  return openat(folder, path, flags, mode);
}
