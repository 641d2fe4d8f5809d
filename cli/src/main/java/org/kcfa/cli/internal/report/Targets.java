package org.kcfa.cli.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kcfa.cfa.Result;
import org.kcfa.cli.internal.terminal.Output;
import org.kcfa.cli.internal.terminal.Style;
import org.kcfa.cli.internal.terminal.Text;
import org.kcfa.reader.Position;

/** How reports show the things that a site may call. */
public final class Targets {
  private Targets() {}

  public static Style style(Result.Target target) {
    return switch (target.kind()) {
      case PROCEDURE -> Style.PROCEDURE;
      case CONTINUATION -> Style.CONTINUATION;
      case BUILT_IN -> Style.BUILT_IN;
      case EXTERNAL -> Style.WARNING;
    };
  }

  /** Returns a name for each target that tells it from the others. */
  public static List<String> labels(List<Result.Target> targets) {
    Map<String, Integer> uses = new HashMap<>();
    for (Result.Target target : targets) {
      uses.put(target.label(), uses.getOrDefault(target.label(), 0) + 1);
    }
    List<String> labels = new ArrayList<>();
    for (Result.Target target : targets) {
      Position at = target.position();
      boolean shared = at != null && uses.getOrDefault(target.label(), 0) > 1;
      String where = at != null && shared ? " at " + at.line() + ":" + at.column() : "";
      labels.add(Text.safeLine(target.label() + where));
    }
    return labels;
  }

  /** Prints up to {@code most} targets with commas, going on at {@code indent} on further lines. */
  public static void list(Output out, List<Result.Target> targets, int most, int indent) {
    List<String> labels = labels(targets);
    // "and 1 more" would be no shorter than the name.
    int shown = targets.size() - 1 <= most ? targets.size() : most;
    for (int i = 0; i < shown; i++) {
      out.print(i > 0 ? "," : "").flow(style(targets.get(i)), labels.get(i), indent);
    }
    if (shown < targets.size()) {
      out.flow(Style.FAINT, "and " + Text.number(targets.size() - shown) + " more", indent);
    }
  }
}
