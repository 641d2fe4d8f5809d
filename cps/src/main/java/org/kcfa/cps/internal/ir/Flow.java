package org.kcfa.cps.internal.ir;

import com.google.common.collect.ImmutableList;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kcfa.reader.internal.core.RecordType;

/**
 * What a primitive does with values, as an expression over sets of them. It covers everything that
 * a run can return, scalars too, since the value domains prune branches by it.
 */
public sealed interface Flow {
  /** One argument, counted from 0; nothing if the call has fewer. */
  record Argument(int index) implements Flow {}

  /** Every argument from an index on, with or without the last. */
  record Arguments(int from, boolean withLast) implements Flow {}

  record LastArgument() implements Flow {}

  /** Any value of a type that holds no values. */
  record Scalar(Type type) implements Flow {}

  /** The object of a type that this call makes. One call makes one abstract object of each type. */
  record Fresh(Type type, @Nullable RecordType recordType) implements Flow {}

  /** What a field holds, in those of the objects that have it. */
  record Load(Flow objects, Slot slot) implements Flow {}

  /** Stores into a field of those of the objects that have it. Yields nothing. */
  record Store(Flow objects, Slot slot, Flow values) implements Flow {}

  /** The values themselves, and all that following cdrs from them reaches. */
  record Tails(Flow lists) implements Flow {}

  /** Those of the values that have a type. */
  record Only(Flow values, Type type) implements Flow {}

  /** All that the parts yield, with all their effects. */
  record Union(ImmutableList<Flow> parts) implements Flow {}

  /** Chooses by the number of arguments; both ways where that is not known. */
  record ByCount(int atLeast, Flow enough, Flow fewer) implements Flow {}

  /**
   * A test of the first argument's type: true for {@code always}, either for {@code sometimes}, and
   * false for the rest. With a record type, records of other types give false.
   */
  record TypeTest(Set<Type> always, Set<Type> sometimes, @Nullable RecordType recordType)
      implements Flow {}

  /** A comparison of two arguments that is false whenever their types differ. */
  record Equivalence() implements Flow {}

  /** A primitive, as a value. */
  record Procedure(Primitive primitive) implements Flow {}

  /** The arguments as multiple values. */
  record Tuple() implements Flow {}

  /** Unknown code at work on its argument: yields every field, and stores the argument in each. */
  record Meddle() implements Flow {}
}
