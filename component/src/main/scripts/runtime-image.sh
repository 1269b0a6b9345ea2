#!/usr/bin/env bash
# Links a Java runtime that has Truffle and the Graal compiler among its own modules. Putting the
# compiler on --upgrade-module-path would work too, but turns off the JVM's class caches.
#
# usage: runtime-image.sh JDK MODULE_PATH OUTPUT
set -euo pipefail

jdk=$1 module_path=$2 output=$3
jdk_modules=java.se,jdk.httpserver,jdk.internal.vm.ci,jdk.management,jdk.net
jdk_modules+=,jdk.security.auth,jdk.unsupported,jdk.zipfs
graal_modules=jdk.graal.compiler,org.graalvm.truffle.runtime,org.graalvm.launcher

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

tool() {
  "$jdk/bin/$1" -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC "${@:2}"
}

# A JDK without jmod files links from its own image, and there jlink prefers the JDK's empty
# jdk.graal.compiler to the real one. So the modules are first taken out of that image.
tool jlink --disable-plugin generate-jli-classes --add-modules $jdk_modules --output "$work/base"
tool jimage extract --dir "$work/modules" "$work/base/lib/modules"
rm "$work/base/lib/modules"
mv "$work/modules/java.base" "$work/java.base"

# The second link generates these classes again.
rm -f "$work"/java.base/jdk/internal/module/SystemModules\$*.class \
  "$work"/java.base/java/lang/invoke/BoundMethodHandle\$Species_{[^L]*,L?*}.class

# java.base carries the native files of all modules. Its recorded hashes, which would pin the
# JDK's compiler module, are replaced by that of one harmless module.
mkdir "$work/jmods"
tool jmod create --class-path "$work/modules/java.logging" "$work/jmods/java.logging.jmod"
rm -r "$work/modules/java.logging"
tool jmod create --compress zip-0 --class-path "$work/java.base" --libs "$work/base/lib" \
  --cmds "$work/base/bin" --config "$work/base/conf" --legal-notices "$work/base/legal" \
  --module-path "$work/jmods" --hash-modules '^java\.logging$' "$work/jmods/java.base.jmod"

tool jlink --module-path "$work/jmods:$work/modules:$module_path" \
  --add-modules $jdk_modules,$graal_modules --output "$output"
