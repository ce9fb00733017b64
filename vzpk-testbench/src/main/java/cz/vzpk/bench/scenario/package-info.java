/**
 * Scenario files: reading them, and playing them on a stage. The language is in docs/scenarios.md.
 */
@NullMarked
package cz.vzpk.bench.scenario;

import org.jspecify.annotations.NullMarked;
