package cz.vzpk.io.modbus;

import static java.util.Objects.requireNonNullElse;

import com.digitalpetri.modbus.client.ModbusTcpClient;
import com.digitalpetri.modbus.exceptions.ModbusResponseException;
import com.digitalpetri.modbus.pdu.ReadCoilsRequest;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadInputRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsResponse;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterRequest;
import com.digitalpetri.modbus.tcp.Netty;
import com.digitalpetri.modbus.tcp.client.NettyTcpClientTransport;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.process.Trouble;
import io.netty.channel.EventLoop;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A module on Modbus TCP, for one thread. Any fault ends the connection, so that a late reply is
 * never taken for the next one, and no old write waits in a queue.
 */
public final class ModbusRegisters implements Registers, AutoCloseable {
  private static final long REPLY_MILLIS = 400;
  private static final long CONNECT_MILLIS = 2_000;

  private static final int LAST_READ_FUNCTION = 4;
  private static final Set<Integer> ADDRESS_EXCEPTIONS = Set.of(2, 3);

  private final EventLoop events = Netty.sharedEventLoop().next();
  private final String host;
  private final int port;
  private final int unit;
  private @Nullable ModbusTcpClient client;

  /** Connects nothing yet. */
  public ModbusRegisters(String host, int port, int unit) {
    this.host = host;
    this.port = port;
    this.unit = unit;
  }

  /**
   * Connects, unless it is connected. No other call does, since a write would grow old meanwhile.
   */
  public void connect() throws IOException {
    if (client == null) {
      client =
          ModbusTcpClient.create(
              NettyTcpClientTransport.create(
                  config -> {
                    // On one thread, since each handing-over to another adds to every request of a
                    // scan.
                    config.eventLoopGroup = events;
                    config.executor = events;
                    config.hostname = host;
                    config.port = port;
                    config.connectTimeout = Duration.ofMillis(CONNECT_MILLIS);
                    config.connectPersistent = false;
                    config.reconnectLazy = true;
                  }));
      finish(client.connectAsync(), CONNECT_MILLIS);
    }
  }

  @Override
  public int[] read(Space space, int first, int count) throws IOException {
    ModbusTcpClient open = connected();
    CompletionStage<byte[]> reply =
        switch (space) {
          case COIL ->
              open.readCoilsAsync(unit, new ReadCoilsRequest(first, count))
                  .thenApply(r -> r.coils());
          case INPUT ->
              open.readDiscreteInputsAsync(unit, new ReadDiscreteInputsRequest(first, count))
                  .thenApply(r -> r.inputs());
          case INPUT_REGISTER ->
              open.readInputRegistersAsync(unit, new ReadInputRegistersRequest(first, count))
                  .thenApply(r -> r.registers());
          case HOLDING_REGISTER ->
              open.readHoldingRegistersAsync(unit, new ReadHoldingRegistersRequest(first, count))
                  .thenApply(r -> r.registers());
        };
    byte[] bytes = finish(reply, REPLY_MILLIS);
    int expected = space.isRegister() ? 2 * count : (count + 7) / 8;
    if (bytes.length != expected) {
      throw fault(ModbusText.REPLY_BYTES_DATA_INSTEAD.of(bytes.length, expected));
    }
    int[] values = new int[count];
    Arrays.setAll(
        values,
        i ->
            space.isRegister()
                ? ((bytes[2 * i] & 0xFF) << 8) | (bytes[2 * i + 1] & 0xFF)
                : (bytes[i / 8] >> (i % 8)) & 1);
    return values;
  }

  @Override
  public void write(int first, boolean[] coils) throws IOException {
    byte[] bytes = new byte[(coils.length + 7) / 8];
    for (int i = 0; i < coils.length; i++) {
      bytes[i / 8] |= (byte) (coils[i] ? 1 << (i % 8) : 0);
    }
    WriteMultipleCoilsResponse reply =
        finish(
            connected()
                .writeMultipleCoilsAsync(
                    unit, new WriteMultipleCoilsRequest(first, coils.length, bytes)),
            REPLY_MILLIS);
    if (reply.address() != first || reply.quantity() != coils.length) {
      throw fault(ModbusText.REPLY_CONFIRMS_OTHER_COILS.of());
    }
  }

  /** Sets one holding register. */
  public void writeRegister(int address, int value) throws IOException {
    finish(
        connected().writeSingleRegisterAsync(unit, new WriteSingleRegisterRequest(address, value)),
        REPLY_MILLIS);
  }

  /** Whether it has connected, and has met no fault since. */
  public boolean isOpen() {
    return client != null;
  }

  private ModbusTcpClient connected() throws IOException {
    if (client == null || !client.isConnected()) {
      throw fault(ModbusText.CONNECTION_LOST.of());
    }
    return client;
  }

  private <T> T finish(CompletionStage<T> stage, long mostMillis) throws IOException {
    try {
      return stage.toCompletableFuture().get(mostMillis, TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw fault(ModbusText.NO_REPLY_MS.of(mostMillis));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw fault(ModbusText.BRIDGE_STOPPING.of());
    } catch (ExecutionException e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      if (cause instanceof ModbusResponseException refusal) {
        Text answer =
            ModbusText.ANSWERS_FUNCTION_EXCEPTION.of(
                refusal.getFunctionCode(), refusal.getExceptionCode());
        close();
        boolean read = refusal.getFunctionCode() <= LAST_READ_FUNCTION;
        throw read && ADDRESS_EXCEPTIONS.contains(refusal.getExceptionCode())
            ? new NoSuchAddress(answer)
            : new Trouble(answer);
      }
      throw fault(
          cause instanceof BufferUnderflowException
              ? ModbusText.REPLY_CUT_SHORT.of()
              : Text.of(cause));
    }
  }

  private IOException fault(Text cause) {
    close();
    return new Trouble(cause);
  }

  @Override
  public void close() {
    if (client != null) {
      client.disconnectAsync();
      client = null;
    }
  }
}
