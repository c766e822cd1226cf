package dev.formbind.processor.source;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads just enough of a class file (JVM specification, chapter 4) for what compilers hide. */
public final class ClassFile {
  private static final int FIELD_TYPE = 0x13;
  private static final int RETURN_TYPE = 0x14;
  private static final int TYPE_ARGUMENT = 3;

  private final DataInputStream in;
  private final Map<Integer, String> strings = new HashMap<>();
  private final Map<String, List<String>> found = new HashMap<>();

  private final List<String> declared = new ArrayList<>();

  private ClassFile(byte[] bytes) {
    in = new DataInputStream(new ByteArrayInputStream(bytes));
  }

  /** The annotations in the type arguments of each field {@code x} and method {@code x()}. */
  public static Map<String, List<String>> typeArgumentAnnotations(byte[] bytes) {
    return of(bytes).found;
  }

  /** Each field {@code x} and then each method {@code x()}, in the order of their source. */
  static List<String> members(byte[] bytes) {
    return of(bytes).declared;
  }

  private static ClassFile of(byte[] bytes) {
    ClassFile file = new ClassFile(bytes);
    try {
      file.read();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file;
  }

  private void read() throws IOException {
    in.skipNBytes(8); // The magic number and the version.
    readConstants();
    in.skipNBytes(6); // The flags, the class and its superclass.
    in.skipNBytes(2L * in.readUnsignedShort()); // The interfaces.
    readMembers(); // The fields.
    readMembers(); // The methods.
  }

  private void readConstants() throws IOException {
    int count = in.readUnsignedShort();
    int index = 1;
    while (index < count) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> strings.put(index, in.readUTF());
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
        case 5, 6 -> in.skipNBytes(8);
        default -> throw new IOException("Unknown kind of constant in a class file: " + tag);
      }
      index += tag == 5 || tag == 6 ? 2 : 1; // A long or a double takes two places.
    }
  }

  private void readMembers() throws IOException {
    for (int members = in.readUnsignedShort(); members > 0; members--) {
      in.skipNBytes(2);
      String name = string();
      String descriptor = string();
      String member = name + descriptor.substring(0, descriptor.indexOf(')') + 1);
      declared.add(member);
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        String attribute = string();
        int length = in.readInt();
        if (attribute.equals("RuntimeVisibleTypeAnnotations")) {
          readTypeAnnotations(member);
        } else {
          in.skipNBytes(length);
        }
      }
    }
  }

  private void readTypeAnnotations(String member) throws IOException {
    for (int annotations = in.readUnsignedShort(); annotations > 0; annotations--) {
      int target = in.readUnsignedByte();
      in.skipNBytes(
          switch (target) {
            case 0x01, 0x16 -> 1; // A type parameter, or a parameter.
            case 0x12, 0x17 -> 2; // A bound, or a thrown type.
            default -> 0;
          });
      boolean inArgument = false;
      for (int steps = in.readUnsignedByte(); steps > 0; steps--) {
        inArgument |= in.readUnsignedByte() == TYPE_ARGUMENT;
        in.skipNBytes(1);
      }
      String type = readAnnotation();
      if (inArgument && (target == FIELD_TYPE || target == RETURN_TYPE)) {
        found
            .computeIfAbsent(member, key -> new ArrayList<>())
            .add(type.substring(1, type.length() - 1).replace('/', '.').replace('$', '.'));
      }
    }
  }

  /** Returns the descriptor of its type. */
  private String readAnnotation() throws IOException {
    String type = string();
    for (int pairs = in.readUnsignedShort(); pairs > 0; pairs--) {
      in.skipNBytes(2);
      skipValue();
    }
    return type;
  }

  private void skipValue() throws IOException {
    switch (in.readUnsignedByte()) {
      case 'e' -> in.skipNBytes(4);
      case '@' -> readAnnotation();
      case '[' -> {
        for (int values = in.readUnsignedShort(); values > 0; values--) {
          skipValue();
        }
      }
      default -> in.skipNBytes(2);
    }
  }

  private String string() throws IOException {
    return strings.getOrDefault(in.readUnsignedShort(), "");
  }
}
