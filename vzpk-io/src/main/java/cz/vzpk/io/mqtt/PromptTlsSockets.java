package cz.vzpk.io.mqtt;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;

/**
 * TLS 1.2 or 1.3 sockets with TCP_NODELAY, that check the broker's name against its certificate.
 */
final class PromptTlsSockets extends SSLSocketFactory {
  private final SSLSocketFactory plain;

  PromptTlsSockets(Credentials credentials) {
    plain = PemFiles.context(credentials).getSocketFactory();
  }

  @Override
  public String[] getDefaultCipherSuites() {
    return plain.getDefaultCipherSuites();
  }

  @Override
  public String[] getSupportedCipherSuites() {
    return plain.getSupportedCipherSuites();
  }

  @Override
  public Socket createSocket() throws IOException {
    return strict(plain.createSocket());
  }

  @Override
  public Socket createSocket(Socket under, String host, int port, boolean close)
      throws IOException {
    return strict(plain.createSocket(under, host, port, close));
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    return strict(plain.createSocket(host, port));
  }

  @Override
  public Socket createSocket(InetAddress host, int port) throws IOException {
    return strict(plain.createSocket(host, port));
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress local, int localPort)
      throws IOException {
    return strict(plain.createSocket(host, port, local, localPort));
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort)
      throws IOException {
    return strict(plain.createSocket(host, port, local, localPort));
  }

  private static Socket strict(Socket socket) throws IOException {
    SSLSocket tls = (SSLSocket) socket;
    var parameters = tls.getSSLParameters();
    parameters.setProtocols(new String[] {"TLSv1.3", "TLSv1.2"});
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    tls.setSSLParameters(parameters);
    tls.setTcpNoDelay(true);
    // Closing would otherwise wait for ever behind a write to a broker that has frozen.
    tls.setSoLinger(true, 0);
    return tls;
  }
}
