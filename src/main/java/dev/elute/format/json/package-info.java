/**
 * The problem and schedule files. Both use Jackson's streaming layer alone, since building an
 * object mapper would take longer than the rest of a quick command.
 */
@NullMarked
package dev.elute.format.json;

import org.jspecify.annotations.NullMarked;
