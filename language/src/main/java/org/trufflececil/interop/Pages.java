package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trufflececil.runtime.Foreign;
import org.trufflececil.runtime.GuestObject;
import org.trufflececil.runtime.Vector;
import org.trufflececil.runtime.VoidValue;

/**
 * A collection as the members {@code [0]} to {@code [99]}, then ranges such as {@code [100..199]}
 * that open in turn. The servers for DevTools and VS Code send all of a value's elements at once,
 * and show none of a set's.
 */
final class Pages {
  static final int SIZE = 100;
  private static final Pattern NAME = Pattern.compile("\\[(\\d{1,18})(?:\\.\\.(\\d{1,18}))?]");

  private final GuestObject collection;
  private final boolean isTable;
  private final boolean isIndexed;
  private @Nullable Vector walked;
  private long walkedTo;

  private Pages(GuestObject collection) {
    this.collection = collection;
    this.isTable = Border.get().isA(collection, "table", 2);
    this.isIndexed = !isTable && Border.get().isA(collection, "indexed", 1);
  }

  /** How many of an indexed collection's elements are shown as those of an array. */
  static long arraySize(GuestObject indexed, long length) {
    return length > SIZE && Inspection.pages(indexed) ? SIZE : length;
  }

  @TruffleBoundary
  static Listing names(GuestObject collection) {
    long length = (long) Service.LENGTH.entry().call(collection);
    List<String> names = new ArrayList<>();
    if (!new Pages(collection).isIndexed) {
      names.addAll(namesWithin(0, Math.min(length, SIZE), 1));
    }
    names.addAll(namesWithin(SIZE, length, Math.max(SIZE, stepFor(length))));
    return new Listing(names.toArray());
  }

  /** Whether a debugger asks for one of the members that {@link #names} gives. */
  static boolean has(GuestObject object, String name) {
    return Inspection.pages(object) && isPageName(name);
  }

  @TruffleBoundary
  private static boolean isPageName(String name) {
    return NAME.matcher(name).matches();
  }

  @TruffleBoundary
  static Object read(GuestObject collection, String name) {
    return new Pages(collection).member(name, SIZE);
  }

  /** The members of a range. Elements are fetched only when they are read. */
  private Map<String, Supplier<Object>> open(long start, long end) {
    Map<String, Supplier<Object>> members = new LinkedHashMap<>();
    for (String name : namesWithin(start, end, stepFor(end - start))) {
      members.put(name, () -> member(name, end));
    }
    return members;
  }

  /** Where elements have no index, one walk up to {@code pageEnd} serves for a whole page. */
  private Object member(String name, long pageEnd) {
    MatchResult bounds = NAME.matcher(name).results().findFirst().orElseThrow();
    long first = Long.parseLong(bounds.group(1));
    if (bounds.group(2) != null) {
      long end = Long.parseLong(bounds.group(2)) + 1;
      return new Part((end - first) + " elements", open(first, end));
    }
    if (isIndexed) {
      return Service.FETCH.entry().call(collection, first);
    }
    if (walked == null || walkedTo != pageEnd) {
      Service service = isTable ? Service.LEADING_ENTRIES : Service.LEADING_ELEMENTS;
      walked = (Vector) service.entry().call(collection, pageEnd);
      walkedTo = pageEnd;
    }
    return isTable ? entry(at(walked, 2 * first), at(walked, 2 * first + 1)) : at(walked, first);
  }

  /** The console may have shortened the collection since its members were listed. */
  private static Object at(Vector walked, long index) {
    Object element = index < walked.length() ? walked.get((int) index) : null;
    return element == null ? VoidValue.INSTANCE : Foreign.unwrap(element);
  }

  private static Part entry(Object key, Object value) {
    String title = Display.of(key, false) + ": " + Display.of(value, false);
    return new Part(title, new TreeMap<>(Map.of("key", () -> key, "value", () -> value)));
  }

  /** The least power of the page size that cuts a stretch into one page of pieces. */
  private static long stepFor(long length) {
    long step = 1;
    while ((length - 1) / step >= SIZE) {
      step *= SIZE;
    }
    return step;
  }

  private static List<String> namesWithin(long start, long end, long step) {
    List<String> names = new ArrayList<>();
    long first = start;
    while (first < end) {
      long next = first + Math.min(end - first, step - first % step);
      names.add(step == 1 ? "[" + first + "]" : "[" + first + ".." + (next - 1) + "]");
      first = next;
    }
    return names;
  }
}
