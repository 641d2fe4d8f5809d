package org.kcfa.reader.internal.expand;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.kcfa.reader.internal.syntax.Syntax;
import org.kcfa.reader.internal.syntax.Syntax.Form;
import org.kcfa.reader.internal.syntax.Syntax.Identifier;

/** {@code only}, {@code except}, {@code prefix} and {@code rename}. */
final class ImportSets {
  private static final Keyword IMPORT = Keyword.IMPORT;

  private ImportSets() {}

  /** Whether a form modifies the import set that is its first operand. */
  static boolean isModifier(Form form) {
    return form.size() > 1
        && form.get(1) instanceof Form
        && (form.startsWith("only")
            || form.startsWith("except")
            || form.startsWith("prefix")
            || form.startsWith("rename"));
  }

  static ImportSet modify(Form form, ImportSet inner) {
    if (form.startsWith("prefix")) {
      String prefix = IMPORT.identifier(IMPORT.list(form, 3, 3).get(2)).name();
      return (name, named) ->
          name.startsWith(prefix) ? inner.find(name.substring(prefix.length()), named) : null;
    }
    Map<String, Meaning> listed = new HashMap<>();
    Set<String> removed = new HashSet<>();
    for (Syntax item : form.from(2)) {
      Form renaming = form.startsWith("rename") ? IMPORT.list(item, 2, 2) : null;
      Identifier old = IMPORT.identifier(renaming == null ? item : renaming.get(0));
      Meaning meaning = inner.find(old.name(), true);
      if (meaning == null) {
        throw new SyntaxError(old, "the library does not export " + old.name());
      }
      removed.add(old.name());
      if (!form.startsWith("except")) {
        listed.put(IMPORT.identifier(renaming == null ? old : renaming.get(1)).name(), meaning);
      }
    }
    boolean only = form.startsWith("only");
    return (name, named) ->
        only || listed.containsKey(name) || removed.contains(name)
            ? listed.get(name)
            : inner.find(name, named);
  }
}
