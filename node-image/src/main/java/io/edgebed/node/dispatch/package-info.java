/**
 * Service areas (Gaber, Sumari and Budiarto): their dispatchers, and allocation that runs again.
 */
@NullMarked
package io.edgebed.node.dispatch;

import org.jspecify.annotations.NullMarked;
