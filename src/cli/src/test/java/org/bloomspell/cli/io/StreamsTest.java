package org.bloomspell.cli.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamsTest {
  @ParameterizedTest
  @CsvSource({
    "Windows 11, sun.stdout.encoding, cp850, IBM850",
    "Windows 11, stdout.encoding, cp437, IBM437",
    "Windows 11, stdout.encoding, Cp1252, UTF-8",
    "Linux, stdout.encoding, ANSI_X3.4-1968, UTF-8"
  })
  void onlyAWindowsConsoleGetsItsCodePage(
      String system, String property, String value, String expected) {
    Properties properties = new Properties();
    properties.putAll(Map.of("os.name", system, "native.encoding", "Cp1252", property, value));
    assertThat(Streams.encodingOf("stdout", properties).name()).isEqualTo(expected);
  }
}
