package cz.vzpk.app.access;

import cz.vzpk.app.web.Refusal;

/** Who may give commands. Each method throws a {@link Refusal} for somebody who may not. */
public interface Access {
  /** Nobody may. */
  Access READ_ONLY =
      new Access() {
        @Override
        public String mode() {
          return "read-only";
        }

        @Override
        public String operator(String token) {
          throw new Refusal(
              403,
              "read-only",
              "This panel is read-only. Start 'vzpk run' with --operators to give commands.");
        }
      };

  /** Anybody may, under the name "demo". It is for a crossing that is pretended. */
  Access ANYBODY =
      new Access() {
        @Override
        public String mode() {
          return "anybody";
        }

        @Override
        public String operator(String token) {
          return "demo";
        }
      };

  /** {@code read-only}, {@code anybody} or {@code operators}. */
  String mode();

  /** The name under which the holder of a token gives commands. */
  String operator(String token);

  /** Opens a session, and gives its token. */
  default String signIn(String name, String password) {
    throw new Refusal(
        403, "no-operators", "This panel has no operators. Start 'vzpk run' with --operators.");
  }

  /** Ends a session, if there is one. */
  default void signOut(String token) {}
}
