package lc.readback;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import lc.runtime.firsttier.CompiledTerm;
import lc.runtime.trampoline.Trampoline;
import lc.runtime.values.Native;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.settings.StreamUnit;
import lc.term.source.LcException;

/** Applies a program to the lazy list of its input, and writes its result list as it comes. */
public final class BlcIo {
  private static final int BUFFER_BYTES = 8192;

  private final Encoder encoder;
  private final Decoder decoder;
  private final StreamUnit unit;
  private final OutputStream out;
  private final Trampoline machine;
  private final byte[] pending = new byte[BUFFER_BYTES];
  private int pendingCount;

  /** The bits of the byte being read, behind a leading 1. */
  private int partialOctet;

  public BlcIo(Encoder encoder, StreamUnit unit, OutputStream out, Trampoline machine) {
    this.encoder = encoder;
    this.decoder = new Decoder(encoder.loader(), machine);
    this.unit = unit;
    this.out = out;
    this.machine = machine;
  }

  public BlcIo run(CompiledTerm program, InputStream in) {
    // A program that thinks for long between outputs still shows what it has.
    machine.budget().onCheck(this::flush);
    try {
      decoder.forEach(
          machine.apply(machine.force(program.start()), new Input(in).rest()), this::write);
      return this;
    } finally {
      machine.budget().onCheck(null);
      flush();
    }
  }

  private void write(Value element) {
    int octet = unit == StreamUnit.BYTES ? octetOf(element) : decoder.truth(element) ? '0' : '1';
    if (pendingCount == pending.length) {
      flush();
    }
    pending[pendingCount++] = (byte) octet;
  }

  private int octetOf(Value element) {
    Value bits = machine.force(element);
    if (bits.payload() instanceof Encoder.Octet known) {
      return known.value();
    }
    partialOctet = 1;
    try {
      decoder.forEach(bits, this::addBit);
    } catch (Decoder.WrongShape notBits) {
      if (partialOctet > 1) {
        throw notBits;
      }
    }
    if (partialOctet == 1) {
      return octetOfNumeral(bits);
    } else if (partialOctet < 0x100) {
      throw new Decoder.WrongShape("a byte: it has fewer than 8 bits", bits);
    }
    return partialOctet;
  }

  private int octetOfNumeral(Value element) {
    Natural number;
    try {
      number = decoder.number(element);
    } catch (Decoder.WrongShape notNumeral) {
      throw new Decoder.WrongShape("a byte: a list of 8 booleans, or a numeral below 256", element);
    }
    if (!number.isSmall() || number.small() > 0xFF) {
      throw new Decoder.WrongShape(
          "a byte: it is " + number + ", and a byte is below 256", element);
    }
    return (int) number.small();
  }

  private void addBit(Value bit) {
    if (partialOctet >= 0x100) {
      throw new Decoder.WrongShape("part of a byte, which has 8 bits", bit);
    }
    partialOctet = partialOctet << 1 | (decoder.truth(bit) ? 0 : 1);
  }

  private void flush() {
    int count = pendingCount;
    pendingCount = 0;
    try {
      if (count > 0) {
        out.write(pending, 0, count);
        out.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gives as much of the list as can be read at once, ending in a request for more. */
  private final class Input implements Native.Function {
    private final InputStream in;
    private final byte[] chunk = new byte[BUFFER_BYTES];
    private final Value[] elements = new Value[256];

    Input(InputStream in) {

      this.in = in;
      Arrays.setAll(elements, unit == StreamUnit.BYTES ? encoder::octet : encoder::bit);
    }

    Value rest() {
      return encoder.loader().primitives().requestTo(this);
    }

    @Override
    public Value apply(Value ignored) {
      flush();
      int count;
      try {
        count = in.read(chunk);
      } catch (IOException e) {
        throw LcException.usage("cannot read the input: " + e.getMessage(), null);
      }
      Value list = count > 0 ? rest() : encoder.emptyList();
      for (int i = count - 1; i >= 0; i--) {
        list = encoder.cons(elements[chunk[i] & 0xFF], list);
      }
      return list;
    }

    @Override
    public String label() {
      return "input";
    }
  }
}
