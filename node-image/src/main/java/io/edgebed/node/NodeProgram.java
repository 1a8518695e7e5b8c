package io.edgebed.node;

import io.edgebed.input.BadInputException;
import io.edgebed.schemes.Choice;

/** A choice on an axis whose work is done by the nodes. */
public interface NodeProgram extends Choice {
  /**
   * Refuses, before anything starts, a deployment that this choice cannot work with.
   *
   * @throws BadInputException most simply from {@code deployment.settings().refuse}
   */
  default void check(Deployment deployment) {}
}
