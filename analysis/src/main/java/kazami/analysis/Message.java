package kazami.analysis;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks text as Kazami's own English, which the server translates when {@code lang} is given. It applies to a string, to
 * each string of a list, and to the keys of a map. Never put it on what a user wrote, such as a name or a column's title.
 *
 * <p>On a record's component it also reaches the accessor, which is where a JSON library looks for it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD, ElementType.FIELD})
public @interface Message {}
