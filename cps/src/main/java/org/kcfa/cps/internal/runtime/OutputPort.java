package org.kcfa.cps.internal.runtime;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** A port to write to. */
public final class OutputPort extends Port {
  private final Writer writer;
  private final boolean console;
  private boolean atLineStart = true;

  private OutputPort(Writer writer, boolean binary, boolean console) {
    super(binary);
    this.writer = writer;
    this.console = console;
  }

  static OutputPort console(Writer writer) {
    return new OutputPort(writer, false, true);
  }

  /** Makes a port that closes its writer when it is closed. */
  public static OutputPort to(Writer writer, boolean binary) {
    return new OutputPort(writer, binary, false);
  }

  public void write(String text) {
    requireOpen();
    if (text.isEmpty()) {
      return;
    }
    atLineStart = text.endsWith("\n");
    try {
      writer.write(text);
    } catch (IOException e) {
      throw writeFailure(e);
    }
  }

  /** Without its console a run cannot go on, whatever handlers it has. */
  private RuntimeException writeFailure(IOException cause) {
    return console ? new UncheckedIOException(cause) : failure(cause);
  }

  public boolean isAtLineStart() {
    return atLineStart;
  }

  /** Returns all that has been written, if the port gathers it in memory. */
  public String contents() {
    if (console || !(writer instanceof StringWriter)) {
      throw SchemeError.expected("a string or bytevector port", this);
    }
    return writer.toString();
  }

  public void flush() {
    requireOpen();
    try {
      writer.flush();
    } catch (IOException e) {
      throw writeFailure(e);
    }
  }

  @Override
  public void close() {
    if (console) {
      flush();
      return;
    }
    super.close();
    try {
      writer.close();
    } catch (IOException e) {
      throw writeFailure(e);
    }
  }
}
