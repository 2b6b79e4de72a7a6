/** Labs, schedules, advice and publications, in SQLite or PostgreSQL. */
@NullMarked
package dev.elute.store;

import org.jspecify.annotations.NullMarked;
