import io.qt.QFlags;
import io.qt.QtUtilities;
import io.qt.core.QLibraryInfo;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the methods of the generated class Cases. Arguments: how many there are, and the first to run. */
public class Driver {
    /** By class, the getters whose values tell two instances apart. */
    private static final Map<String, String[]> PARTS = new HashMap<>();

    static {
        parts("QPoint QPointF QVector2D", "x y");
        parts("QSize QSizeF", "width height");
        parts("QRect QRectF", "x y width height");
        parts("QLine QLineF", "x1 y1 x2 y2");
        parts("QMargins QMarginsF", "left top right bottom");
        parts("QUrl QUuid QKeySequence QVersionNumber", "toString");
        parts("QVector3D", "x y z");
        parts("QVector4D", "x y z w");
        parts("QQuaternion", "scalar x y z");
        parts("QTransform", "m11 m12 m21 m22 dx dy");
        parts("QColor", "red green blue alpha");
        parts("QDate", "year month day");
        parts("QTime", "hour minute second msec");
        parts("QDateTime", "date time");
        parts("QRegion", "boundingRect");
        parts("QLocale", "name");
    }

    private static void parts(String classes, String getters) {
        for (String name : classes.split(" ")) PARTS.put(name, getters.split(" "));
    }

    private static Object get(Object value, String getter) throws ReflectiveOperationException {
        return value.getClass().getMethod(getter).invoke(value);
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char c : text.toCharArray()) {
            if (c == '"' || c == '\\') quoted.append('\\');
            quoted.append(c < ' ' ? String.format("\\u%04x", (int) c) : c);
        }
        return quoted + "\"";
    }

    private static String showAll(Collection<?> items) throws ReflectiveOperationException {
        List<String> shown = new ArrayList<>();
        for (Object item : items) shown.add(show(item));
        return String.join(", ", shown);
    }

    private static String show(Object value) throws ReflectiveOperationException {
        if (value instanceof Double || value instanceof Float) {
            return Double.toString(((Number) value).doubleValue()).replace("Infinity", "inf").toLowerCase();
        }
        if (value == null || value instanceof Number || value instanceof Boolean) return String.valueOf(value);
        if (value instanceof CharSequence) return quote(value.toString());
        if (value instanceof Enum<?> constant) return constant.getDeclaringClass().getSimpleName() + "." + constant.name();
        String name = value.getClass().getSimpleName();
        if (value instanceof QFlags<?> flags) return name + "(" + flags.value() + ")";
        if (value instanceof Collection<?> items) {
            String list = "[" + showAll(items) + "]";
            return name.startsWith("QPolygon") ? name + "(" + list + ")" : list;
        }
        if (!PARTS.containsKey(name)) return "<" + name + ">";
        if (name.matches("QColor|QDate|QTime|QDateTime") && get(value, "isValid").equals(false)) return name + "()";
        List<Object> parts = new ArrayList<>();
        for (String getter : PARTS.get(name)) parts.add(get(value, getter));
        return name + "(" + showAll(parts) + ")";
    }

    private static String run(int index) throws ReflectiveOperationException {
        try {
            return show(Cases.class.getDeclaredMethod("case" + index).invoke(null));
        } catch (InvocationTargetException thrown) {
            return "raises " + thrown.getCause().getClass().getSimpleName();
        }
    }

    public static void main(String[] args) throws ReflectiveOperationException {
        System.out.println("# " + QtUtilities.qtjambiVersion() + " " + QLibraryInfo.version());
        int count = Integer.parseInt(args[0]);
        for (int index = Integer.parseInt(args[1]); index < count; index++) System.out.println("= " + run(index));
    }
}
