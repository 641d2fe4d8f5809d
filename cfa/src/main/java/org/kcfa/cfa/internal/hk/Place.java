package org.kcfa.cfa.internal.hk;

import org.jspecify.annotations.Nullable;
import org.kcfa.cps.internal.ir.Site;
import org.kcfa.reader.internal.core.Origin;

/** Where a value is handed on. A binding or an assignment has no site. */
record Place(@Nullable Site site, Origin origin) {
  static Place of(Site site) {
    return new Place(site, site.origin());
  }
}
