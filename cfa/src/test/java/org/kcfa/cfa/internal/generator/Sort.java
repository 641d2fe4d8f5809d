package org.kcfa.cfa.internal.generator;

import java.util.List;

/** The type of a generated expression. Types keep a program from failing, and make it end. */
sealed interface Sort {
  /** Values that hold no others. */
  enum Plain implements Sort {
    NUMBER,
    SYMBOL
  }

  /** Its body calls only procedures of a lower rank, so no assignment can tie a knot. */
  record Procedure(int rank, List<Sort> parameters, Sort result) implements Sort {}

  record Box(Container container, Sort content) implements Sort {}

  /** A way to hold one value: formats that make it, read it and write it. */
  enum Container {
    CAR(Feature.DATA, "(cons %s 0)", "(car %s)", "(set-car! %s %s)"),
    CDR(Feature.DATA, "(join 0 %s)", "(cdr %s)", "(set-cdr! %s %s)"),
    LIST(Feature.DATA, "(list 0 %s)", "(cadr %s)", "(set-car! (cdr %s) %s)"),
    VECTOR(Feature.DATA, "(vector %s)", "(vector-ref %s 0)", "(vector-set! %s 0 %s)"),
    RECORD(Feature.RECORDS, "(make-cell %s 0)", "(cell-item %s)", "(set-cell-item! %s %s)");

    final Feature feature;
    final String make;
    final String read;
    final String write;

    Container(Feature feature, String make, String read, String write) {
      this.feature = feature;
      this.make = make;
      this.read = read;
      this.write = write;
    }
  }
}
