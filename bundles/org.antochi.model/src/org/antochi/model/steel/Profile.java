package org.antochi.model.steel;

import org.antochi.model.structure.Axis;
import org.antochi.model.structure.SteelSection;
import org.locationtech.jts.geom.Geometry;

/** A steel section that is symmetric about y and z, with its depth along z. Lengths are in m. */
public sealed interface Profile permits RoundProfile, Profile.Flanged {
  /** One of straight walls. */
  sealed interface Flanged extends Profile permits IProfile, BoxProfile {}

  String name();

  double depth();

  double width();

  /** That of its thickest wall. */
  double thickness();

  double area();

  double inertia(Axis about);

  double plasticModulus(Axis about);

  /** Saint-Venant's constant. */
  double torsionConstant();

  /** A torque over the largest shear stress that it gives. */
  double torsionModulus();

  /** That of EN 1993-1-1 6.2.6(3), with η = 1. */
  double shearArea(Axis along);

  /** Its outer edge, for drawings. */
  Geometry outline();

  default double elasticModulus(Axis about) {
    return 2 * inertia(about) / (about == Axis.Y ? depth() : width());
  }

  /**
   * That of a section.
   *
   * @throws org.antochi.model.problem.NotationException if its name is that of none
   */
  static Profile of(SteelSection section) {
    return Profiles.named(section.getProfile(), section.getFinish());
  }
}
