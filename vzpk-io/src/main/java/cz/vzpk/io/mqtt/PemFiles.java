package cz.vzpk.io.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.process.SetupException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/**
 * Makes a TLS context of the files that OpenSSL and Mosquitto use. No message quotes what is in
 * one.
 */
final class PemFiles {
  private static final int MOST_BYTES = 1_000_000;
  private static final Pattern KEY =
      Pattern.compile("-----BEGIN PRIVATE KEY-----([A-Za-z0-9+/=\\s]+)-----END PRIVATE KEY-----");

  private PemFiles() {}

  /** It trusts the given authority alone, and none of those that come with Java. */
  static SSLContext context(Credentials credentials) {
    Path authority = requireNonNull(credentials.authority());
    try {
      KeyStore trusted = emptyStore();
      for (Certificate each : certificates(authority)) {
        trusted.setCertificateEntry("authority " + trusted.size(), each);
      }
      TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
      trust.init(trusted);
      KeyStore own = emptyStore();
      char[] unlocked = new char[0];
      if (credentials.certificate() != null) {
        Certificate[] chain = certificates(credentials.certificate());
        own.setKeyEntry("own", key(requireNonNull(credentials.key()), chain[0]), unlocked, chain);
      }
      KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
      keys.init(own, unlocked);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
      return context;
    } catch (GeneralSecurityException | IOException e) {
      throw new SetupException(
          authority,
          MqttText.TLS_CANNOT_SET_UP.of(Text.of(e)),
          MqttText.CHECK_CERTIFICATES_OPENSSL_VERIFY.of());
    }
  }

  /** It never leaves memory, so it is of the kind that spends no time on guarding its keys. */
  private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    return store;
  }

  static Certificate[] certificates(Path file) {
    Certificate[] found;
    try {
      found =
          CertificateFactory.getInstance("X.509")
              .generateCertificates(new ByteArrayInputStream(text(file).getBytes(UTF_8)))
              .toArray(Certificate[]::new);
    } catch (CertificateException e) {
      found = new Certificate[0];
    }
    if (found.length == 0) {
      throw new SetupException(
          file, MqttText.HOLDS_NO_READABLE_CERTIFICATE.of(), MqttText.GIVE_PEM_FILE_BEGIN.of());
    }
    return found;
  }

  private static PrivateKey key(Path file, Certificate certificate) {
    Matcher pem = KEY.matcher(text(file));
    if (!pem.find()) {
      throw new SetupException(
          file, MqttText.HOLDS_NO_UNENCRYPTED_PKCS.of(), MqttText.CONVERT_OPENSSL_PKCS8_TOPK8.of());
    }
    String algorithm = certificate.getPublicKey().getAlgorithm();
    try {
      PrivateKey key =
          KeyFactory.getInstance(algorithm)
              .generatePrivate(
                  new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(pem.group(1))));
      Signature proof =
          Signature.getInstance(
              Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA")
                  .getOrDefault(algorithm, algorithm));
      proof.initSign(key);
      byte[] signed = proof.sign();
      proof.initVerify(certificate.getPublicKey());
      if (proof.verify(signed)) {
        return key;
      }
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw notItsKey(file);
    }
    throw notItsKey(file);
  }

  private static SetupException notItsKey(Path file) {
    return new SetupException(
        file, MqttText.NOT_KEY_CLIENT_CERTIFICATE.of(), MqttText.GIVE_RSA_EC_ED25519.of());
  }

  static String text(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new SetupException(file, MqttText.FILE_OVER_MB.of(), MqttText.CHECK_RIGHT_FILE.of());
      }
      return new String(bytes, UTF_8).replace("\uFEFF", "");
    } catch (NoSuchFileException e) {
      throw new SetupException(file, MqttText.THERE_NO_SUCH_FILE.of(), MqttText.CHECK_PATH.of());
    } catch (IOException e) {
      throw new SetupException(
          file, MqttText.FILE_CANNOT_READ.of(e), MqttText.CHECK_PERMISSIONS.of());
    }
  }
}
