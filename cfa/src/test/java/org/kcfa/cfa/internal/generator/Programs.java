package org.kcfa.cfa.internal.generator;

import java.util.Set;
import java.util.function.LongFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;

/** Generated programs for jqwik: extend this, and take a {@code @ForAll("programs") String}. */
public abstract class Programs {
  /** Programs with a few features each. */
  @Provide
  protected Arbitrary<String> programs() {
    return from(ProgramGenerator::generate);
  }

  /** Programs for work that is exponential in their size. */
  @Provide
  protected Arbitrary<String> tinyPrograms() {
    return from(seed -> ProgramGenerator.generate(seed, ProgramGenerator.someFeatures(seed), 1, 2));
  }

  /** Programs with no assignment and no data. */
  @Provide
  protected Arbitrary<String> purePrograms() {
    return from(seed -> ProgramGenerator.generate(seed, Set.of(Feature.RECURSION, Feature.TESTS)));
  }

  /** A nearby seed gives no simpler program, so there is nothing to shrink. */
  protected static Arbitrary<String> from(LongFunction<String> generator) {
    return Arbitraries.randomValue(random -> generator.apply(random.nextLong()));
  }
}
