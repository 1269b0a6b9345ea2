package org.trufflececil.interop;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.GenerateUncached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import org.trufflececil.runtime.GuestObject;
import org.trufflececil.runtime.Instance;
import org.trufflececil.runtime.Layout;

/** An inline cache of what a member's name means for one class. */
@GenerateInline(false)
@GenerateUncached
abstract class MemberNode extends Node {
  final ObjectMember find(GuestObject object, String name) {
    Layout layout =
        object instanceof Instance instance ? instance.layout() : Border.get().layoutOf(object);
    return execute(object, layout, name);
  }

  abstract ObjectMember execute(GuestObject object, Layout layout, String name);

  @Specialization(
      guards = {"layout == cachedLayout", "cachedName.equals(name)"},
      assumptions = "member.assumptions()",
      limit = "4")
  static ObjectMember cached(
      GuestObject object,
      Layout layout,
      String name,
      @Cached("layout") Layout cachedLayout,
      @Cached("name") String cachedName,
      @Cached("any(object, layout, name)") ObjectMember member) {
    return member;
  }

  @Specialization(replaces = "cached")
  static ObjectMember any(GuestObject object, Layout layout, String name) {
    return Border.get().membersOf(object).named(name);
  }
}
