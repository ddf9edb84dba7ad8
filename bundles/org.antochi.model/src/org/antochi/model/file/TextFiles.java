package org.antochi.model.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Place;

/** Reads and writes text as people's programs save it. */
public final class TextFiles {
  private static final long LARGEST_BYTES = 256L << 20;
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)[\"']");

  private static final Charset GREEK = Charset.forName("windows-1253");
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern GREEK_LETTER = Pattern.compile("\\p{IsGreek}");
  private static final Pattern AMONG_LATIN =
      Pattern.compile("(?<=[A-Za-z])\\p{IsGreek}|\\p{IsGreek}(?=[A-Za-z])");

  private TextFiles() {}

  /**
   * The bytes of an input file.
   *
   * @throws BadInputException if it cannot be read
   */
  public static byte[] read(Path file) {
    var place = new Place(file.toString(), 0);
    try {
      if (Files.isDirectory(file)) {
        throw new BadInputException(place, "this is a folder", "Name a file.");
      }
      if (Files.size(file) > LARGEST_BYTES) {
        throw new BadInputException(
            place, "the file is larger than 256 MB", "Check that it is the right file.");
      }
      return Files.readAllBytes(file);
    } catch (IOException failure) {
      throw new BadInputException(
          place,
          "cannot read the file: " + describe(failure),
          "Check its path and its permissions.");
    }
  }

  /** The cause of a failure in plain words. */
  public static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "it does not exist";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return failure.getMessage() + " is in the way";
    }
    return String.valueOf(failure.getMessage());
  }

  /**
   * Decodes by the byte-order mark, else by an XML declaration, else as UTF-8, else as Windows-1253
   * if that gives Greek. Lines end in \n.
   *
   * @throws BadInputException if the bytes are in none of these
   */
  public static String decode(byte[] bytes, String fileName) {
    return decode(
        bytes, isWindowsGreek(bytes, fileName) ? GREEK : charsetOf(bytes, fileName), fileName);
  }

  /** The same for a file that cannot name its encoding, in which other text is Windows-1252. */
  public static String decodeAny(byte[] bytes, String fileName) {
    try {
      return decode(bytes, fileName);
    } catch (BadInputException otherCodePage) {
      if (!charsetOf(bytes, fileName).equals(StandardCharsets.UTF_8)) {
        throw otherCodePage;
      }
      return plain(new String(bytes, isMostlyUnicode(bytes) ? StandardCharsets.UTF_8 : WESTERN));
    }
  }

  /**
   * Greek letters stand together or beside digits, where western accents stand among Latin letters.
   */
  static boolean isWindowsGreek(byte[] bytes, String fileName) {
    int first = 0;
    while (first < bytes.length && bytes[first] >= 0) {
      first++;
    }
    if (first == bytes.length || !charsetOf(bytes, fileName).equals(StandardCharsets.UTF_8)) {
      return false;
    }
    if (isMostlyUnicode(bytes)) {
      return false;
    }
    String text = new String(bytes, GREEK);
    return text.indexOf('\uFFFD') < 0
        && 2 * AMONG_LATIN.matcher(text).results().count()
            <= GREEK_LETTER.matcher(text).results().count();
  }

  /** A stray byte does not make the rest another encoding. */
  private static boolean isMostlyUnicode(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8)
            .chars()
            .map(letter -> letter == '\uFFFD' ? -1 : letter > 127 ? 1 : 0)
            .sum()
        >= 0;
  }

  private static String plain(String text) {
    return text.replaceFirst("^\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String decode(byte[] bytes, Charset charset, String fileName) {
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
    String text = plain(decoded.flip().toString());
    if (result.isError()) {
      int line = 1 + (int) text.chars().filter(letter -> letter == '\n').count();
      throw new BadInputException(
          new Place(fileName, line),
          "the text is not in " + charset.name(),
          "Save it as UTF-8, or name its encoding on the first line: <?xml version=\"1.0\" encoding=\"windows-1253\"?>.");
    }
    return text;
  }

  private static Charset charsetOf(byte[] bytes, String fileName) {
    String head = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
    if (head.startsWith("ÿþ") || head.indexOf(0) == 1) {
      return StandardCharsets.UTF_16LE;
    }
    if (head.startsWith("þÿ") || head.indexOf(0) == 0) {
      return StandardCharsets.UTF_16BE;
    }
    Matcher declared = DECLARED.matcher(head);
    // A declaration that can be read one byte at a time is wrong if it says UTF-16.
    if (!declared.lookingAt() || declared.group(1).equalsIgnoreCase("UTF-16")) {
      return StandardCharsets.UTF_8;
    }
    try {
      return Charset.forName(declared.group(1));
    } catch (IllegalArgumentException unknown) {
      throw new BadInputException(
          new Place(fileName, 1), "\"" + declared.group(1) + "\" is not an encoding", "Use UTF-8.");
    }
  }

  /** Writes UTF-8 so that the file is either as it was or whole, whatever happens meanwhile. */
  public static void writeAtomically(Path file, String text) throws IOException {
    writeAtomically(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The same for bytes. */
  public static void writeAtomically(Path file, byte[] bytes) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Files.write(draft, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
      if (Files.exists(target) && Files.getFileStore(target).supportsFileAttributeView("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
