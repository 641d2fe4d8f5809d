package org.kcfa.cli.internal;

import org.kcfa.cli.internal.command.Arguments;
import org.kcfa.cli.internal.command.Command;
import org.kcfa.cli.internal.command.Completion;
import org.kcfa.cli.internal.command.ExitStatus;
import org.kcfa.cli.internal.command.Usage;
import org.kcfa.cli.internal.terminal.Console;

/** {@code kcfa completion}: a script with which a shell completes commands, options and SPECs. */
final class CompletionCommand implements Command {
  @Override
  public String name() {
    return "completion";
  }

  @Override
  public String summary() {
    return "Print a completion script for bash and zsh";
  }

  @Override
  public Usage usage() {
    return new Usage("", "Prints a script that makes Tab complete commands, options and analyses.")
        .example("kcfa completion", "Turn it on with: source <(kcfa completion)");
  }

  @Override
  public int run(Arguments arguments, Console console) {
    console.out().raw(Completion.script(Commands.all()));
    return ExitStatus.OK;
  }
}
