package org.kcfa.reader.internal.core;

import org.jspecify.annotations.Nullable;

/**
 * A name that a program uses and never defines.
 *
 * @param advice what its warning ends with, from the punctuation on; may be empty
 * @param meant the name that is spelt most like it, if the advice suggests one
 */
public record UndefinedName(String name, String advice, @Nullable String meant) {
  public String warning() {
    return warning("");
  }

  /** Returns the warning with a remark before the advice. */
  public String warning(String remark) {
    return name + " is never defined" + remark + advice;
  }
}
