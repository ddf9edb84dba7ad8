package org.antochi.core.frame;

import java.util.List;
import org.antochi.model.structure.Freedom;

/** Nodes that move by as much as the first of them, in some global freedoms. */
public record EqualGroup(List<FrameNode> nodes, List<Freedom> freedoms) {}
