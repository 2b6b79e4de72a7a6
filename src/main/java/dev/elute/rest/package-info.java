/** The routes: each parses, calls and answers. */
@NullMarked
package dev.elute.rest;

import org.jspecify.annotations.NullMarked;
