/** The decisions of VCDN (Cahill and Sreenan): what things cost, and where replicas should go. */
@NullMarked
package io.edgebed.schemes.vcdn;

import org.jspecify.annotations.NullMarked;
