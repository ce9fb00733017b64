package cz.vzpk.io.mqtt;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import javax.net.SocketFactory;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;

/**
 * TLS 1.2 or 1.3 sockets with TCP_NODELAY, that check the broker's name against its certificate.
 */
final class PromptTlsSockets extends SSLSocketFactory {
  private final SSLSocketFactory plain;

  private final Expiry expiry;

  PromptTlsSockets(Credentials credentials, Expiry expiry) {
    this.expiry = expiry;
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

  /**
   * The same sockets, for a caller that is not to know that they are TLS. They shake hands on first
   * use.
   */
  SocketFactory disguised() {
    return new PromptSockets() {
      @Override
      public Socket createSocket() throws IOException {
        return PromptTlsSockets.this.createSocket();
      }

      @Override
      Socket prompt(Socket socket) throws IOException {
        return PromptTlsSockets.this.createSocket(
            socket, socket.getInetAddress().getHostAddress(), socket.getPort(), true);
      }
    };
  }

  private Socket strict(Socket socket) throws IOException {
    SSLSocket tls = (SSLSocket) socket;
    tls.addHandshakeCompletedListener(event -> expiry.shaken(event.getSession()));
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
