package org.bloomspell.encoding;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Message;
import org.jspecify.annotations.Nullable;

/** A file's decoded text, which can be encoded again so that an edit changes no other byte. */
public final class EditableText {
  private final byte[] mark;
  private final Charset charset;
  private final String text;

  private EditableText(byte[] mark, Charset charset, String text) {
    this.mark = mark;
    this.charset = charset;
    this.text = text;
  }

  /** Decodes a file, and refuses one whose bytes the text would not give back exactly. */
  public static EditableText decode(byte[] bytes, @Nullable Charset chosen, Charset usual)
      throws IOException {
    DecodedText reader = DecodedText.open(new ByteArrayInputStream(bytes), chosen, usual);
    StringWriter text = new StringWriter();
    reader.transferTo(text);
    EditableText file =
        new EditableText(
            Arrays.copyOf(bytes, reader.markLength()), reader.charset(), text.toString());
    if (!file.canHold(file.text) || !Arrays.equals(file.encode(file.text), bytes)) {
      throw new BadInputException(
          Message.of(
              "not entirely in one known encoding, so editing could damage it; ",
              Message.offer("name the right encoding", "name one with ", Setting.ENCODING.on())));
    }
    return file;
  }

  public String text() {
    return text;
  }

  public boolean canHold(String addition) {
    return charset.newEncoder().canEncode(addition);
  }

  public byte[] encode(String edited) throws BadInputException {
    if (!canHold(edited)) {
      throw new BadInputException(
          "its encoding, " + charset + ", cannot hold the new text; save it as UTF-8");
    }
    byte[] body = edited.getBytes(charset);
    return ByteBuffer.allocate(mark.length + body.length).put(mark).put(body).array();
  }
}
