/** The controller of a crossing: its logic, between its links and its stored state. */
@NullMarked
package cz.vzpk.io.controller;

import org.jspecify.annotations.NullMarked;
