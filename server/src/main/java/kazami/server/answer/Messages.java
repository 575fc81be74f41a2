package kazami.server.answer;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import java.io.IOException;
import java.util.Collection;
import kazami.analysis.Message;
import kazami.server.language.Lang;
import org.jspecify.annotations.Nullable;

/** Has Jackson write each field that is marked {@link Message} in the language that {@link Json#in} was given. */
final class Messages extends NopAnnotationIntrospector {
    private static final long serialVersionUID = 1;

    @Override
    public @Nullable Object findSerializer(Annotated field) {
        return field.getRawType() == String.class ? translator(field, false) : null;
    }

    @Override
    public @Nullable Object findContentSerializer(Annotated field) {
        return Collection.class.isAssignableFrom(field.getRawType()) ? translator(field, false) : null;
    }

    @Override
    public @Nullable Object findKeySerializer(Annotated field) {
        return translator(field, true);
    }

    private static @Nullable JsonSerializer<String> translator(Annotated field, boolean asKey) {
        return !field.hasAnnotation(Message.class)
                ? null
                : new JsonSerializer<>() {
                    @Override
                    public void serialize(String english, JsonGenerator out, SerializerProvider context)
                            throws IOException {
                        String text =
                                context.getAttribute(Lang.class) instanceof Lang lang ? lang.message(english) : english;
                        if (asKey) {
                            out.writeFieldName(text);
                        } else {
                            out.writeString(text);
                        }
                    }
                };
    }
}
