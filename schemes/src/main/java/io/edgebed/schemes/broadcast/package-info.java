/**
 * Periodic broadcasting of hot videos (Liu, Yang, Yu and Tseng, 2004): the schedules, which airings
 * a proxy must send, and the directory's two hashes.
 */
@NullMarked
package io.edgebed.schemes.broadcast;

import org.jspecify.annotations.NullMarked;
