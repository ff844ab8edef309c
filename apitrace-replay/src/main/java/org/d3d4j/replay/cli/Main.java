package org.d3d4j.replay.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import org.d3d4j.D3DException;
import org.d3d4j.replay.trace.TraceException;
import org.d3d4j.spi.TextFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The {@code d3d4j} command. It builds only the subcommand that is asked for, so that it starts quickly. */
public final class Main {
    private static final List<String> BUILT_IN =
            List.of("replay", "dump", "stats", "compare", "explain", "report", "info");

    private Main() {}

    private static @Nullable Subcommand builtIn(String name) {
        return switch (name) {
            case "replay" -> new ReplayCommand();
            case "dump" -> new DumpCommand();
            case "stats" -> new StatsCommand();
            case "compare" -> new CompareCommand();
            case "explain" -> new ExplainCommand();
            case "report" -> new ReportCommand();
            case "info" -> new InfoCommand();
            default -> null;
        };
    }

    public static void main(String[] arguments) {
        // picocli would load the classes of these types to register converters that no option needs.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        Terminal terminal =
                new Terminal(new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), true);
        System.exit(run(arguments, terminal));
    }

    /** Runs a command inside this process and returns its exit status. */
    public static int run(String[] arguments, OutputStream out, OutputStream err) {
        return run(arguments, new Terminal(out, err, false));
    }

    private static int run(String[] arguments, Terminal terminal) {
        TerminalLoggers.sendTo(terminal);
        try {
            int status = dispatch(arguments, terminal);
            terminal.out().flush();
            if (!terminal.isPipeClosed()) {
                terminal.flush();
            }
            return status;
        } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError e) {
            if (!terminal.isPipeClosed()) {
                terminal.error(describe(e));
            }
            if (Boolean.getBoolean("d3d4j.stacktrace")) {
                e.printStackTrace(System.err);
            }
            return Subcommand.FAILED;
        } finally {
            TerminalLoggers.sendTo(null);
        }
    }

    /** The one line for whatever ended a command. */
    static String describe(Throwable failure) {
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return describe(unchecked.getCause());
        } else if (failure instanceof ParameterException usage) {
            return usage.getMessage() + "; see d3d4j " + usage.getCommandLine().getCommandName() + " --help";
        } else if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": no such file or folder";
        } else if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied";
        } else if (failure instanceof OutOfMemoryError) {
            return "out of memory (" + failure.getMessage() + "); raise the limit with -Xmx in JAVA_OPTS";
        }
        boolean expected = failure instanceof IOException
                || failure instanceof TraceException
                || failure instanceof D3DException
                || failure instanceof IllegalArgumentException;
        return expected && failure.getMessage() != null
                ? failure.getMessage()
                : "internal error: " + failure + " (JAVA_OPTS=-Dd3d4j.stacktrace=true shows where)";
    }

    private static int dispatch(String[] arguments, Terminal terminal) throws IOException {
        String name = arguments.length == 0 ? "" : arguments[0];
        if (name.equals("--version") || name.equals("-V")) {
            String version = Main.class.getPackage().getImplementationVersion();
            terminal.println("d3d4j " + (version == null ? "(unpackaged)" : version));
            return Subcommand.DONE;
        }
        if (name.equals("help") && arguments.length > 1) {
            return dispatch(new String[] {arguments[1], "--help"}, terminal);
        }
        if (name.equals("--help") || name.equals("-h") || name.equals("help")) {
            printOverview(terminal);
            return Subcommand.DONE;
        }
        Subcommand plain = name.equals("replay")
                ? ReplayCommand.ofPlain(Arrays.copyOfRange(arguments, 1, arguments.length))
                : null;
        if (plain != null) {
            return plain.run(terminal);
        }
        Subcommand command = find(name);
        if (command == null) {
            String problem = name.isEmpty() ? "no command given" : "unknown command " + TextFiles.quote(name);
            throw new IllegalArgumentException(problem + "; see d3d4j --help");
        }
        CommandLine line = new CommandLine(command).setExpandAtFiles(false);
        line.setCaseInsensitiveEnumValuesAllowed(true).setOverwrittenOptionsAllowed(true);
        if (line.getCommandSpec().findOption("--help") == null) {
            line.getCommandSpec()
                    .addOption(OptionSpec.builder("-h", "--help")
                            .usageHelp(true)
                            .description("Show this help.")
                            .build());
        }
        line.parseArgs(attachOptionalValues(Arrays.copyOfRange(arguments, 1, arguments.length), line));
        if (line.isUsageHelpRequested()) {
            line.getCommandSpec().name("d3d4j " + name);
            terminal.out().print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Subcommand.DONE;
        }
        return command.run(terminal);
    }

    /** As with getopt, an optional value must follow an equals sign: {@code --loop a.trace} loops that trace. */
    private static String[] attachOptionalValues(String[] arguments, CommandLine line) {
        for (int i = 0; i < arguments.length && !arguments[i].equals("--"); i++) {
            OptionSpec option = line.getCommandSpec().optionsMap().get(arguments[i]);
            if (option != null
                    && option.arity().min() == 0
                    && option.arity().max() == 1
                    && !option.fallbackValue().isEmpty()) {
                arguments[i] += "=" + option.fallbackValue();
            }
        }
        return arguments;
    }

    private static @Nullable Subcommand find(String name) {
        Subcommand own = builtIn(name);
        if (own != null) {
            return own;
        }
        for (Subcommand command : ServiceLoader.load(Subcommand.class)) {
            if (command.getClass().getAnnotation(Command.class).name().equals(name)) {
                return command;
            }
        }
        return null;
    }

    private static void printOverview(Terminal terminal) {
        List<@Nullable Subcommand> commands = new ArrayList<>();
        BUILT_IN.forEach(name -> commands.add(builtIn(name)));
        ServiceLoader.load(Subcommand.class).forEach(commands::add);
        terminal.out().print("Usage: d3d4j COMMAND [OPTIONS]\nDirect3D 8 and 9 for the JVM.\n\nCommands:\n");
        for (Subcommand command : commands) {
            if (command != null) {
                Command about = command.getClass().getAnnotation(Command.class);
                String[] summary = about.header().length > 0 ? about.header() : about.description();
                terminal.println(String.format("  %-9s %s", about.name(), summary.length > 0 ? summary[0] : ""));
            }
        }
        terminal.out().print("""

                Examples:
                  d3d4j sample texture-ops -o ops.png      draw a sheet of all texture operations
                  d3d4j replay game.trace                  play a capture in a window
                  d3d4j replay -s frame- game.trace        write every frame as a PNG
                  d3d4j dump --calls=frame game.trace      list the calls that end a frame

                d3d4j COMMAND --help lists the options of a command, and d3d4j --version the version.
                Exit status: 0 done; 1 differences found; 2 bad usage, unreadable input or no OpenGL.
                """);
    }
}
