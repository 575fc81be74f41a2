package kazami.server.map;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.Map;
import java.util.stream.Collectors;

/** Text in strokes, because a server may have no fonts. It has capitals, digits, and what units need. */
final class Lettering {
    private static final int ADVANCE = 6;

    // A letter is strokes between commas; a stroke is points of one digit each for x (0 to 4) and y (0 to 7, downward).
    private static final Map<Character, String> LETTERS =
            """
A 06 20 46,14 34
B 06 00 30 41 42 33 03,33 44 45 36 06
C 41 30 10 01 05 16 36 45
D 00 06 26 44 42 20 00
E 40 00 06 46,03 33
F 40 00 06,03 33
G 41 30 10 01 05 16 36 45 43 23
H 00 06,40 46,03 43
I 10 30,20 26,16 36
J 30 35 26 16 05
K 00 06,40 04,13 46
L 00 06 46
M 06 00 24 40 46
N 06 00 46 40
O 10 01 05 16 36 45 41 30 10
P 06 00 30 41 42 33 03
Q 10 01 05 16 36 45 41 30 10,24 47
R 06 00 30 41 42 33 03,23 46
S 41 30 10 01 02 13 33 44 45 36 16 05
T 00 40,20 26
U 00 05 16 36 45 40
V 00 26 40
W 00 16 22 36 40
X 00 46,40 06
Y 00 23 40,23 26
Z 00 40 06 46
0 10 01 05 16 36 45 41 30 10
1 11 20 26,16 36
2 01 10 30 41 42 06 46
3 01 10 30 41 42 33 23,33 44 45 36 16 05
4 36 30 04 44
5 40 00 03 12 32 43 45 36 16 05
6 30 20 02 05 16 36 45 44 33 03
7 00 40 16
8 13 02 01 10 30 41 42 33 13 04 05 16 36 45 44 33
9 16 26 44 41 30 10 01 02 13 43
. 26 26
, 25 17
: 22 22,25 25
; 22 22,25 17
- 13 33
+ 03 43,21 25
_ 07 47
= 02 42,04 44
/ 16 30
' 20 22
( 30 22 24 36
) 10 22 24 16
% 06 40,00 10 11 01 00,35 45 46 36 35
² 00 20 21 03 23
m 06 02 32 43 46,22 26
s 42 12 03 14 34 45 36 06
k 00 06,32 04 36
""".lines().collect(Collectors.toMap(line -> line.charAt(0), line -> line.substring(2)));

    private Lettering() {}

    /** From its top left corner, in the current colour. Capitals are six times the scale high. */
    static void draw(Graphics2D graphics, String text, double x, double y, double scale) {
        graphics.setStroke(new BasicStroke((float) (0.85 * scale), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(strokes(text, x, y, scale));
    }

    static double width(String text, double scale) {
        return (text.length() * ADVANCE - 2) * scale;
    }

    static Shape strokes(String text, double x, double y, double scale) {
        Path2D path = new Path2D.Double();
        for (int letter = 0; letter < text.length(); letter++) {
            for (String stroke : LETTERS.getOrDefault(text.charAt(letter), "").split(",", -1)) {
                for (int at = 0; at < stroke.length(); at += 3) {
                    int across = letter * ADVANCE + stroke.charAt(at) - '0';
                    int down = stroke.charAt(at + 1) - '0';
                    if (at == 0) {
                        path.moveTo(across, down);
                    } else {
                        path.lineTo(across, down);
                    }
                }
            }
        }
        return path.createTransformedShape(new AffineTransform(scale, 0, 0, scale, x, y));
    }
}
