/** Starting the server, and deciding who may call it. */
@NullMarked
package dev.elute.rest.server;

import org.jspecify.annotations.NullMarked;
