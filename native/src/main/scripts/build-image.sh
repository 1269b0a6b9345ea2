#!/usr/bin/env bash
# Builds the native executable with a stock JDK, gcc, and the jars that Maven put in TARGET_FOLDER.
#
# usage: build-image.sh JDK TARGET_FOLDER BUILDER_VERSION
set -euo pipefail

jdk=$1 target=$2 version=$3
scripts=$(dirname "$(realpath "$0")")
source "$scripts/jar-options.sh"
"$scripts/requirements.sh"

# The builder passes paths to the linker unquoted, so it works outside the checkout.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
image=$work/trufflececil
"$scripts/c-libraries.sh" "$jdk" "$target/builder-modules/svm.jar" "$work/c" "$image"

# The builder loads its progress helper from the JDK that it runs on.
cp -RL "$jdk" "$work/jdk"
install -D "$work/c/libreporterchelper.so" -t "$work/jdk/lib/svm/builder/lib"

# The builder reaches into the internals of the JDK.
export_internal_packages() {
  local module readers
  readers=jdk.graal.compiler$(printf ',org.graalvm.nativeimage.%s' builder base pointsto objectfile configure)
  for module in java.base java.management jdk.internal.vm.ci jdk.jfr jdk.management; do
    "$jdk/bin/java" --describe-module $module |
      sed -nE "s,^(contains|qualified exports) ([^ ]+).*,$module/\\2,p"
  done | sed "s/.*/--add-exports=&=$readers/"
}
export_internal_packages >"$work/exports"

jvm_options=(
  "@$work/exports" -XX:+UseParallelGC -XX:+UseTransparentHugePages -Xms4g -Xmx5g -Xss10m -Xshare:off
  -XX:+UnlockExperimentalVMOptions -XX:+EnableJVMCI -XX:-UseJVMCICompiler
  --upgrade-module-path "$target/builder-compiler" --module-path "$target/builder-modules"
  --add-modules=ALL-DEFAULT
  --enable-native-access=org.graalvm.nativeimage.builder --sun-misc-unsafe-memory-access=allow

  # What the native-image command always sets.
  -Dcom.oracle.graalvm.isaot=true -Dorg.graalvm.nativeimage.imagecode=buildtime
  "-Dorg.graalvm.version=$version" -Dgraalvm.locatorDisabled=true -Djava.awt.headless=true
  -Djava.system.class.loader=com.oracle.svm.hosted.NativeImageSystemClassLoader
  -Dtruffle.TrustAllTruffleRuntimeProviders=true
  -Djdk.internal.lambda.disableEagerInitialization=true -Djdk.internal.lambda.eagerlyInitialize=false
  -Djava.lang.invoke.InnerClassLambdaMetafactory.initializeLambdas=false
  -Djava.lang.invoke.MethodHandle.DONT_INLINE_THRESHOLD=-1
  -Djava.lang.invoke.MethodHandle.PROFILE_GWT=false
)

modules=("$target"/image-modules/*.jar)
builder_options=(
  -imagemp "$(IFS=: && echo "${modules[*]}")" -H:+UnlockExperimentalVMOptions
  -H:Module=org.trufflececil.launcher -H:Class=org.trufflececil.launcher.Main
  "-H:Path=$image" -H:Name=diesel "-H:TempDirectory=$work/link" "-H:CLibraryPath=$work/c"
  "-H:ImageBuildID=$(</proc/sys/kernel/random/uuid)" -H:FallbackThreshold=0

  # Guest code is compiled at run time, and uses whatever else the processor has.
  -H:MicroArchitecture=x86-64-v2

  # These two need static libraries that have no stand-in.
  -H:-UseContainerSupport -H:-ForeignAPISupport

  # The executable finds the JDK's shared libraries beside itself.
  '-H:NativeLinkerOption=-Wl,-rpath,$ORIGIN' "-H:NativeLinkerOption=-Wl,-rpath-link,$image"
)
for module in "${modules[@]}"; do
  add_jar_options "$jdk" "$module" "$work/configuration"
done

"$work/jdk/bin/java" "${jvm_options[@]}" \
  --module org.graalvm.nativeimage.builder/com.oracle.svm.hosted.NativeImageGeneratorRunner \
  "${builder_options[@]}"
"$scripts/check-stubs.sh" "$image" "$work/c/stubs.txt"

ln -s diesel "$image/cecil"
rm -rf "$target/trufflececil"
mv "$image" "$target/trufflececil"
touch "$target/built"
