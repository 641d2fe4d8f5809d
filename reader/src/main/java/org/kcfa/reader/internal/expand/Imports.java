package org.kcfa.reader.internal.expand;

import java.util.ArrayList;
import java.util.List;

/** What a top level sees besides its own definitions. All that is built in is always there. */
final class Imports {
  private final FreeNames freeNames;
  private final List<ImportSet> sets = new ArrayList<>();

  Imports(FreeNames freeNames) {
    this.freeNames = freeNames;
  }

  void add(ImportSet set) {
    sets.add(set);
  }

  int count() {
    return sets.size();
  }

  void keepFirst(int count) {
    sets.subList(count, sets.size()).clear();
  }

  /** A later import hides an earlier one, unless it only repeats what is built in. */
  Meaning resolve(String name) {
    Meaning standard = freeNames.meaning(name);
    for (int i = sets.size() - 1; i >= 0; i--) {
      Meaning meaning = sets.get(i).find(name, false);
      if (meaning != null && meaning != standard) {
        return meaning;
      }
    }
    return standard;
  }
}
