import java.io.File;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

public class Shop {
  public interface Pricing {
    int total(List<Value> items, Value customer);
  }

  public static void main(String[] arguments) throws Exception {
    try (Context context = Context.newBuilder().allowHostAccess(HostAccess.ALL).build()) {
      context.eval(Source.newBuilder("diesel", new File("pricing.diesel")).build());
      Value names = context.getBindings("diesel");
      Value book = names.getMember("Book").newInstance(Map.of("price", 30));
      Value wine = context.eval("diesel", "new Wine { price := 12 }");
      Value student = names.getMember("student");

      System.out.println(book.getMember("price").asInt());
      System.out.println(book.invokeMember("cost", student).asInt());

      Pricing pricing = names.as(Pricing.class);
      try {
        pricing.total(List.of(book, wine), student);
      } catch (PolyglotException refusal) {
        int line = refusal.getSourceLocation().getStartLine();
        System.out.println("line " + line + ": " + refusal.getMessage());
      }

      // The program is live: this replaces one method.
      context.eval("diesel", "method discount(@Wine, @student):int { 0 }");
      System.out.println(pricing.total(List.of(book, wine), student));
    }
  }
}
