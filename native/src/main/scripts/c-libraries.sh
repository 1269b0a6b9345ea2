#!/usr/bin/env bash
# Makes stand-ins for the C headers and static libraries that only a GraalVM JDK ships.
#
# usage: c-libraries.sh JDK SVM_JAR LIBRARY_FOLDER IMAGE_FOLDER
set -euo pipefail

jdk=$1 svm_jar=$2 libraries=$3 image=$4
sources=$(realpath "$(dirname "$0")/../c")
jdk_libraries=(java nio net zip extnet)

compile() {
  gcc -O2 -fPIC -Wall -Werror -I"$jdk/include" -I"$jdk/include/linux" -I"$libraries/include" "$@"
}

# The builder measures this structure for every architecture. Its Java side names the fields.
write_cpu_header() {
  local package=$1 architecture=$2
  {
    echo 'typedef struct {'
    "$jdk/bin/javap" -cp "$svm_jar" "com.oracle.svm.core.$package.${architecture}LibCHelper\$CPUFeatures" |
      sed -n 's/.*boolean \(f\w*\).*/  char \1;/p'
    echo '} CPUFeatures;'
  } >"$libraries/include/${package}cpufeatures.h"
}

# A linker script in the place of an archive sends the linker to the shared library.
link_as_shared() {
  echo "INPUT(\"$image/lib$1.so\")" >"$libraries/lib$1.a"
}

# The JDK's libraries refer to much of HotSpot, for native methods that an image implements in Java.
# These symbols only satisfy the loader; check-stubs.sh proves that the executable cannot call them.
write_stubs() {
  nm --dynamic --undefined-only "$image"/lib*.so | grep -oP 'JVM_\w+' | sort -u |
    grep -vxFf <(grep -oP '^\w+ \*?\KJVM_\w+' "$sources/jvm.c") >"$libraries/stubs.txt"
  sed 's/.*/void &(void) { __builtin_trap(); }/' "$libraries/stubs.txt" >"$libraries/stubs.c"
}

mkdir -p "$libraries/include" "$image"
cp "$sources/helper/svm_locale.h" "$libraries/include"
write_cpu_header amd64 AMD64
write_cpu_header aarch64 AArch64
write_cpu_header riscv64 RISCV64

(cd "$libraries" && compile -c "$sources"/helper/*.c && ar rcs liblibchelper.a ./*.o)
compile -shared "$sources/reporter.c" -o "$libraries/libreporterchelper.so"

for library in "${jdk_libraries[@]}"; do
  cp "$jdk/lib/lib$library.so" "$image"
  link_as_shared "$library"
done

write_stubs
echo 'SUNWprivate_1.1 { global: *; };' >"$libraries/jvm.map"
compile -shared -Wl,-soname,libjvm.so -Xlinker --version-script="$libraries/jvm.map" \
  "$sources/jvm.c" "$libraries/stubs.c" -o "$image/libjvm.so"
link_as_shared jvm
