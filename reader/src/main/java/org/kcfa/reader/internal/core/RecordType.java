package org.kcfa.reader.internal.core;

import com.google.common.collect.ImmutableList;

/** One {@code define-record-type} form. Compared by identity. */
public final class RecordType {
  private final String name;
  private final ImmutableList<String> fields;
  private final boolean topLevel;

  /**
   * Describes a record type.
   *
   * @param topLevel whether the form runs once, and so makes one type
   */
  public RecordType(String name, ImmutableList<String> fields, boolean topLevel) {
    this.name = name;
    this.fields = fields;
    this.topLevel = topLevel;
  }

  public String name() {
    return name;
  }

  public ImmutableList<String> fields() {
    return fields;
  }

  public boolean topLevel() {
    return topLevel;
  }
}
