package org.trufflececil;

import com.oracle.truffle.api.TruffleLanguage.ParsingRequest;
import java.util.List;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;

/** The options of a single source, which each dialect offers under its own prefix. */
final class SourceOptions {
  /** The first object that reaches the host makes Truffle set up all the methods of a Value. */
  private static final OptionKey<Boolean> DISCARD_RESULT = new OptionKey<>(false);

  private SourceOptions() {}

  static OptionDescriptors descriptors(String language) {
    return OptionDescriptors.create(
        List.of(
            OptionDescriptor.newBuilder(DISCARD_RESULT, language.concat(".DiscardResult"))
                .help("Yield true instead of the source's value, which starts sooner.")
                .category(OptionCategory.INTERNAL)
                .stability(OptionStability.STABLE)
                .build()));
  }

  static boolean discardsResult(ParsingRequest request) {
    return request.getOptionValues().get(DISCARD_RESULT);
  }
}
