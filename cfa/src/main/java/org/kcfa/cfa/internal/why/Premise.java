package org.kcfa.cfa.internal.why;

import com.google.common.collect.ImmutableList;
import org.kcfa.reader.internal.Span;

/**
 * A flow of another value that a chain relies on: the callee of one of its calls, or the object of
 * one of its loads or stores.
 *
 * @param value the label of that value
 * @param span the form that it gets to
 * @param isCall whether that form calls it
 */
public record Premise(String value, Span span, boolean isCall, ImmutableList<FlowStep> chain) {}
