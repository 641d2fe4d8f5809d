package org.kcfa.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.kcfa.cli.internal.command.Command;
import org.kcfa.cli.internal.cps.CpsCommand;
import org.kcfa.cli.internal.explore.ExploreCommand;
import org.kcfa.cli.internal.flow.CloneCommand;
import org.kcfa.cli.internal.flow.FlowCommand;
import org.kcfa.cli.internal.repl.ReplCommand;
import org.kcfa.cli.internal.run.RunCommand;

/** Every command, in the order of the help. The first is the one that needs no name. */
public final class Commands {
  private Commands() {}

  public static List<Command> all() {
    List<Command> commands = new ArrayList<>();
    commands.add(new AnalyzeCommand());
    commands.add(new CompareCommand());
    commands.add(new CpsCommand());
    commands.add(new RunCommand());
    commands.add(new WhyCommand());
    commands.add(new TraceCommand());
    commands.add(new CheckCommand());
    commands.add(new FactsCommand());
    commands.add(new FlowCommand());
    commands.add(new CloneCommand());
    commands.add(new ExploreCommand());
    commands.add(new AnalysesCommand());
    commands.add(new ReplCommand(List.copyOf(commands)));
    commands.add(new CompletionCommand());
    return commands;
  }
}
