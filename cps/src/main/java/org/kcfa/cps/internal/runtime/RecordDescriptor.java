package org.kcfa.cps.internal.runtime;

/** The type that one run of a {@code define-record-type} form makes. */
public final class RecordDescriptor {
  public final String name;

  public RecordDescriptor(String name) {
    boolean bracketed = name.length() > 2 && name.startsWith("<") && name.endsWith(">");
    this.name = bracketed ? name.substring(1, name.length() - 1) : name;
  }
}
