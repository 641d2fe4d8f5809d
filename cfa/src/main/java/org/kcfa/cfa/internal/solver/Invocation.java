package org.kcfa.cfa.internal.solver;

import org.kcfa.cfa.internal.graph.Node;
import org.kcfa.cps.internal.ir.Site;

/** A call as one contour makes it, to whatever its operator turns out to hold. */
record Invocation(Contour caller, Site site, Arguments arguments, Node continuation) {}
