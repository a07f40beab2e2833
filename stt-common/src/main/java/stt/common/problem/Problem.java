package stt.common.problem;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Thickness;
import stt.common.geometry.Zone;
import stt.common.reinforcement.BarCosts;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.BarStock;
import stt.common.reinforcement.Cage;
import stt.common.reinforcement.Reinforcement;

/** A plane region of reinforced concrete with its supports and loads. Immutable, and valid once built. */
public final class Problem {
    private final ProblemParts parts;
    private final List<LoadCase> loadCases;
    private final SpreadLoad.Structure structure;
    private final double meshSize;

    private Problem(ProblemParts given) {
        ProblemCheck.Checked checked = ProblemCheck.of(given);
        parts = checked.parts();
        loadCases = checked.loadCases();
        structure = checked.structure();
        meshSize = checked.meshSize();
    }

    /** Starts a problem in C30 concrete and 500 MPa steel under EC2. It needs an outline, a thickness and a load. */
    public static Builder builder() {
        return new Builder(new ProblemParts());
    }

    /** Starts a problem that is like this one. */
    public Builder toBuilder() {
        return new Builder(parts.copy());
    }

    /** The name, which is the user's text. */
    public String name() {
        return parts.name;
    }

    /** The corners of the outline: anticlockwise from the lowest, none repeated and none on a straight face. */
    public List<Point> outline() {
        return parts.outline;
    }

    /** The corners of each opening, listed in the same way. */
    public List<List<Point>> openings() {
        return parts.openings;
    }

    /** In mm. Where there are zones it is the least, so that a method which ignores them overrates no strength. */
    public double thickness() {
        return structure.thickness().least();
    }

    /** The thickness at each place, with the zones that give it. */
    public Thickness thicknesses() {
        return structure.thickness();
    }

    /** Plane stress unless the problem says otherwise. */
    public Plane plane() {
        return parts.plane;
    }

    /** The least distance from a free face to the axis of a tie, in mm. */
    public double axisDistance() {
        return region().axisDistance();
    }

    /** The clear cover to every bar, on every free face and on both sides, in mm. */
    public double cover() {
        return parts.cover;
    }

    /** The sizes of bar that may be used, if the problem names them. */
    public Optional<BarStock> stock() {
        return Optional.ofNullable(parts.stock);
    }

    /** The steel that is already there, as the plane sees it. */
    public Optional<Reinforcement> existing() {
        return Optional.ofNullable(parts.existing);
    }

    /** The same steel bar by bar, if it was given as a cage. */
    public Optional<Cage> existingCage() {
        return Optional.ofNullable(parts.existingCage);
    }

    /** The strength and stiffness of the concrete. */
    public Concrete concrete() {
        return parts.concrete;
    }

    /** The strength and stiffness of the bars. */
    public Steel steel() {
        return parts.steel;
    }

    /** Whether a crack-control mesh crosses the struts, as it does unless the problem says otherwise. */
    public boolean distributedReinforcement() {
        return parts.distributedReinforcement;
    }

    /** The code under which trusses are checked. */
    public DesignCode code() {
        return parts.code;
    }

    /** The partial factors that the problem overrides. */
    public Map<Factor, Double> factors() {
        return parts.factors;
    }

    /** Empty for a region whose loads balance each other. */
    public List<Support> supports() {
        return parts.supports;
    }

    /** The cases that are designed for: the sums of the combinations if there are any, and else the cases as given. */
    public List<LoadCase> loadCases() {
        return loadCases;
    }

    /** The load cases as given, before they are combined. */
    public List<LoadCase> givenLoadCases() {
        return parts.loadCases;
    }

    /** Empty if the load cases are designed for as given. */
    public List<Combination> combinations() {
        return parts.combinations;
    }

    /** They act in every load case, times its prestress factor. */
    public List<Tendon> tendons() {
        return parts.tendons;
    }

    /** The weight of the concrete in kN/m³, acting down in every case times its weight factor; 0 leaves self-weight out. */
    public double unitWeight() {
        return parts.unitWeight;
    }

    /** How far a design's redundant reaction may be from the elastic one, as a share of the load. */
    public double redistribution() {
        return parts.redistribution;
    }

    /** Option values by generator and option name, as plain JSON values. */
    public Map<String, Map<String, Object>> options() {
        return parts.options;
    }

    /** Present if the problem declares a corbel. */
    public Optional<Corbel> corbel() {
        return Optional.ofNullable(parts.corbel);
    }

    /** Whether the problem declares a deep beam. */
    public boolean deepBeam() {
        return parts.deepBeam;
    }

    /** Whether the problem declares that its bearings under nibs are dapped ends. */
    public boolean dappedEnd() {
        return parts.dappedEnd;
    }

    /** The weights by which the cage is chosen. */
    public BarCosts costs() {
        return parts.costs;
    }

    /** The ends that design may give to bars, besides straight ones and hooks. */
    public Set<BarEnd> ends() {
        return parts.ends;
    }

    /** Upright unless the problem says otherwise. */
    public Casting casting() {
        return parts.casting;
    }

    /** The density of the concrete without its bars in kg/m³, if the problem states it. */
    public OptionalDouble density() {
        return parts.density == null ? OptionalDouble.empty() : OptionalDouble.of(parts.density);
    }

    /** Whether the problem says that the bars have no ribs. */
    public boolean plainBars() {
        return parts.plainBars;
    }

    /** The side of a finite element, in mm. */
    public double meshSize() {
        return meshSize;
    }

    /** The concrete, with clamped edges and cuts counted as not free. */
    public Region region() {
        return structure.region();
    }

    SpreadLoad.Structure structure() {
        return structure;
    }

    /** What was mended or assumed in reading and building it, such as a load moved onto its face. Show these. */
    public List<String> notes() {
        return parts.notes;
    }

    /** The problem's own value of a partial factor, or else its code's. */
    public double factor(Factor factor) {
        return parts.factors.getOrDefault(factor, parts.code.factor(factor));
    }

    /** The design strength of the steel, φ fyk/γs, in MPa. */
    public double fyd() {
        return factor(parts.code.steelFactor()) * parts.steel.fyk() / factor(Factor.GAMMA_S);
    }

    /** The design strength of the concrete, φ αcc fck/γc, in MPa, before any reduction for cracking or brittleness. */
    public double fcd() {
        return factor(Factor.PHI) * factor(Factor.ALPHA_CC) * parts.concrete.fck() / factor(Factor.GAMMA_C);
    }

    /** Collects the parts of a problem. Each method sets what the problem's method of that name returns. */
    public static final class Builder {
        private final ProblemParts parts;

        private Builder(ProblemParts parts) {
            this.parts = parts;
        }

        /** Sets the name, by default "problem". */
        public Builder name(String value) {
            parts.name = value;
            return this;
        }

        /** Sets the corners of the concrete in mm, in either winding. */
        public Builder outline(List<Point> value) {
            parts.outline = List.copyOf(value);
            return this;
        }

        /** Sets the corners of each opening; by default there are none. */
        public Builder openings(List<List<Point>> value) {
            parts.openings = value.stream().map(List::copyOf).toList();
            return this;
        }

        /** Sets the thickness in mm, outside the zones. */
        public Builder thickness(double value) {
            parts.thickness = value;
            return this;
        }

        /** Sets the parts that have a thickness of their own, each over those before it; by default there are none. */
        public Builder zones(List<Zone> value) {
            parts.zones = List.copyOf(value);
            return this;
        }

        /** Sets plane stress, the default, or plane strain. */
        public Builder plane(Plane value) {
            parts.plane = value;
            return this;
        }

        /** Sets the least distance from a free face to a tie's axis; by default 25 mm more than the cover. */
        public Builder axisDistance(double value) {
            parts.axisDistance = value;
            return this;
        }

        /** Sets the clear cover to every bar; by default 25 mm. */
        public Builder cover(double value) {
            parts.cover = value;
            return this;
        }

        /** Sets the sizes of bar that may be used; null leaves them to the code's practice. */
        public Builder stock(@Nullable BarStock value) {
            parts.stock = value;
            return this;
        }

        /** Sets the steel that is already there; null for none. */
        public Builder existing(@Nullable Reinforcement value) {
            parts.existingCage = null;
            parts.existing = value == null ? null : value.asExisting();
            return this;
        }

        /** Sets the steel that is already there, bar by bar. */
        public Builder existingCage(Cage value) {
            parts.existingCage = new Cage(
                    value.bars().stream().map(bar -> bar.existingAt(at -> at)).toList());
            parts.existing = parts.existingCage.reinforcement();
            return this;
        }

        /** Sets the concrete, by default C30. */
        public Builder concrete(Concrete value) {
            parts.concrete = value;
            return this;
        }

        /** Sets the steel, by default of 500 MPa. */
        public Builder steel(Steel value) {
            parts.steel = value;
            return this;
        }

        /** Says whether a crack-control mesh crosses the struts, as it does by default. */
        public Builder distributedReinforcement(boolean value) {
            parts.distributedReinforcement = value;
            return this;
        }

        /** Sets the design code, by default EC2. */
        public Builder code(DesignCode value) {
            parts.code = value;
            return this;
        }

        /** Sets partial factors that replace the code's. */
        public Builder factors(Map<Factor, Double> value) {
            parts.factors = Collections.unmodifiableMap(new TreeMap<>(value));
            return this;
        }

        /** Sets the clamps and bearings. Without any, each load case must balance. */
        public Builder supports(List<Support> value) {
            parts.supports = List.copyOf(value);
            return this;
        }

        /** Sets the cases that are designed for, and so drops any combinations. */
        public Builder loadCases(List<LoadCase> value) {
            return loadCases(value, List.of());
        }

        /** Sets load cases, and the combinations of them that are designed for in their place. */
        public Builder loadCases(List<LoadCase> value, List<Combination> combined) {
            parts.loadCases = List.copyOf(value);
            parts.combinations = List.copyOf(combined);
            return this;
        }

        /** Sets the tendons; by default there are none. */
        public Builder tendons(List<Tendon> value) {
            parts.tendons = List.copyOf(value);
            return this;
        }

        /** Sets the weight of the concrete in kN/m³; by default it is left out. */
        public Builder unitWeight(double value) {
            parts.unitWeight = value;
            return this;
        }

        /** Sets how far a design's redundant reaction may be from the elastic one; by default 0.3 of the load. */
        public Builder redistribution(double value) {
            parts.redistribution = value;
            return this;
        }

        /** Sets option values by generator and option name. */
        public Builder options(Map<String, Map<String, Object>> value) {
            Map<String, Map<String, Object>> sorted = new TreeMap<>();
            value.forEach((generator, own) -> sorted.put(generator, Collections.unmodifiableMap(new TreeMap<>(own))));
            parts.options = Collections.unmodifiableMap(sorted);
            return this;
        }

        /** Declares a corbel, which gets its code's clauses for corbels; null declares none. */
        public Builder corbel(@Nullable Corbel value) {
            parts.corbel = value;
            return this;
        }

        /** Declares a deep beam, which gets its code's clauses for those. */
        public Builder deepBeam(boolean value) {
            parts.deepBeam = value;
            return this;
        }

        /** Declares dapped ends, which get their code's clauses for those. */
        public Builder dappedEnd(boolean value) {
            parts.dappedEnd = value;
            return this;
        }

        /** Sets the weights by which the cage is chosen. */
        public Builder costs(BarCosts value) {
            parts.costs = value;
            return this;
        }

        /** Sets the ends that design may give to bars, besides straight ones and hooks; by default loops, heads and plates. */
        public Builder ends(Set<BarEnd> value) {
            parts.ends = Set.copyOf(value);
            return this;
        }

        /** Sets how the region is cast; by default upright. */
        public Builder casting(Casting value) {
            parts.casting = value;
            return this;
        }

        /** Sets the density of the concrete in kg/m³. By default it follows the unit weight, or else is normal. */
        public Builder density(double value) {
            parts.density = value;
            return this;
        }

        /** Says that the bars have no ribs; by default they have. */
        public Builder plainBars(boolean value) {
            parts.plainBars = value;
            return this;
        }

        /** Sets the side of a finite element in mm; by default it gives about 3,000 elements. */
        public Builder meshSize(double value) {
            parts.meshSize = value;
            return this;
        }

        /** Sets the notes that go before those of building. */
        public Builder notes(List<String> value) {
            parts.notes = List.copyOf(value);
            return this;
        }

        /** Returns the problem, or throws {@link stt.common.InvalidInputException} with all that is wrong with it. */
        public Problem build() {
            return new Problem(parts);
        }
    }
}
