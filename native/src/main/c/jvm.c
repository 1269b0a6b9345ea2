/* The functions of libjvm.so that the JDK's shared libraries still call in a native image. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <jni.h>
#include <sched.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static const jlong NANOS_PER_SECOND = 1000000000;

void initialize(void) {}

void JVM_BeforeHalt(void) {}

void JVM_Halt(jint status) { exit(status); }

jboolean JVM_IsStaticallyLinked(void) { return JNI_FALSE; }

void *JVM_FindLibraryEntry(void *library, const char *name) { return dlsym(library, name); }

jint JVM_ActiveProcessorCount(void) {
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) != 0) {
    return sysconf(_SC_NPROCESSORS_ONLN);
  }
  return CPU_COUNT(&allowed);
}

jint JVM_GetLastErrorString(char *buffer, int size) {
  return errno ? snprintf(buffer, size, "%s", strerror(errno)) : 0;
}

static struct timespec now(clockid_t clock) {
  struct timespec time;
  clock_gettime(clock, &time);
  return time;
}

jlong JVM_CurrentTimeMillis(JNIEnv *env, jclass class) {
  struct timespec time = now(CLOCK_REALTIME);
  return time.tv_sec * 1000 + time.tv_nsec / 1000000;
}

jlong JVM_NanoTime(JNIEnv *env, jclass class) {
  struct timespec time = now(CLOCK_MONOTONIC);
  return time.tv_sec * NANOS_PER_SECOND + time.tv_nsec;
}

/* The nanoseconds since a given second, or -1 if that lies too far off. */
jlong JVM_GetNanoTimeAdjustment(JNIEnv *env, jclass class, jlong since) {
  struct timespec time = now(CLOCK_REALTIME);
  jlong seconds = time.tv_sec - since;
  return labs(seconds) >= 1L << 32 ? -1 : seconds * NANOS_PER_SECOND + time.tv_nsec;
}

/* HotSpot binds these three native methods itself, so no library defines them. */

jlong Java_java_lang_System_currentTimeMillis(JNIEnv *env, jclass class) {
  return JVM_CurrentTimeMillis(env, class);
}

jlong Java_java_lang_System_nanoTime(JNIEnv *env, jclass class) { return JVM_NanoTime(env, class); }

jlong Java_jdk_internal_misc_VM_getNanoTimeAdjustment(JNIEnv *env, jclass class, jlong since) {
  return JVM_GetNanoTimeAdjustment(env, class, since);
}

/* Unlike vsnprintf, this reports truncation as -1. */
int jio_vsnprintf(char *buffer, size_t size, const char *format, va_list arguments) {
  int length = vsnprintf(buffer, size, format, arguments);
  return length > 0 && (size_t)length >= size ? -1 : length;
}

int jio_vfprintf(FILE *stream, const char *format, va_list arguments) {
  return vfprintf(stream, format, arguments);
}
