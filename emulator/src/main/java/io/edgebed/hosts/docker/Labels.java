package io.edgebed.hosts.docker;

/** The labels on Edgebed's containers and images. Users' scripts and later releases read them. */
final class Labels {
  /** The same on all containers of one command. */
  static final String RUN = "io.edgebed.run";

  /** That command's process, as {@link Owner#mark} gives it. */
  static final String OWNER = "io.edgebed.owner";

  /** The emulated host's name. */
  static final String HOST = "io.edgebed.host";

  /** {@link #NODE} or {@link #GUEST}. */
  static final String KIND = "io.edgebed.kind";

  /** A container of the node image, which ends by itself when its owner does. */
  static final String NODE = "node";

  /** A container of a user's image. */
  static final String GUEST = "guest";

  /** On a node image that Edgebed built: the release. */
  static final String NODE_IMAGE = "io.edgebed.node-image";

  private Labels() {}
}
