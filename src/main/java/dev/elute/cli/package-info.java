/** The commands. Each one parses its arguments, calls the layers below, and answers. */
@NullMarked
package dev.elute.cli;

import org.jspecify.annotations.NullMarked;
