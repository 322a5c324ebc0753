package lc.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Editors spell the address of one file in many ways. */
class AddressesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          file:///nowhere/a%20b.lc        | /nowhere/a b.lc
          file:/nowhere/[λ] a+b.lc        | /nowhere/[λ] a+b.lc
          FILE://localhost/nowhere/%CE%BB | /nowhere/λ
          file:///nowhere/100%/../a.lc    | /nowhere/a.lc
          """)
  void aLocalFileHasOnePath(String address, String path) {
    assertEquals(Path.of(path), Addresses.fileAt(address));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "untitled:Untitled-1",
        "file://elsewhere/a.lc",
        "git:/nowhere/a.lc?HEAD",
        "file:///a%00"
      })
  void otherAddressesAreNoFile(String address) {
    assertNull(Addresses.fileAt(address));
  }

  @Test
  void anOldVersionKnowsItsFile() {
    assertEquals(Path.of("/nowhere/a.lc"), Addresses.originalOf("git:/nowhere/a.lc?%7B%7D"));
    assertNull(Addresses.originalOf("file:///nowhere/a.lc"));
  }
}
