#!/usr/bin/env bash
# Fails if the executable can reach a stub of libjvm.so, directly or through the JDK's libraries.
#
# usage: check-stubs.sh IMAGE_FOLDER FILE_OF_STUB_NAMES
set -euo pipefail

image=$1 stubs=$2

# Lines of "CALLER CALLEE". The executable calls whatever it imports.
calls() {
  nm --dynamic --undefined-only "$image/diesel" | awk '{ sub(/@.*/, "", $NF); print "diesel", $NF }'
  objdump --disassemble --section=.text "$image"/lib*.so | awk '
    match($0, /<[^>+@]+/) {
      symbol = substr($0, RSTART + 1, RLENGTH - 1)
      if ($0 ~ />:$/) caller = symbol; else print caller, symbol
    }'
}

calls | sort -u | awk '
  function visit(name, path,    callees, count, i) {
    if (name in seen) return
    seen[name]
    if (name in is_stub) {
      print "error: the executable can reach a function that jvm.c lacks: " path
      failed = 1
    }
    count = split(called_by[name], callees)
    for (i = 1; i <= count; i++) visit(callees[i], path " -> " callees[i])
  }
  NR == FNR { is_stub[$1]; next }
  { called_by[$1] = called_by[$1] " " $2 }
  END { visit("diesel", "diesel"); exit failed }
' "$stubs" - >&2
