package stt.bench.internal.template;

import static stt.common.internal.text.JsonText.object;

import java.util.List;
import java.util.Map;
import stt.common.geometry.Point;
import stt.common.internal.text.Unit;

/** A family of problems with a few numbers for parameters. Materials and the like are set by their paths instead. */
public abstract class Template {
    static final Parameter AXIS_DISTANCE = length("axisDistance", 50, "from a free face to the axis of a tie");

    private final String name;
    private final List<Parameter> parameters;

    Template(String name, List<Parameter> parameters) {
        this.name = name;
        this.parameters = parameters;
    }

    /** The built-in templates. */
    public static List<Template> all() {
        return List.of(new CorbelTemplate(), new DeepBeamTemplate(), new DappedEndTemplate());
    }

    public final String name() {
        return name;
    }

    public final List<Parameter> parameters() {
        return parameters;
    }

    /** The keys of its problem file, as plain JSON values and points. */
    abstract Map<String, Object> file(ParameterValues values);

    static Parameter length(String name, double value, String help) {
        return new Parameter(name, Unit.MM, value, help);
    }

    static Parameter load(double value) {
        return new Parameter("load", Unit.KN, value, "the design load V, downwards");
    }

    static Parameter horizontalRatio(double value) {
        return new Parameter("horizontalRatio", Unit.ONE, value, "H/V, with H to the right");
    }

    static Map<String, Object> bearing(double x, double y, double width, String fix) {
        return object("at", ParameterValues.point(x, y), "width", width, "fix", fix);
    }

    /** What all templates share: one load on a pad, in C30 concrete with 500 MPa steel. */
    static Map<String, Object> loaded(List<Point> outline, Point at, double width, double load, double ratio) {
        return loaded(outline, List.of(padLoad(at, width, load, ratio)));
    }

    static Map<String, Object> padLoad(Point at, double width, double load, double ratio) {
        return object("at", at, "width", width, "fx", ParameterValues.rounded(ratio * load), "fy", -load);
    }

    static Map<String, Object> loaded(List<Point> outline, List<Object> loads) {
        Map<String, Object> file =
                object("outline", outline, "concrete", object("fck", 30), "steel", object("fyk", 500));
        file.put("loadCases", List.of(object("name", "ULS", "loads", loads)));
        return file;
    }
}
