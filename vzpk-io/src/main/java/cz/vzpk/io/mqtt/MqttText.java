package cz.vzpk.io.mqtt;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum MqttText implements Message {
  WRITE_LIKE_TCP_SSL("Write it like tcp://127.0.0.1:1883, or ssl://127.0.0.1:8883 for TLS"),
  ADDRESS_HOLDS_USER_PASSWORD("the address holds a user or a password, which others could read"),
  NOT_ADDRESS("'{0}' is not an address ({1})"),
  NOT_ADDRESS_BROKER("'{0}' is not the address of a broker"),
  TLS_NEEDS_AUTHORITY_SIGNED("TLS needs the authority that signed the broker's certificate"),
  GIVE_CERTIFICATE_CA_FILE("Give its certificate as the ca file"),
  CERTIFICATES_GIVEN_BUT_ADDRESS("certificates are given, but the address is not for TLS"),
  BEGIN_SSL("Begin it with ssl://"),
  CLIENT_CERTIFICATE_KEY_GO("a client certificate and its key go together"),
  GIVE_BOTH_FILES("Give both files"),
  USER_PASSWORD_FILE_GO("a user and a password file go together"),
  GIVE_BOTH("Give both"),
  PASSWORD_WOULD_CROSS_NETWORK("the password would cross the network in the clear"),
  USE_SSL("Use ssl://"),
  KEY_MISSING("the key is missing"),
  MAKE_VZPK_KEYGEN_GIVING("Make it with 'vzpk keygen', giving the same tables and --data"),
  KEY_CANNOT_READ("the key cannot be read ({0})"),
  CHECK_PERMISSIONS("Check its permissions"),
  NOT_KEY_HEX_DIGITS("this is not a key: '{0}' and 64 hex digits"),
  COPY_AGAIN_LINK_OTHER("Copy it again from the link's other end"),
  KEY_CANNOT_WRITTEN("the key cannot be written ({0})"),
  CHECK_FOLDER_PERMISSIONS("Check the folder and its permissions"),
  ONE_KEY("one key"),
  ALSO_ACCEPTS_KEY("also accepts the {0} key"),
  CONNECTED_TO("connected to {0}"),
  CONNECTION_LOST("the connection was lost"),
  NO_CONNECTION_FIELD_GIVES(
      "no connection to {0}: {1}. The field gives Stůj meanwhile; trying again."),
  TLS_CANNOT_SET_UP("TLS cannot be set up ({0})"),
  CHECK_CERTIFICATES_OPENSSL_VERIFY("Check the certificates with 'openssl verify'"),
  HOLDS_NO_READABLE_CERTIFICATE("it holds no readable certificate"),
  GIVE_PEM_FILE_BEGIN("Give a PEM file with 'BEGIN CERTIFICATE'"),
  HOLDS_NO_UNENCRYPTED_PKCS("it holds no unencrypted PKCS #8 key"),
  CONVERT_OPENSSL_PKCS8_TOPK8("Convert it with 'openssl pkcs8 -topk8 -nocrypt'"),
  NOT_KEY_CLIENT_CERTIFICATE("this is not the key of the client's certificate"),
  GIVE_RSA_EC_ED25519("Give the RSA, EC or Ed25519 key that it was made for"),
  FILE_OVER_MB("the file is over 1 MB"),
  CHECK_RIGHT_FILE("Check that it is the right file"),
  THERE_NO_SUCH_FILE("there is no such file"),
  CHECK_PATH("Check the path"),
  FILE_CANNOT_READ("the file cannot be read ({0})"),
  CERTIFICATE_RENEW_AFTER_END(
      "the {0}'s certificate {1}, at {2}. Renew it: after its end, a lost connection gives Stůj for"
          + " good."),
  ENDED_DAYS_AGO("ended {0} days ago"),
  ENDS_DAYS("ends in {0} days"),
  FIRST_LINE_NOT_PASSWORD("its first line is not a password of 1 to 1000 characters"),
  WRITE_PASSWORD_THERE_ALONE("Write the password there, alone"),
  HAS_CHANGED("{0} has changed: {1}"),
  KEY_READ_BEFORE_STAYS("{0} The key that was read before stays in use."),
  KEY_NOT_READY_STEP("this key is not ready for the step {0}"),
  TAKE_STEP_FIRST_BOTH("Take the step {0} first, at both ends");

  private final String english;

  MqttText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
