package org.antochi.core.frame;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.antochi.model.structure.Spring;

/** A spring from a node to another, or to the ground. */
public record FrameSpring(Spring source, FrameNode node, Optional<FrameNode> to) {
  /** Its one node, or both. */
  public List<FrameNode> nodes() {
    return Stream.concat(Stream.of(node), to.stream()).toList();
  }
}
