/** What every route of the panel has in common: who may reach it, how much of it, and JSON. */
@NullMarked
package cz.vzpk.app.web;

import org.jspecify.annotations.NullMarked;
