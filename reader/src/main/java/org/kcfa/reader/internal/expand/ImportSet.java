package org.kcfa.reader.internal.expand;

import org.jspecify.annotations.Nullable;

/** The names that one {@code import} offers. Those of some libraries cannot be listed. */
interface ImportSet {
  /**
   * Returns the meaning of a name, or null if the set does not offer it.
   *
   * @param named whether the import spells the name out, and so vouches that it exists
   */
  @Nullable Meaning find(String name, boolean named);
}
