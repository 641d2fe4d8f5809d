package org.kcfa.cps.internal.interpreter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import gnu.math.DFloNum;
import gnu.math.IntNum;
import java.io.Reader;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kcfa.cps.internal.primitives.Primitives;
import org.kcfa.cps.internal.runtime.Host;
import org.kcfa.cps.internal.runtime.Pair;
import org.kcfa.cps.internal.runtime.Printer;
import org.kcfa.cps.internal.runtime.Special;
import org.kcfa.cps.internal.runtime.Symbol;

final class ShortcutTest {
  private static final List<Object> OPERANDS =
      List.of(
          IntNum.make(0),
          IntNum.make(1),
          IntNum.make(-1),
          IntNum.make(Integer.MAX_VALUE),
          IntNum.make(Integer.MIN_VALUE),
          IntNum.make(1L << 40),
          new DFloNum(1.0),
          true,
          false,
          Special.NULL,
          new Pair(true, false),
          new Object[] {Special.EOF},
          new Symbol("a"));

  @ParameterizedTest
  @EnumSource(Shortcut.class)
  void givesWhatThePrimitiveGives(Shortcut shortcut) {
    Host host =
        new Host(Reader.nullReader(), Writer.nullWriter(), Writer.nullWriter(), true, code -> code);
    Object taken = null;
    for (Object a : OPERANDS) {
      for (Object b : shortcut.operands == 1 ? List.of(a) : OPERANDS) {
        Object quick = shortcut.apply(a, b);
        if (quick != null) {
          Object[] arguments = Arrays.copyOf(new Object[] {a, b}, shortcut.operands);
          assertEquals(
              Printer.write(Primitives.lookup(shortcut.primitive).call(arguments, host)),
              Printer.write(quick));
          taken = quick;
        }
      }
    }
    assertNotNull(taken);
  }
}
