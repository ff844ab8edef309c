package org.d3d4j.d3dx;

import static org.d3d4j.d3dx.D3DXConstants.FW_NORMAL;

import java.util.List;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.RECT;

/** The built-in font at one size: pen strokes, snapped to pixels and painted into an atlas. */
final class Glyphs {
    /**
     * Each line has a character, then its strokes. A point is two hex digits: x from 0 to 8, and y from 0 at the top of a
     * capital through c at the baseline to f. A point after a tilde is the control point of a curve.
     */
    private static final String STROKES = """
            ! 4048 4b4c
            " 2023 6063
            # 302c 605c 0484 0888
            $ 82~7141~0103~0546~8789~8b4b~1b0a 404e
            % 810b 20~0002~0424~4442~4020 68~484a~4c6c~8c8a~8868
            & 8c24~1312~1030~5052~5435~0709~0c3c~7c86
            ' 4043
            ( 60~2327~2b6e
            ) 20~6367~6b2e
            * 4149 1377 7317
            + 434b 0787
            , 4b4c2f
            - 1777
            . 4b4c
            / 701d
            0 40~0006~0c4c~8c86~8040 4547
            1 12404c 0c8c
            2 02~1040~8083~85570c8c
            3 01~2040~8083~8636~8689~8c4c~1c0b
            4 6c600989
            5 701015~3444~8488~8c4c~1c0b
            6 71~6050~0007~0c4c~8c88~8545~1508
            7 00803c
            8 46~0503~0040~8083~8546~0709~0c4c~8c89~8746
            9 1b~2c3c~8c85~8040~0004~0747~7784
            : 4445 4b4c
            ; 4445 4b4c2f
            < 83078b
            = 0585 0989
            > 03870b
            ? 12~2040~7073~7556~4748 4b4c
            @ 8a85~8141~0107~0e6e 85~3438~3b8a
            A 0c408c 1878
            B 000c4c~8c89~864606 46~7673~704000
            C 81~7050~0006~0c5c~7c8b
            D 000c3c~8c86~803000
            E 80000c8c 0676
            F 80000c 0676
            G 81~7050~0006~0c5c~7c8b8656
            H 000c 808c 0686
            I 1070 404c 1c7c
            J 307078~7c4c~1c0a
            K 000c 8007 358c
            L 000c8c
            M 0c0047808c
            N 0c008c80
            O 40~0006~0c4c~8c86~8040
            P 0c0040~8083~874707
            Q 40~0006~0c4c~8c86~8040 598e
            R 0c0040~8083~864606 468c
            S 81~6040~0003~0546~8789~8c4c~1c0b
            T 0080 404c
            U 0008~0c4c~8c8880
            V 004c80
            W 002c456c80
            X 008c 800c
            Y 004680 464c
            Z 00800c8c
            [ 60303e6e
            \\ 107d
            ] 20505e2e
            ^ 144074
            _ 0e8e
            ` 3052
            a 14~2343~83868c 8747~070a~0c3c~7c89
            b 000c 06~1343~8387~8c4c~1c09
            c 84~7353~0307~0c5c~7c8b
            d 808c 86~7343~0307~0c4c~7c89
            e 0787~8343~0307~0c5c~7c8b
            f 8060~30333c 0484
            g 838c~8f4f~2f1e 86~7343~0307~0b4b~7b88
            h 000c 06~1343~83868c
            i 14444c 0c8c 4040
            j 24646c~6f3f1f 6060
            k 101c 7318 378c
            l 104049~4c7c8c
            m 030c 05~1323~43454c 45~5363~83858c
            n 030c 06~1343~83868c
            o 43~0307~0c4c~8c87~8343
            p 030f 06~1343~8387~8c4c~1c09
            q 838f 86~7343~0307~0c4c~7c89
            r 131c 17~2353~7384
            s 74~6343~0305~0747~888a~8c4c~1c0b
            t 3039~3c6c8c 0383
            u 0309~0c4c~7c89 838c
            v 034c83
            w 032c466c83
            x 038c 830c
            y 034c 834c~3f1f
            z 03830c8c
            { 70~4043~4717~474b~4e7e
            | 404f
            } 10~4043~4777~474b~4e1e
            ~ 08~2547~6986
            ? 10707c1c10
            """;

    private static final int COUNT = 95;
    private static final int COLUMNS = 12;
    private static final int CURVE_STEPS = 8;

    final int height;
    final int advance;
    private final float penRadius;
    private final int inkWidth;

    Glyphs(int requestedHeight, int weight) {
        height = requestedHeight < 0 ? Math.round(requestedHeight * -1.15f) : requestedHeight;
        if (height < 6 || height > 256) {
            throw Failures.invalid("D3DXCreateFont: a line must be 6 to 256 pixels high, not " + height);
        }
        float boldness = (Math.max(FW_NORMAL, Math.min(900, weight)) - FW_NORMAL) / 600f;
        penRadius = Math.max(0.6f, height / 27f) * (1 + boldness);
        inkWidth = 2 * Math.round(height / 6f);
        advance = inkWidth + Math.round(2 * penRadius + height / 10f);
    }

    int atlasWidth() {
        return Integer.highestOneBit(2 * COLUMNS * (advance + 1) - 1);
    }

    int atlasHeight() {
        return Integer.highestOneBit(2 * (COUNT / COLUMNS + 1) * (height + 1) - 1);
    }

    /** Cells are a texel apart, so that scaled text takes nothing from its neighbours. */
    void cellOf(char character, RECT cell) {
        int index = character >= '!' && character <= '~' ? character - '!' : COUNT - 1;
        int left = index % COLUMNS * (advance + 1);
        int top = index / COLUMNS * (height + 1);
        cell.set(left, top, left + advance, top + height);
    }

    /** Paints white glyphs, with their coverage as alpha, into A8R8G8B8 memory. */
    void paint(D3DLOCKED_RECT atlas) {
        for (int y = 0; y < atlasHeight(); y++) {
            for (int x = 0; x < atlasWidth(); x++) {
                atlas.pBits.putInt(y * atlas.Pitch + 4 * x, 0x00ffffff);
            }
        }
        List<String> lines = STROKES.lines().toList();
        RECT cell = new RECT();
        for (int i = 0; i < COUNT; i++) {
            cellOf((char) ('!' + i), cell);
            paintGlyph(lines.get(i), atlas, cell);
        }
    }

    private void paintGlyph(String path, D3DLOCKED_RECT atlas, RECT cell) {
        D3DXVECTOR2 pen = new D3DXVECTOR2();
        for (int at = 1; at < path.length(); ) {
            if (path.charAt(at) == ' ') {
                pen = point(path, at + 1);
                at += 3;
                continue;
            }
            boolean curved = path.charAt(at) == '~';
            D3DXVECTOR2 start = pen;
            D3DXVECTOR2 control = curved ? point(path, at + 1) : start;
            at += curved ? 5 : 2;
            D3DXVECTOR2 end = point(path, at - 2);
            for (int step = curved ? 1 : CURVE_STEPS; step <= CURVE_STEPS; step++) {
                float t = (float) step / CURVE_STEPS;
                D3DXVECTOR2 next =
                        D3DXVectors.D3DXVec2BaryCentric(new D3DXVECTOR2(), start, control, end, 2 * t * (1 - t), t * t);
                paintLine(pen, next, atlas, cell);
                pen = next;
            }
        }
    }

    /** Small glyphs are sharp only if stems and bars lie on whole pixels. */
    private D3DXVECTOR2 point(String path, int at) {
        float x = Character.digit(path.charAt(at), 16) * inkWidth / 8f;
        float y = Character.digit(path.charAt(at + 1), 16) * height / 21f;
        int left = (advance - 1 - inkWidth) / 2;
        return new D3DXVECTOR2(left + x, Math.round(height / 7f) + Math.round(y));
    }

    private void paintLine(D3DXVECTOR2 from, D3DXVECTOR2 to, D3DLOCKED_RECT atlas, RECT cell) {
        float dx = to.x - from.x;
        float dy = to.y - from.y;
        float reach = penRadius + 1;
        int right = Math.min(advance - 1, (int) (Math.max(from.x, to.x) + reach));
        int bottom = Math.min(height - 1, (int) (Math.max(from.y, to.y) + reach));
        for (int y = Math.max(0, (int) (Math.min(from.y, to.y) - reach)); y <= bottom; y++) {
            for (int x = Math.max(0, (int) (Math.min(from.x, to.x) - reach)); x <= right; x++) {
                float along = clamp(D3DXVectors.over((x - from.x) * dx + (y - from.y) * dy, dx * dx + dy * dy));
                float offX = x - from.x - along * dx;
                float offY = y - from.y - along * dy;
                int alpha = Math.round(255 * clamp(penRadius + 0.5f - (float) Math.sqrt(offX * offX + offY * offY)));
                int at = (cell.top + y) * atlas.Pitch + 4 * (cell.left + x) + 3;
                atlas.pBits.put(at, (byte) Math.max(alpha, atlas.pBits.get(at) & 0xff));
            }
        }
    }

    private static float clamp(float value) {
        return Math.max(0, Math.min(1, value));
    }
}
