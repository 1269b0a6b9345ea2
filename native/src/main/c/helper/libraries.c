/* The image initializes the JDK's libraries as if linked statically. Here they are shared ones. */
#include <dlfcn.h>
#include <jni.h>

#define NEEDS_NO_SET_UP(library) \
  jint JNI_OnLoad_##library(JavaVM *vm, void *reserved) { return JNI_VERSION_1_8; }

NEEDS_NO_SET_UP(java)
NEEDS_NO_SET_UP(nio)
NEEDS_NO_SET_UP(zip)
NEEDS_NO_SET_UP(extnet)
NEEDS_NO_SET_UP(management_ext)

jint JNI_OnLoad_net(JavaVM *vm, void *reserved) {
  void *library = dlopen("libnet.so", RTLD_LAZY);
  jint (*on_load)(JavaVM *, void *) = library ? dlsym(library, "JNI_OnLoad") : NULL;
  if (!on_load) {
    return JNI_ERR;
  }
  on_load(vm, reserved);
  return JNI_VERSION_1_8;
}
