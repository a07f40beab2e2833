package stt.bench.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import stt.bench.internal.output.OutputException;
import stt.bench.internal.output.ScheduleTable;
import stt.bench.internal.output.WholeFile;
import stt.bench.internal.run.DesignRun;
import stt.bench.internal.run.Status;
import stt.common.InvalidInputException;
import stt.common.capacity.CapacityFile;
import stt.common.internal.text.SizeLimit;
import stt.common.internal.text.Source;
import stt.common.io.ModelFile;
import stt.common.model.Model;
import stt.common.reinforcement.CageFile;
import stt.common.reinforcement.ReinforcementFile;

/**
 * The finished runs in an output folder, each in {@code runs/KEY}. A run is finished once its {@code run.json} is there,
 * which is written last and appears whole. So a kill can lose only unfinished work, and processes need no locks.
 */
public final class RunStore {
    private final Path root;
    private final Consumer<String> notices;

    /** Throws {@link OutputException} at once if the folder cannot be written. */
    public RunStore(Path root, Consumer<String> notices) {
        this.root = root;
        this.notices = notices;
        try {
            Path runs = root.resolve("runs");
            if (!Files.isDirectory(runs)) {
                Files.createDirectories(runs);
            }
            if (!Files.isWritable(runs)) {
                throw new AccessDeniedException(runs.toString());
            }
        } catch (IOException failure) {
            throw new OutputException(root, failure);
        }
    }

    /** The name of a run's model within the output folder. */
    static String model(String key) {
        return "runs/" + key + "/model.json";
    }

    /** The folder of a run's design within the output folder. */
    static String design(String key) {
        return "runs/" + key + "/design";
    }

    /** Empty if the run is not finished, or if what was kept of it is damaged. */
    Optional<RunRecord> find(String key) {
        if (!Files.exists(record(key))) {
            return Optional.empty();
        }
        try {
            RunRecord result = RunRecord.read(Source.read(record(key), SizeLimit.DATA));
            if (result.status() != Status.OK || Files.exists(root.resolve(model(key)))) {
                return Optional.of(result);
            }
            notices.accept(root.resolve(model(key)) + " is missing, so its run is made again");
        } catch (InvalidInputException damaged) {
            notices.accept(record(key) + " is damaged, so its run is made again");
        }
        return Optional.empty();
    }

    void keep(String key, StudyRun run, RunRecord result, Optional<Model> model, Optional<DesignRun> design) {
        model.ifPresent(made -> write(model(key), ModelFile.toJson(made)));
        design.flatMap(stages -> stages.design().value()).ifPresent(found -> {
            write(design(key) + "/model.json", ModelFile.toJson(found.model()));
            write(design(key) + "/cage.json", CageFile.toJson(found.schedule().cage()));
            write(
                    design(key) + "/reinforcement.json",
                    ReinforcementFile.toJson(found.schedule().reinforcement()));
            write(
                    design(key) + "/schedule.csv",
                    ScheduleTable.of(found.schedule()).csv());
        });
        design.flatMap(DesignRun::capacity)
                .ifPresent(capacity -> write(design(key) + "/capacity.json", CapacityFile.toJson(capacity)));
        WholeFile.write(record(key), result.toJson(run.label()).getBytes(UTF_8));
    }

    private void write(String name, String text) {
        WholeFile.write(root.resolve(name), text.getBytes(UTF_8));
    }

    private Path record(String key) {
        return root.resolve("runs").resolve(key).resolve("run.json");
    }
}
