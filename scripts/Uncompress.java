import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Copies a jar without its compression. Unpacking it would lose names that differ only in case, on some systems. */
class Uncompress {
  public static void main(String[] args) throws IOException {
    try (var from = new ZipFile(args[0]);
        var to = new ZipOutputStream(new BufferedOutputStream(new FileOutputStream(args[1])))) {
      for (ZipEntry entry : Collections.list(from.entries())) {
        var stored = new ZipEntry(entry);
        stored.setMethod(ZipEntry.STORED);
        stored.setCompressedSize(entry.getSize());
        to.putNextEntry(stored);
        from.getInputStream(entry).transferTo(to);
      }
    }
  }
}
