package stt.common.design;

import stt.common.model.Model;

/**
 * What the existing steel of a problem carries under its code.
 *
 * @param loadFactor the greatest factor on the loads that are not constant at which a truss was found that passes. It is 0
 *     if none was found.
 * @param model that truss under the problem's own loads, with {@code loadFactor} among its metrics
 * @param atLimit the same truss under the loads times the factor, which its problem holds. If the factor is 0, it is the
 *     truss that came nearest to passing, and it says what fails.
 */
public record Assessment(double loadFactor, Model model, Model atLimit) {}
