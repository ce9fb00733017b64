/**
 * The Annex B form and the workbook around it: their labels, and reading them into the same tree as
 * YAML.
 */
@NullMarked
package cz.vzpk.tables.form;

import org.jspecify.annotations.NullMarked;
