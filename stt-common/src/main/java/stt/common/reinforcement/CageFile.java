package stt.common.reinforcement;

import static stt.common.internal.text.JsonText.object;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.JsonText;
import stt.common.internal.text.SizeLimit;
import stt.common.internal.text.Source;

/**
 * Reads and writes cages. A wrong file is refused with an {@link stt.common.InvalidInputException} that holds every fault.
 *
 * <pre>{@code
 * {"format": 1, "bars": [{"mark": "1", "role": "main", "diameter": 16, "mandrels": [160], "ends": ["hooked", "headed"],
 *                         "path": [[100, 650, 135], [100, 1210, 135], [860, 1210, 135]], "existing": false}]}
 * }</pre>
 */
public final class CageFile {
    private CageFile() {}

    /**
     * Reads a file.
     *
     * @param file a cage
     * @return its bars
     */
    public static Cage read(Path file) {
        return read(Source.read(file, SizeLimit.DATA));
    }

    /**
     * Reads a text.
     *
     * @param text the contents of a cage's file
     * @param sourceName what messages call it
     * @return its bars
     */
    public static Cage parse(String text, String sourceName) {
        return read(Source.of(sourceName, text, SizeLimit.DATA));
    }

    /**
     * Writes a text.
     *
     * @param cage the bars
     * @return the contents of a file that reads back as the same cage
     */
    public static String toJson(Cage cage) {
        return JsonText.of(plain(cage));
    }

    /**
     * The same file as maps, lists and numbers, to stand within another.
     *
     * @param cage the bars
     * @return its keys and their values
     */
    public static Map<String, Object> plain(Cage cage) {
        Map<String, Object> file = ReinforcementFile.head(cage.reinforcement());
        file.put("bars", cage.bars().stream().map(CageFile::written).toList());
        return file;
    }

    private static Map<String, Object> written(Cage.Bar bar) {
        Map<String, Object> entry =
                object("mark", bar.mark(), "role", bar.role().key(), "diameter", bar.diameter());
        entry.put(
                "path",
                bar.path().stream()
                        .map(corner -> List.of(corner.at().x(), corner.at().y(), corner.z()))
                        .toList());
        entry.put("mandrels", bar.mandrels());
        entry.put("ends", List.of(bar.start().key(), bar.end().key()));
        if (bar.fyk() > 0) {
            entry.put("fyk", bar.fyk());
        }
        entry.put("existing", bar.existing());
        return entry;
    }

    private static Cage read(Source source) {
        JsonField root = JsonField.root(source, SizeLimit.DATA);
        Cage cage = new SteelReader(root).cage();
        root.faults().refuseIfAny();
        return cage;
    }
}
