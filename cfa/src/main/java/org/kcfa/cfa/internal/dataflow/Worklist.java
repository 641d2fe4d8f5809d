package org.kcfa.cfa.internal.dataflow;

import java.util.BitSet;
import org.kcfa.reader.internal.DeepStack;

/** A set of numbers that gives up its least member first. */
final class Worklist {
  private final long[] words;
  private final BitSet occupied = new BitSet();
  private int lowest;

  Worklist(int size) {
    words = new long[size / Long.SIZE + 1];
  }

  void add(int member) {
    int word = member / Long.SIZE;
    words[word] |= 1L << member;
    occupied.set(word);
    lowest = Math.min(lowest, word);
  }

  boolean isEmpty() {
    return occupied.isEmpty();
  }

  int remove() {
    lowest = occupied.nextSetBit(lowest);
    int member = lowest * Long.SIZE + Long.numberOfTrailingZeros(words[lowest]);
    words[lowest] &= words[lowest] - 1;
    if (words[lowest] == 0) {
      occupied.clear(lowest);
      DeepStack.stopIfInterrupted();
    }
    return member;
  }
}
