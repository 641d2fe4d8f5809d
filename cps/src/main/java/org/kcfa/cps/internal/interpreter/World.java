package org.kcfa.cps.internal.interpreter;

import java.io.Reader;
import java.io.Writer;
import org.kcfa.cps.internal.runtime.Host;

/**
 * What a running program can reach.
 *
 * @param sandboxed forbids writing and deleting files, and makes random numbers and time repeat
 */
public record World(Reader in, Writer out, Writer err, boolean sandboxed) {
  Host host(Globals globals) {
    return new Host(in, out, err, sandboxed, globals::compileValue);
  }
}
