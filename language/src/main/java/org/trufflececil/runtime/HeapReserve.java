package org.trufflececil.runtime;

import org.jspecify.annotations.Nullable;

/** Memory that is given up when the heap is full, so that the error can be handled and reported. */
final class HeapReserve {
  private static final int BYTES = 2 << 20;

  private byte @Nullable [] block;

  /** Waits until the heap has room to spare, since the next entry may be the one that frees it. */
  void renew() {
    Runtime runtime = Runtime.getRuntime();
    if (block == null && runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() / 2) {
      block = new byte[BYTES];
    }
  }

  void release() {
    block = null;
  }
}
