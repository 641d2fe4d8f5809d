package org.kcfa.cfa.internal.properties;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.kcfa.cfa.internal.generator.Programs;
import org.kcfa.cps.internal.Compiled;
import org.kcfa.cps.internal.ir.CpsProgram;

@StatisticsReport(onFailureOnly = true)
class SoundnessTest extends Programs {
  private static final List<String> WITHOUT_DOMAINS = List.of("hk", "hk:lazy", "hk:split");
  private static final List<String> POLICIES =
      Splitter.on(' ')
          .splitToList(
              "0cfa 1cfa 2cfa precise mcfa:1 callstring:1 acyclic klcfa:2,1 cpa cpa:2 scs scs:2"
                  + " pbounded:0 pbounded:2 pble:0 pble:2 xta vta rta selector");

  @Property(seed = "5", tries = 20)
  void everyAnalysisFindsTheCallsOfARun(@ForAll("tinyPrograms") String source) {
    CpsProgram program = Compiled.of("a.scm", source).program();
    Facts observed = Facts.all(Facts.solve(program, "observed"));
    List<String> specs = new ArrayList<>(WITHOUT_DOMAINS);
    for (String policy : POLICIES) {
      specs.addAll(List.of(policy, policy + "+types", policy + "+constants"));
    }
    for (String spec : specs) {
      observed.assertWithin(Facts.all(Facts.solve(program, spec)), spec + " misses");
    }
    Facts.requireOften("the run does much", 60, observed.claims().size() > 30);
  }
}
