/**
 * The rules of the second channel: the few conditions without which a person on the crossing is in
 * danger. They share no code with the controller's logic, and read none of a table's delays. G1 to
 * G9 are the rules of docs/guard.md, and bare numbers are clauses of TS 1/2018-Z.
 */
@NullMarked
package cz.vzpk.core.guard;

import org.jspecify.annotations.NullMarked;
