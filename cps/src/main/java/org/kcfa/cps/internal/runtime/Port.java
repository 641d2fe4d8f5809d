package org.kcfa.cps.internal.runtime;

import java.io.IOException;

/** A port. A binary port is a textual one whose characters are the bytes 0 to 255. */
public abstract sealed class Port permits InputPort, OutputPort {
  private final boolean binary;
  private boolean open = true;

  Port(boolean binary) {
    this.binary = binary;
  }

  public final boolean isBinary() {
    return binary;
  }

  public final boolean isOpen() {
    return open;
  }

  public void close() {
    open = false;
  }

  final void requireOpen() {
    if (!open) {
      throw new SchemeError("the port is closed");
    }
  }

  static SchemeError failure(IOException cause) {
    return new SchemeError(ErrorObject.Kind.FILE, "input or output failed: " + cause.getMessage());
  }
}
