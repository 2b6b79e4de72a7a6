/**
 * Plans again from a moment on, and compares two plans. {@link dev.elute.insight.replan.Replan} is
 * the way in.
 */
@NullMarked
package dev.elute.insight.replan;

import org.jspecify.annotations.NullMarked;
