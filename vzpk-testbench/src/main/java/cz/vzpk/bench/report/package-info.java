/** Test results as documents: a page to print and sign, JUnit XML, and timing diagrams. */
@NullMarked
package cz.vzpk.bench.report;

import org.jspecify.annotations.NullMarked;
