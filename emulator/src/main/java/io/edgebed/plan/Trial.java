package io.edgebed.plan;

import io.edgebed.node.Deployment;

/** One scheme on one plan: what an engine runs. */
public record Trial(Plan plan, Deployment deployment) {}
