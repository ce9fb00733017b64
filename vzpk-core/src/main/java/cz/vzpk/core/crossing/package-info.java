/**
 * The vital logic of one crossing: small machines, and one pure step over them. The rules that
 * comments cite (S1, P2 and so on) are in docs/rules.md.
 */
@NullMarked
package cz.vzpk.core.crossing;

import org.jspecify.annotations.NullMarked;
