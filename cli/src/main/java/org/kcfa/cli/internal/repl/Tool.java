package org.kcfa.cli.internal.repl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.kcfa.cfa.internal.Spec;
import org.kcfa.cli.internal.command.AnalysisOptions;
import org.kcfa.cli.internal.command.Arguments;
import org.kcfa.cli.internal.command.Command;
import org.kcfa.cli.internal.command.CommandException;
import org.kcfa.cli.internal.command.Destination;
import org.kcfa.cli.internal.command.Option;
import org.kcfa.cli.internal.command.Parser;
import org.kcfa.cli.internal.command.Usage;
import org.kcfa.cli.internal.terminal.Console;
import org.kcfa.cps.internal.Compiled;
import org.kcfa.cps.internal.ir.CpsProgram;
import org.kcfa.reader.internal.ReadOptions;
import org.kcfa.reader.internal.Source;

/** A command of the command line, as the REPL runs it: on the accumulated program. */
record Tool(Repl repl, Command command, Usage usage) {
  Tool(Repl repl, Command command) {
    this(repl, command, command.usage());
  }

  /** Parses options, and takes any number of operands. */
  Arguments parse(List<String> words) {
    return Parser.parse(new Usage("[WORD]...", "").with(usage.options()), words);
  }

  /** Returns arguments with one more option, unless the command has no such option. */
  Arguments with(Arguments arguments, String name, String value) {
    List<Arguments.Setting> settings = new ArrayList<>(arguments.settings());
    Option option = usage.option(name);
    if (option != null) {
      settings.add(new Arguments.Setting(option, value));
    }
    return new Arguments(settings, arguments.operands());
  }

  /** Adds the analysis that {@code :use} chose, unless the arguments name one. */
  Arguments withAnalysis(Arguments arguments) {
    Spec spec = repl.desk().spec;
    return spec == null || !AnalysisOptions.specs(arguments).isEmpty()
        ? arguments
        : with(arguments, "-a", spec.toString());
  }

  /** Takes each operand as the value of an option. */
  Arguments operandsAs(String name, Arguments arguments, UnaryOperator<String> value) {
    Arguments result = new Arguments(arguments.settings(), List.of());
    for (String operand : arguments.operands()) {
      result = with(result, name, value.apply(operand));
    }
    return result;
  }

  boolean takesProgram() {
    return usage.operands().startsWith("FILE");
  }

  /** Runs a command that takes no operand but the program. */
  void run(Arguments arguments) {
    refuseOperands(arguments);
    if (takesProgram()) {
      run(arguments, repl.screen().console().offering(repl.desk().program()));
    } else {
      command.run(arguments, repl.screen().console());
    }
  }

  static void refuseOperands(Arguments arguments) {
    if (!arguments.operands().isEmpty()) {
      String word = arguments.operands().get(0);
      throw CommandException.usage(
          "unexpected '" + word + "'; an analysis is chosen with -a SPEC or -k N");
    }
  }

  /** Runs on the program that a console offers. The operands are those after FILE. */
  void run(Arguments arguments, Console console) {
    ReadOptions reading = repl.desk().workspace.options();
    Arguments full = reading.foldCase() ? with(arguments, "--fold-case", "") : arguments;
    for (Path folder : reading.searchPath()) {
      full = with(full, "-I", folder.toString());
    }
    List<String> operands = new ArrayList<>(List.of("-"));
    operands.addAll(arguments.operands());
    command.run(new Arguments(full.settings(), operands), console);
    String file = arguments.value(Destination.OUTPUT);
    if (file != null && !file.equals("-")) {
      repl.screen().remark("wrote " + file);
    }
  }

  /** Returns the program in CPS. Its warnings are left to the commands that report on all of it. */
  CpsProgram compile() {
    List<Source> sources = List.of(repl.desk().program());
    return repl.screen()
        .console()
        .during("reading the program", () -> Compiled.of(sources, repl.desk().workspace.options()))
        .program();
  }
}
