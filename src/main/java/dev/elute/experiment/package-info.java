/** The paper's problem generator, its two experiments and their analysis. */
@NullMarked
package dev.elute.experiment;

import org.jspecify.annotations.NullMarked;
