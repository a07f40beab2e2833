package stt.bench.internal.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import stt.bench.internal.output.Texts;
import stt.bench.internal.run.ExitStatus;
import stt.bench.internal.run.GuardedRun;
import stt.common.InvalidInputException;
import stt.common.NoAdmissibleModelException;
import stt.common.generator.Generator;
import stt.common.generator.Option;
import stt.common.generator.Options;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.mesh.Mesh;
import stt.common.mesh.QuadMesher;
import stt.common.problem.Problem;

/**
 * A generator that is another program. It is run as {@code COMMAND task.json result.json}, without a shell and in the
 * user's own working folder. Its options are whatever the user sets, and are passed on unchecked.
 *
 * @param command the program and its first arguments
 */
public record ExternalGenerator(String name, List<String> command) implements Generator {
    /** The exit status with which a program says that it found no model, as stt does. */
    private static final int NO_MODEL = ExitStatus.NO_MODEL;

    /** From the text of a command, in which quotes keep words together. */
    public static ExternalGenerator of(String name, String command) {
        return new ExternalGenerator(name, CommandWords.split(command));
    }

    @Override
    public String description() {
        return "The program " + String.join(" ", command);
    }

    @Override
    public List<Option<?>> options() {
        return List.of();
    }

    @Override
    public boolean takesAnyOption() {
        return true;
    }

    @Override
    public Solution generate(Problem problem, Options options, Progress progress) {
        Mesh mesh = QuadMesher.mesh(problem);
        progress.report("running " + command.get(0), 0);
        try (ExternalProcess process = new ExternalProcess()) {
            GuardedRun.watch(process);
            Path task = Files.writeString(process.file("task.json"), TaskFile.toJson(problem, options, mesh));
            Path result = process.file("result.json");
            int status = process.run(Stream.concat(command.stream(), Stream.of(task.toString(), result.toString()))
                    .toList());
            if (status == NO_MODEL) {
                throw new NoAdmissibleModelException("the program found no model" + process.lastOutput());
            }
            if (status != 0) {
                throw new ProgramFailure("the program ended with status " + status + process.lastOutput());
            }
            if (!Files.isRegularFile(result)) {
                throw new ProgramFailure("the program wrote no result to its second argument" + process.lastOutput());
            }
            progress.report("reading the result", 1);
            return read(result, problem, mesh, process);
        } catch (IOException failure) {
            throw new ProgramFailure("the program cannot be run: " + failure.getMessage());
        }
    }

    private static Solution read(Path result, Problem problem, Mesh mesh, ExternalProcess process) {
        ResultFile file;
        try {
            file = ResultFile.read(result, problem, mesh);
        } catch (InvalidInputException nonsense) {
            String fault = nonsense.faults().get(0).replace(result.toString(), "result.json");
            throw new ProgramFailure(Texts.shortened(fault, ExternalProcess.SHOWN / 2) + process.lastOutput());
        }
        return file.solution();
    }

    /** A fault of the program, so a place in stt's own code would mislead. */
    private static final class ProgramFailure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        ProgramFailure(String message) {
            super(message, null, false, false);
        }

        @Override
        @SuppressWarnings("OverrideThrowableToString") // A row's reason should not name this class.
        public String toString() {
            return String.valueOf(getMessage());
        }
    }
}
