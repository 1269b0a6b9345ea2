package org.trufflececil.program;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Makes a batch all or nothing: every change to the program goes through it, with its inverse. */
final class Transaction {
  /** A change that can be taken back, and made again. */
  record Effect(Runnable apply, Runnable revert) {}

  private final Deque<Runnable> undo = new ArrayDeque<>();

  /** Makes a change that only a rollback takes back. */
  void perform(Runnable apply, Runnable revert) {
    apply.run();
    undo.push(revert);
  }

  /** Makes a change on behalf of a declaration, and lists it among that declaration's effects. */
  void perform(List<Effect> effects, Runnable apply, Runnable revert) {
    apply.run();
    effects.add(new Effect(apply, revert));
    undo.push(() -> effects.removeLast().revert().run());
  }

  <T> void add(List<Effect> effects, Collection<T> collection, T element) {
    perform(effects, () -> collection.add(element), () -> collection.remove(element));
  }

  <K, V> void put(List<Effect> effects, Map<K, V> map, K key, V value) {
    perform(effects, () -> map.put(key, value), () -> map.remove(key));
  }

  /** Takes back some of a declaration's effects. */
  void retract(List<Effect> effects) {
    while (!effects.isEmpty()) {
      Effect effect = effects.removeLast();
      effect.revert().run();
      undo.push(
          () -> {
            effect.apply().run();
            effects.add(effect);
          });
    }
  }

  /** Does some work, and takes back its changes if it fails. */
  <T> T attempt(Supplier<T> work) {
    boolean isDone = false;
    try {
      T result = work.get();
      isDone = true;
      return result;
    } finally {
      if (!isDone) {
        rollBack();
      }
    }
  }

  void rollBack() {
    while (!undo.isEmpty()) {
      undo.pop().run();
    }
  }
}
