package stt.common.reinforcement;

import static stt.common.internal.text.JsonText.object;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.JsonText;
import stt.common.internal.text.SizeLimit;
import stt.common.internal.text.Source;
import stt.common.reinforcement.Reinforcement.Bar;

/**
 * Reads and writes reinforcement files. A cage is read as the plane sees it. A wrong file is refused with an {@link
 * stt.common.InvalidInputException} that holds every fault.
 *
 * <pre>{@code
 * {"format": 1,
 *  "bars": [{"path": [[35, 100], [3965, 100]], "area": 1473, "diameter": 25, "ends": ["hooked", "straight"]}],
 *  "mesh": {"x": 300, "y": 300}}
 * }</pre>
 *
 * <p>{@code diameter} and {@code ends} may be left out. The diameter is then unknown and the ends are straight, which
 * is the weakest kind. One word for {@code ends} stands for both. A file is in mm unless it has {@code units}.
 */
public final class ReinforcementFile {
    private ReinforcementFile() {}

    /**
     * Reads a file.
     *
     * @param file a reinforcement file
     * @return its bars and mesh
     */
    public static Reinforcement read(Path file) {
        return read(file, note -> {});
    }

    /**
     * Reads a file, and tells what had to be guessed, such as its encoding.
     *
     * @param file a reinforcement file
     * @param notes hears each guess
     * @return its bars and mesh
     */
    public static Reinforcement read(Path file, Consumer<String> notes) {
        Source source = Source.read(file, SizeLimit.DATA);
        source.notes().forEach(notes);
        return read(source);
    }

    /**
     * Reads a text.
     *
     * @param text the contents of a reinforcement file
     * @param sourceName what messages call it
     * @return its bars and mesh
     */
    public static Reinforcement parse(String text, String sourceName) {
        return read(Source.of(sourceName, text, SizeLimit.DATA));
    }

    /**
     * Writes a text.
     *
     * @param steel the bars and mesh
     * @return the contents of a file that reads back as the same reinforcement
     */
    public static String toJson(Reinforcement steel) {
        return JsonText.of(plain(steel));
    }

    /**
     * The same file as maps, lists and numbers, to stand within another.
     *
     * @param steel the bars and mesh
     * @return its keys and their values
     */
    public static Map<String, Object> plain(Reinforcement steel) {
        Map<String, Object> file = head(steel);
        file.put("bars", steel.bars().stream().map(ReinforcementFile::written).toList());
        file.put("mesh", object("x", steel.meshX(), "y", steel.meshY()));
        return file;
    }

    /** The keys that go before the bars. */
    static Map<String, Object> head(Reinforcement steel) {
        Map<String, Object> file = object("format", JsonField.FORMAT);
        if (!SteelReader.isUsual(steel)) {
            file.put(SteelReader.CONFIRMATION, true);
        }
        return file;
    }

    private static Map<String, Object> written(Bar bar) {
        Map<String, Object> entry = object("path", bar.path(), "area", bar.area());
        if (bar.diameter() > 0) {
            entry.put("diameter", bar.diameter());
        }
        entry.put("ends", List.of(bar.start().key(), bar.end().key()));
        if (bar.fyk() > 0) {
            entry.put("fyk", bar.fyk());
        }
        if (bar.existing()) {
            entry.put("existing", true);
        }
        return entry;
    }

    private static Reinforcement read(Source source) {
        JsonField root = JsonField.root(source, SizeLimit.DATA);
        Reinforcement steel = new SteelReader(root).reinforcement();
        root.faults().refuseIfAny();
        return steel;
    }
}
