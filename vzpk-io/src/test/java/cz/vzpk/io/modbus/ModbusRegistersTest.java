package cz.vzpk.io.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A module that answers with given bytes. */
class ModbusRegistersTest {
  private static final int HEADER = 7;

  private interface Use {
    void of(ModbusRegisters registers) throws IOException;
  }

  private static void answering(String pdu, Use use) throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ModbusRegisters registers = new ModbusRegisters("127.0.0.1", server.getLocalPort(), 1)) {
      registers.connect();
      try (Socket socket = server.accept()) {
        CompletableFuture.runAsync(() -> answer(socket, pdu));
        use.of(registers);
      }
    }
  }

  private static void answer(Socket socket, String pdu) {
    try {
      byte[] header = socket.getInputStream().readNBytes(HEADER);
      byte[] body = HexFormat.of().parseHex(pdu);
      if (body.length > 0) {
        header[5] = (byte) (body.length + 1);
        socket
            .getOutputStream()
            .write(ByteBuffer.allocate(HEADER + body.length).put(header).put(body).array());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void bitsComeLowestFirstAndRegistersUnsigned() throws IOException {
    answering(
        "02020501",
        registers ->
            assertThat(registers.read(Space.INPUT, 0, 9))
                .containsExactly(1, 0, 1, 0, 0, 0, 0, 0, 1));
    answering(
        "0304fffe0102",
        registers ->
            assertThat(registers.read(Space.HOLDING_REGISTER, 0, 2)).containsExactly(65_534, 258));
  }

  @ParameterizedTest
  @CsvSource({
    "'', no reply",
    "8202, exception 2",
    "0201ff, 1 bytes of data instead of 2",
    "0202ff, cut short",
    "0203ffffff, 3 bytes",
    "0102ffff, function code"
  })
  void aFaultyReplyGivesNoValuesAndEndsTheConnection(String pdu, String cause) throws IOException {
    answering(
        pdu,
        registers -> {
          assertThatThrownBy(() -> registers.read(Space.INPUT, 0, 9))
              .isInstanceOf(IOException.class)
              .hasMessageContaining(cause);
          assertThatThrownBy(() -> registers.write(0, new boolean[] {true}))
              .hasMessageContaining("connection was lost");
        });
  }

  @Test
  void aWriteThatIsConfirmedForOtherCoilsFails() throws IOException {
    answering(
        "0f00040001",
        registers ->
            assertThatThrownBy(() -> registers.write(3, new boolean[] {true}))
                .hasMessageContaining("other coils"));
  }
}
