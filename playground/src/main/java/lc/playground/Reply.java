package lc.playground;

import java.util.List;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSMapLike;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;

/** An object for the page. Their shapes are declared in {@code protocol.ts}. */
final class Reply {
  private final JSMapLike<JSObject> fields = JSObjects.create();

  /** Adds a string, number, boolean, reply or list of such; null adds nothing. */
  Reply with(String key, @Nullable Object value) {
    if (value != null) {
      fields.set(key, convert(value));
    }
    return this;
  }

  Reply at(Span span) {
    return with("from", span.start()).with("to", span.end());
  }

  JSObject toJavaScript() {
    return fields;
  }

  private static JSObject convert(Object value) {
    if (value instanceof String text) {
      return JSString.valueOf(text);
    } else if (value instanceof Number number) {
      return JSNumber.valueOf(number.doubleValue());
    } else if (value instanceof Boolean truth) {
      return JSBoolean.valueOf(truth);
    } else if (value instanceof List<?> elements) {
      JSArray<JSObject> array = new JSArray<>();
      for (Object element : elements) {
        array.push(convert(element));
      }
      return array;
    }
    return ((Reply) value).fields;
  }
}
