/** The figures of the video-on-demand papers: load within service areas, and VCDN's costs. */
@NullMarked
package io.edgebed.assessment.vod;

import org.jspecify.annotations.NullMarked;
