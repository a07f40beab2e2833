package stt.common.problem;

import java.util.List;

/**
 * Actions that act together.
 *
 * @param name by which forces and reactions are listed
 * @param loads point loads and loads on pads
 * @param sections forces on cut faces
 * @param lineLoads loads along lines
 * @param weightFactor multiplies the problem's self-weight in this case
 * @param prestressFactor multiplies the force of the problem's tendons in this case
 */
public record LoadCase(
        String name,
        List<Load> loads,
        List<SectionForce> sections,
        List<LineLoad> lineLoads,
        double weightFactor,
        double prestressFactor) {
    /** Copies the lists. */
    public LoadCase {
        loads = List.copyOf(loads);
        sections = List.copyOf(sections);
        lineLoads = List.copyOf(lineLoads);
    }

    /** A case in which self-weight and prestress act as the problem gives them. */
    public LoadCase(String name, List<Load> loads, List<SectionForce> sections, List<LineLoad> lineLoads) {
        this(name, loads, sections, lineLoads, 1, 1);
    }

    /** A case without line loads. */
    public LoadCase(String name, List<Load> loads, List<SectionForce> sections) {
        this(name, loads, sections, List.of());
    }

    /** A case without section forces or line loads. */
    public LoadCase(String name, List<Load> loads) {
        this(name, loads, List.of());
    }

    /** A case of this name, with these factors on self-weight and prestress, but with other actions. */
    public LoadCase with(List<Load> otherLoads, List<SectionForce> otherSections, List<LineLoad> otherLineLoads) {
        return new LoadCase(name, otherLoads, otherSections, otherLineLoads, weightFactor, prestressFactor);
    }

    /** This case with every action multiplied: constant ones, self-weight and prestress too. */
    public LoadCase times(double factor) {
        return new LoadCase(
                name,
                loads.stream()
                        .map(load -> load.withForce(load.force().times(factor)))
                        .toList(),
                sections.stream()
                        .map(section -> new SectionForce(
                                section.face(),
                                factor * section.normal(),
                                factor * section.shear(),
                                factor * section.moment(),
                                section.strutAngle(),
                                section.constant()))
                        .toList(),
                lineLoads.stream().map(load -> load.times(factor)).toList(),
                factor * weightFactor,
                factor * prestressFactor);
    }
}
