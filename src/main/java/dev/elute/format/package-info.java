/** The files that labs have and use: workbooks, tests tables, launch lists and reports. */
@NullMarked
package dev.elute.format;

import org.jspecify.annotations.NullMarked;
