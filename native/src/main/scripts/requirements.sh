#!/usr/bin/env bash
# Says what this machine lacks for building the native executable from a stock JDK.
set -euo pipefail

needed_gigabytes=5

fail() {
  echo "error: cannot build the native executable: $1" >&2
  exit 2
}

# The smaller of the machine's free memory and the container's limit.
available_gigabytes() {
  {
    awk '$1 == "MemAvailable:" { print int($2 / 2^20) }' /proc/meminfo
    awk '$1 != "max" { print int($1 / 2^30) }' /sys/fs/cgroup/memory.max 2>/dev/null || true
  } | sort -n | head -1
}

[[ $OSTYPE == linux* && $HOSTTYPE == x86_64 ]] ||
  fail "a stock JDK will only do on Linux on x86-64. Set JAVA_HOME to a GraalVM 25."
for tool in gcc ar nm objdump; do
  command -v $tool >/dev/null || fail "$tool was not found. Install gcc and binutils."
done
echo 'int main(void) { return 0; }' | gcc -x c - -lz -o /dev/null 2>/dev/null ||
  fail "gcc cannot link with libc and zlib. Install their development packages (libc6-dev, zlib1g-dev)."
available=$(available_gigabytes)
((available >= needed_gigabytes)) ||
  fail "it needs $needed_gigabytes GB of free memory, and there are $available."
