package org.kcfa.cli.internal;

import org.kcfa.cli.internal.command.Arguments;
import org.kcfa.cli.internal.command.Command;
import org.kcfa.cli.internal.command.Destination;
import org.kcfa.cli.internal.command.ExitStatus;
import org.kcfa.cli.internal.command.Usage;
import org.kcfa.cli.internal.report.CatalogueReport;
import org.kcfa.cli.internal.terminal.Console;

/** {@code kcfa analyses}: the list of SPECs. */
final class AnalysesCommand implements Command {
  @Override
  public String name() {
    return "analyses";
  }

  @Override
  public String summary() {
    return "List the analyses, with their cost and their source";
  }

  @Override
  public Usage usage() {
    return new Usage("", "Lists every SPEC that -a takes, from the coarsest to the finest.")
        .with(Destination.TEXT_OR_JSON)
        .example("kcfa analyses", "To try them all on a program: kcfa compare --family FILE");
  }

  @Override
  public int run(Arguments arguments, Console console) {
    if (arguments.choice(Destination.TEXT_OR_JSON).equals("json")) {
      CatalogueReport.printJson(console.out());
    } else {
      CatalogueReport.print(console.out());
    }
    return ExitStatus.OK;
  }
}
