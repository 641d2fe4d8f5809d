package org.kcfa.reader.internal.expand;

/**
 * The key of an identifier that one use of a macro brought in. Unless that use binds it, it means
 * what the original means where the macro was defined.
 */
final class Alias {
  final Object original;
  final Scope scope;

  /** Most aliases are never bound, and are then not looked for. */
  boolean bound;

  Alias(Object original, Scope scope) {
    this.original = original;
    this.scope = scope;
  }
}
