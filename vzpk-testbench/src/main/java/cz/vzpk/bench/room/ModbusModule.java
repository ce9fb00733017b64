package cz.vzpk.bench.room;

import com.digitalpetri.modbus.exceptions.ModbusResponseException;
import com.digitalpetri.modbus.pdu.ReadCoilsRequest;
import com.digitalpetri.modbus.pdu.ReadCoilsResponse;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsRequest;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsResponse;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersResponse;
import com.digitalpetri.modbus.pdu.ReadInputRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadInputRegistersResponse;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsResponse;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterRequest;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterResponse;
import com.digitalpetri.modbus.server.ModbusRequestContext;
import com.digitalpetri.modbus.server.ModbusServices;
import com.digitalpetri.modbus.server.ModbusTcpServer;
import com.digitalpetri.modbus.tcp.Netty;
import com.digitalpetri.modbus.tcp.server.NettyTcpServerTransport;
import cz.vzpk.io.modbus.Space;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.wiring.Coupler;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.RemoteUnit;
import io.netty.channel.EventLoop;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;

/**
 * A Modbus TCP module on loopback, with the habits that its entry in the wiring file tells of. With
 * a coil offset, the coils below it read as its inputs. With writes on connecting, it refuses to
 * work after a second of silence until it has been given them.
 */
public final class ModbusModule implements SimulatedModule, AutoCloseable {
  private static final long LATCH_NANOS = 1_000_000_000;
  private static final int WRITE_COILS = 15;
  private static final int DEVICE_FAILURE = 4;

  private final RemoteUnit module;
  private final Consumer<Map<Pin, Integer>> coils;
  private final Map<Pin, Integer> pins = new HashMap<>();
  private final ModbusTcpServer server;
  private int presetsGiven;
  private long askedNanos = System.nanoTime();

  /**
   * Starts it on its port of 127.0.0.1, whatever its host.
   *
   * @param coils is given those that each write changes
   */
  public ModbusModule(RemoteUnit module, Consumer<Map<Pin, Integer>> coils) {
    this.module = module;
    this.coils = coils;
    EventLoop events = Netty.sharedEventLoop().next();
    server =
        ModbusTcpServer.create(
            NettyTcpServerTransport.create(
                config ->
                    config
                        .setEventLoopGroup(events)
                        .setExecutor(events)
                        .setBindAddress("127.0.0.1")
                        .setPort(module.port())),
            new Services());
    try {
      server.start();
    } catch (ExecutionException e) {
      throw new SetupException(
          "127.0.0.1:" + module.port(),
          RoomText.SIMULATED_MODULE_CANNOT_START.of(e.getCause()),
          RoomText.TRY_AGAIN.of());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public synchronized void sense(Map<Pin, Integer> inputs) {
    pins.putAll(inputs);
  }

  private int value(Space space, int address) {
    int offset = space == Space.COIL ? module.coupler().coilOffset() : 0;
    return pins.getOrDefault(
        address < offset
            ? new Pin(module.name(), Space.INPUT, address)
            : new Pin(module.name(), space, address - offset),
        0);
  }

  private synchronized byte[] read(Space space, int first, int count) {
    byte[] bytes = new byte[space.isRegister() ? 2 * count : (count + 7) / 8];
    for (int i = 0; i < count; i++) {
      int value = value(space, first + i);
      if (space.isRegister()) {
        ByteBuffer.wrap(bytes).putShort(2 * i, (short) value);
      } else {
        bytes[i / 8] |= (byte) (value << (i % 8));
      }
    }
    return bytes;
  }

  private synchronized void preset(Coupler.Preset write) {
    List<Coupler.Preset> needed = module.coupler().onConnect();
    int place = presetsGiven == needed.size() ? 0 : presetsGiven;
    presetsGiven = place < needed.size() && needed.get(place).equals(write) ? place + 1 : 0;
    askedNanos = System.nanoTime();
  }

  private synchronized void write(WriteMultipleCoilsRequest request)
      throws ModbusResponseException {
    presetsGiven = System.nanoTime() - askedNanos > LATCH_NANOS ? 0 : presetsGiven;
    askedNanos = System.nanoTime();
    if (presetsGiven < module.coupler().onConnect().size()) {
      throw new ModbusResponseException(WRITE_COILS, DEVICE_FAILURE);
    }
    Map<Pin, Integer> changed = new HashMap<>();
    for (int i = 0; i < request.quantity(); i++) {
      Pin coil = new Pin(module.name(), Space.COIL, request.address() + i);
      int level = (request.values()[i / 8] >> (i % 8)) & 1;
      if (!Objects.equals(pins.put(coil, level), level)) {
        changed.put(coil, level);
      }
    }
    if (!changed.isEmpty()) {
      coils.accept(changed);
    }
  }

  @Override
  public void close() throws ExecutionException {
    try {
      server.stop();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Services implements ModbusServices {
    @Override
    public ReadCoilsResponse readCoils(
        ModbusRequestContext context, int unit, ReadCoilsRequest request) {
      return new ReadCoilsResponse(read(Space.COIL, request.address(), request.quantity()));
    }

    @Override
    public ReadDiscreteInputsResponse readDiscreteInputs(
        ModbusRequestContext context, int unit, ReadDiscreteInputsRequest request) {
      return new ReadDiscreteInputsResponse(
          read(Space.INPUT, request.address(), request.quantity()));
    }

    @Override
    public ReadHoldingRegistersResponse readHoldingRegisters(
        ModbusRequestContext context, int unit, ReadHoldingRegistersRequest request) {
      return new ReadHoldingRegistersResponse(
          read(Space.HOLDING_REGISTER, request.address(), request.quantity()));
    }

    @Override
    public ReadInputRegistersResponse readInputRegisters(
        ModbusRequestContext context, int unit, ReadInputRegistersRequest request) {
      return new ReadInputRegistersResponse(
          read(Space.INPUT_REGISTER, request.address(), request.quantity()));
    }

    @Override
    public WriteSingleRegisterResponse writeSingleRegister(
        ModbusRequestContext context, int unit, WriteSingleRegisterRequest request) {
      preset(new Coupler.Preset(request.address(), request.value() & 0xFFFF));
      return new WriteSingleRegisterResponse(request.address(), request.value());
    }

    @Override
    public WriteMultipleCoilsResponse writeMultipleCoils(
        ModbusRequestContext context, int unit, WriteMultipleCoilsRequest request)
        throws ModbusResponseException {
      write(request);
      return new WriteMultipleCoilsResponse(request.address(), request.quantity());
    }
  }
}
