package org.kcfa.cfa.internal.check;

import java.util.List;

/** Why a call must fail. */
record Fault(Rule rule, String message, List<Finding.Note> notes) {
  Fault(Rule rule, String message) {
    this(rule, message, List.of());
  }
}
