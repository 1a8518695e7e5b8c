/** What distribution trees cost, and what the hybrid CDN-P2P system earns. */
@NullMarked
package io.edgebed.assessment.hybrid;

import org.jspecify.annotations.NullMarked;
