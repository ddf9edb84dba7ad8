package org.antochi.engine.element;

import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * One end of a frame element.
 *
 * @param offset from the node to the end of the element's axis, in global axes
 * @param released the local freedoms (0 to 5) that carry no force; a hinge sits at the inner face
 *     of a rigid zone
 */
public record FrameEnd(int node, Vector3D offset, Set<Integer> released) {}
