/**
 * Cecil and Diesel for the polyglot API, under the language ids {@code cecil} and {@code diesel}.
 */
module org.trufflececil {
  requires static org.jspecify;
  requires org.graalvm.polyglot;
  requires org.graalvm.truffle;

  provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
      org.trufflececil.CecilLanguageProvider,
      org.trufflececil.DieselLanguageProvider;
}
