/** Who may give commands on the panel: the operators' file, their passwords and their sessions. */
@NullMarked
package cz.vzpk.app.access;

import org.jspecify.annotations.NullMarked;
