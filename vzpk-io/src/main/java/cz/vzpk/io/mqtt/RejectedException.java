package cz.vzpk.io.mqtt;

import cz.vzpk.io.link.Rejection;

/** A payload is dropped. It carries no stack trace, since a flood may throw many. */
final class RejectedException extends Exception {
  final Rejection rejection;

  RejectedException(Rejection rejection) {
    super(rejection.name(), null, false, false);
    this.rejection = rejection;
  }
}
