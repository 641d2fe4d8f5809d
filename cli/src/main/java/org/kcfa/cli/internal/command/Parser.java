package org.kcfa.cli.internal.command;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.kcfa.reader.internal.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line with picocli's programmatic API; its annotations are twice as slow. */
public final class Parser {
  /** Every command takes this. */
  public static final Option HELP = Option.flag("-h --help", "Show this help.");

  private Parser() {}

  /** Returns the arguments, checked against the usage unless they ask for help. */
  public static Arguments parse(Usage usage, List<String> words) {
    Arguments arguments = read(usage, words);
    if (!arguments.has(HELP)) {
      usage.checkOperands(arguments.operands());
      for (Arguments.Setting setting : arguments.settings()) {
        checkChoice(setting.option(), setting.value());
      }
    }
    return arguments;
  }

  private static Arguments read(Usage usage, List<String> words) {
    CommandSpec spec = spec(usage);
    ParseResult parsed;
    try {
      parsed = new CommandLine(spec).parseArgs(words.toArray(new String[0]));
    } catch (ParameterException e) {
      throw CommandException.usage(explain(e, spec));
    }
    List<Arguments.Setting> settings = new ArrayList<>();
    Map<Option, Iterator<String>> values = new HashMap<>();
    for (OptionSpec matched : parsed.matchedOptions()) {
      Option option = (Option) matched.userObject();
      values.putIfAbsent(option, matched.originalStringValues().iterator());
      String value = option.label() == null ? "" : requireNonNull(values.get(option)).next();
      settings.add(new Arguments.Setting(option, value));
    }
    return new Arguments(settings, spec.positionalParameters().get(0).originalStringValues());
  }

  static CommandSpec spec(Usage usage) {
    CommandSpec spec = CommandSpec.create();
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
    for (Option option : usage.options()) {
      spec.addOption(spec(option));
    }
    spec.addOption(spec(HELP));
    return spec.addPositional(
        PositionalParamSpec.builder().type(String[].class).arity("0..*").build());
  }

  private static OptionSpec spec(Option option) {
    OptionSpec.Builder builder =
        OptionSpec.builder(option.names().toArray(new String[0])).userObject(option);
    if (option.label() == null) {
      return builder.type(boolean.class).arity("0").build();
    }
    if (!option.choices().isEmpty()) {
      builder.completionCandidates(option.choices());
    }
    return builder.type(String.class).paramLabel(option.label()).build();
  }

  private static String explain(ParameterException e, CommandSpec spec) {
    if (e instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      String name = unmatched.getUnmatched().get(0).split("=", 2)[0];
      return "unknown option '" + name + "'" + suggestion(name, spec.optionsMap().keySet());
    }
    if (e instanceof MissingParameterException missing
        && missing.getMissing().get(0) instanceof OptionSpec option) {
      return option.names()[0] + " needs a value: " + option.paramLabel();
    }
    return String.valueOf(e.getMessage());
  }

  private static void checkChoice(Option option, String value) {
    List<String> choices = option.choices();
    if (!choices.isEmpty() && !choices.contains(value)) {
      throw CommandException.usage(
          option.name()
              + " is one of "
              + String.join(", ", choices)
              + ", not '"
              + value
              + "'"
              + suggestion(value, choices));
    }
  }

  /** Returns the end of a message that offers the nearest candidate, or nothing. */
  public static String suggestion(String word, Iterable<String> candidates) {
    String nearest = Spelling.nearest(word, candidates);
    return nearest == null ? "" : "; did you mean '" + nearest + "'?";
  }
}
