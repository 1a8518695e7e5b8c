/**
 * VCDN (Cahill and Sreenan) on nodes. The origin and the edges are its proxies, the directory host
 * is its central database, and each area's dispatcher host is a search server and a URN mapper.
 */
@NullMarked
package io.edgebed.node.vcdn;

import org.jspecify.annotations.NullMarked;
