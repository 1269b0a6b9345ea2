#!/usr/bin/env bash
# Turns the files that Maven staged into the distribution: adds the Java runtime, and records the
# ahead-of-time cache that makes the launcher start quickly.
#
# usage: assemble.sh JDK TARGET_FOLDER
set -euo pipefail

jdk=$1 target=$2
scripts=$(dirname "$(realpath "$0")")
staging=$target/staging
lib=$staging/lib

# Linking is slow, so the runtime is kept until one of its ingredients changes.
modules=("$lib"/{polyglot,nativeimage,jniutils,truffle-api,truffle-runtime}.jar
  "$lib"/launcher/{launcher-common,jline}.jar "$lib"/compiler/*.jar)
checksum=$(cat "$jdk/release" "$scripts/runtime-image.sh" "${modules[@]}" | cksum)
runtime=$target/runtime-${checksum%% *}
if [[ ! -d $runtime ]]; then
  rm -rf "$target"/runtime-*
  "$scripts/runtime-image.sh" "$jdk" "$(IFS=: && echo "${modules[*]}")" "$runtime.partial"
  mv "$runtime.partial" "$runtime"
fi
rm -rf "$staging/runtime"
cp -Rp "$runtime" "$staging/runtime"
chmod +x "$staging"/bin/*

# A byte-order mark makes the launcher open the workbench, so that the REPL and --check gain too.
printf '\357\273\277' | cat - "$scripts/../training/training.diesel" >"$target/training.diesel"

# The cache also records how each method was compiled; lib/jvm.options says why that is by C1 alone.
if ! TRUFFLECECIL_CACHE_OPTION=-XX:AOTCacheOutput "$staging/bin/diesel" \
  --vm.XX:TieredStopAtLevel=1 --engine.BackgroundCompilation=false \
  "$target/training.diesel" >"$target/training.log" 2>&1; then
  cat "$target/training.log" >&2
  exit 1
fi

rm -rf "$target/built" "$target/trufflececil"
mv "$staging" "$target/trufflececil"
touch "$target/built"
