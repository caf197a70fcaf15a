package dev.tilewright.cli;

import dev.tilewright.core.BadInputException;
import dev.tilewright.editor.shell.Editor;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.io.Names;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The program's entry point: runs a command, or opens the editor if there is none. */
@Command(
        name = "tilewright",
        description =
                "Paint what you mean, and let Wave Function Collapse fill in the tiles. With no command, opens the editor.",
        synopsisSubcommandLabel = "[COMMAND]",
        footerHeading = "%nExample:%n",
        footer = {
            "  tilewright generate overworld --size 64x48 --seed 7 -o map.png",
            "",
            "Exit codes: 0 done, 1 no map exists or none was found, 2 bad input or usage."
        })
public final class Main implements Callable<Integer> {
    static final int DONE = 0;
    static final int NO_MAP = 1;
    static final int BAD_INPUT = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            GenerateCommand.class, CheckCommand.class, LearnCommand.class, ExportCommand.class, EvolveCommand.class);

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A map, a tileset or a bundled name to open in the editor.")
    @Nullable
    String file;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of an error.")
    boolean debug;

    public static void main(String[] arguments) {
        for (String word : arguments.length == 0 ? List.of(Editor.FIRST_TILESET) : List.of(arguments)) {
            Sources.readAhead(word);
        }
        // No option needs these, and loading their classes slows the start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        Charset charset = Tty.charset();
        System.exit(run(
                new PrintWriter(new OutputStreamWriter(System.out, charset), true),
                new PrintWriter(new OutputStreamWriter(System.err, charset), true),
                arguments));
    }

    /** Runs a command line and returns its exit code. */
    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Main main = new Main();
        try {
            // With nothing to parse, the editor need not wait for picocli to start.
            return arguments.length == 0
                    ? main.call()
                    : main.parser(out, err, arguments[0]).execute(arguments);
        } catch (RuntimeException | OutOfMemoryError e) {
            return main.report(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private CommandLine parser(PrintWriter out, PrintWriter err, String firstWord) {
        CommandLine commandLine = new CommandLine(this);
        commandsFor(firstWord).forEach(commandLine::addSubcommand);
        return commandLine
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((fault, unused) -> misuse(fault, err))
                .setExecutionExceptionHandler((fault, command, parsed) -> report(fault, err));
    }

    /** Reading a command's annotations takes picocli a while, so it is given only those that may matter. */
    private static List<Class<?>> commandsFor(String firstWord) {
        for (Class<?> command : COMMANDS) {
            if (command.getAnnotation(Command.class).name().equals(firstWord)) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    private static int misuse(ParameterException fault, PrintWriter err) {
        // A mistyped command is taken for the editor's FILE, so picocli would blame the word after it.
        String first = fault.getCommandLine().getCommand() instanceof Main main ? main.file : null;
        if (first == null) {
            err.println(fault.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(fault, err);
        } else {
            err.println(Names.quote(first) + " is no command. Choose from "
                    + Names.list(fault.getCommandLine().getSubcommands().keySet()) + ".");
        }
        err.println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private int report(Throwable fault, PrintWriter err) {
        if (fault instanceof BadInputException || fault instanceof NoMapFound) {
            err.println(fault.getMessage());
        } else if (fault instanceof OutOfMemoryError) {
            err.println("Java ran out of memory. Give it more, as in 'java -Xmx4g -jar ...', or make the job smaller.");
        } else {
            err.println("Tilewright met a fault of its own: " + fault + ". Run it again with --debug for the details.");
        }
        if (debug) {
            fault.printStackTrace(err);
        }
        return fault instanceof NoMapFound ? NO_MAP : BAD_INPUT;
    }

    @Override
    public Integer call() {
        if (Editor.hasDisplay()) {
            Editor.launch(Optional.ofNullable(file));
            return DONE;
        }
        throw new BadInputException("""
                There is no display to open the editor on. Maps can be made without one:
                  java -jar target/tilewright.jar generate overworld -o map.png
                  mvn -q compile exec:java -Dexec.args="generate overworld -o map.png"
                See --help for more.""");
    }
}
