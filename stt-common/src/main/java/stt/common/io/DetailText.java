package stt.common.io;

import static stt.common.internal.text.JsonText.object;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stt.common.Numbers;
import stt.common.internal.Spelling;
import stt.common.internal.text.Faults;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.NumberText;
import stt.common.internal.text.Unit;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.BarStock;
import stt.common.reinforcement.SteelReader;
import stt.common.truss.Detailing.Detail;
import stt.common.truss.Detailing.GivenBars;

/** What a truss file says of a member's bars and their ends. */
final class DetailText {
    /** Such as 4x25, 4 Ø 25 or 4 x 1.128 in. */
    private static final Pattern BARS = Pattern.compile("(?iu)(\\d{1,9}) *[x×*øØ⌀∅φϕΦ] *(\\d.*)");

    /** Such as 6 #8, 6-#8, (6) #8 or 6 No. 8. */
    private static final Pattern US_BARS =
            Pattern.compile("(?iu)\\(?(\\d{1,9})\\)? *[x×*–-]? *(?:#|no\\.?) *(\\d{1,3})");

    /** Diameters beyond these, in mm, are in another unit. */
    private static final double THINNEST = 3;

    private static final double THICKEST = 80;
    private static final int MOST_BARS = 1000;

    /** The nouns that people write for the ends. */
    private static final Map<String, BarEnd> NOUNS = Map.of(
            "hook",
            BarEnd.HOOKED,
            "loop",
            BarEnd.LOOPED,
            "head",
            BarEnd.HEADED,
            "plate",
            BarEnd.PLATED,
            "weld",
            BarEnd.WELDED);

    private DetailText() {}

    /** From the keys of a member in JSON. */
    static Detail read(JsonField.Members member, Unit length) {
        JsonField both = member.get("ends");
        if (both.isGiven()
                && (member.get("fromEnd").isGiven() || member.get("toEnd").isGiven())) {
            both.fault("is given beside fromEnd or toEnd; keep one or the other");
        }
        return new Detail(
                bars(member.get("bars"), length),
                bars(member.get("compressionBars"), length),
                end(both.isGiven() ? both : member.get("fromEnd")),
                end(both.isGiven() ? both : member.get("toEnd")));
    }

    /** The keys of a member for what is said of it. */
    static Map<String, Object> plain(Detail detail) {
        Map<String, Object> plain = object();
        Optional.ofNullable(detail.bars()).ifPresent(bars -> plain.put("bars", plain(bars)));
        Optional.ofNullable(detail.compressionBars()).ifPresent(bars -> plain.put("compressionBars", plain(bars)));
        Optional.ofNullable(detail.fromEnd()).ifPresent(end -> plain.put("fromEnd", end.key()));
        Optional.ofNullable(detail.toEnd()).ifPresent(end -> plain.put("toEnd", end.key()));
        return plain;
    }

    /**
     * From a text such as 4x25, 6 #8 or 4x25 + 2x20. A diameter is in mm unless it names a unit. Null if the text is empty
     * or wrong.
     */
    static @Nullable GivenBars bars(String text, Consumer<String> fault) {
        if (text.isBlank()) {
            return null;
        }
        List<GivenBars> groups = new ArrayList<>();
        for (String term : Normalizer.normalize(text, Normalizer.Form.NFKC).split("\\+", -1)) {
            GivenBars group = group(term.strip(), fault);
            if (group == null) {
                return null;
            }
            groups.add(group);
        }
        return sum(groups, fault);
    }

    private static @Nullable GivenBars sum(List<GivenBars> groups, Consumer<String> fault) {
        long total = groups.stream().mapToLong(GivenBars::count).sum();
        if (total < 1 || total > MOST_BARS) {
            fault.accept("expected from 1 to " + MOST_BARS + " bars, but found " + total);
            return null;
        }
        Map<Double, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
        groups.forEach(group -> counts.merge(group.diameter(), group.count(), Integer::sum));
        List<GivenBars> sorted = counts.entrySet().stream()
                .map(size -> new GivenBars(size.getValue(), size.getKey()))
                .toList();
        return new GivenBars(sorted.get(0).count(), sorted.get(0).diameter(), sorted.subList(1, sorted.size()));
    }

    private static @Nullable GivenBars group(String text, Consumer<String> fault) {
        Matcher us = US_BARS.matcher(text);
        if (us.matches()) {
            Optional<Double> size = BarStock.usDiameter(Integer.parseInt(us.group(2)));
            if (size.isEmpty()) {
                fault.accept("expected a US bar from #3 to #11, #14 or #18, but found " + Faults.quote(text));
                return null;
            }
            return checked(Integer.parseInt(us.group(1)), size.get(), fault);
        }
        Matcher parts = BARS.matcher(text);
        Optional<Double> diameter = (parts.matches() ? NumberText.of(parts.group(2)) : Optional.<NumberText>empty())
                .flatMap(number -> number.unit(Unit.MM).flatMap(unit -> number.with(
                                number.digits().contains(",") ? NumberText.Mark.COMMA : NumberText.Mark.POINT)
                        .map(unit::convert)));
        if (diameter.isPresent()) {
            return checked(Integer.parseInt(parts.group(1)), diameter.get(), fault);
        }
        fault.accept("expected a number of bars and their diameter, such as 4x25, 6 #8 or 4x25 + 2x20, but found "
                + Faults.quote(text));
        return null;
    }

    /** Null if the text is empty or wrong. */
    static @Nullable BarEnd end(String text, Consumer<String> fault) {
        BarEnd end = Arrays.stream(BarEnd.values())
                .filter(known -> known.key().equals(JsonField.bare(text)))
                .findFirst()
                .orElse(NOUNS.get(JsonField.bare(text)));
        if (end == null && !text.isBlank()) {
            List<String> known = Arrays.stream(BarEnd.values()).map(BarEnd::key).toList();
            fault.accept("unknown value " + Faults.quote(text) + Spelling.hint(Faults.shorten(text), known));
        }
        return end;
    }

    private static @Nullable BarEnd end(JsonField field) {
        return field.isGiven() ? end(field.text(), field::fault) : null;
    }

    private static @Nullable GivenBars bars(JsonField field, Unit length) {
        if (field.isList()) {
            List<GivenBars> groups = field.items().stream()
                    .map(item -> bars(item, length))
                    .flatMap(Stream::ofNullable)
                    .flatMap(bars -> bars.groups().stream())
                    .toList();
            return field.isFaulty() ? null : sum(groups, field::fault);
        }
        if (!field.isObject()) {
            return field.isGiven() ? bars(field.text(), field::fault) : null;
        }
        JsonField.Members bars = field.object("count", "diameter");
        int count = bars.get("count").integer();
        double diameter = SteelReader.size(bars.get("diameter"), length);
        return field.isFaulty() ? null : checked(count, diameter, field::fault);
    }

    private static @Nullable GivenBars checked(int count, double diameter, Consumer<String> fault) {
        if (count < 1 || count > MOST_BARS) {
            fault.accept("expected from 1 to " + MOST_BARS + " bars, but found " + count);
        } else if (!(diameter >= THINNEST && diameter <= THICKEST)) {
            fault.accept("expected a diameter from " + Numbers.brief(THINNEST) + " to " + Numbers.brief(THICKEST)
                    + " mm, but found " + Numbers.brief(diameter) + " mm; check its unit");
        } else {
            return new GivenBars(count, diameter);
        }
        return null;
    }

    private static Object plain(GivenBars bars) {
        List<Map<String, Object>> groups = bars.groups().stream()
                .map(group -> object("count", group.count(), "diameter", group.diameter()))
                .toList();
        return groups.size() == 1 ? groups.get(0) : groups;
    }
}
