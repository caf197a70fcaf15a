package dev.tilewright.formats.png;

import java.nio.ByteBuffer;

/** How a PNG stores an ARGB value, at eight bits a sample. */
interface PixelFormat {
    /** The colour type in the PNG's header. */
    int colorType();

    int bytesPerPixel();

    /** Stores the pixels from the buffer's position on. */
    void put(int[] argb, ByteBuffer row);

    /** The ARGB values that the stored numbers stand for, if they are numbers. */
    default int[] palette() {
        return new int[0];
    }

    /** Any colour. */
    final class Rgba implements PixelFormat {
        @Override
        public int colorType() {
            return 6;
        }

        @Override
        public int bytesPerPixel() {
            return Integer.BYTES;
        }

        @Override
        public void put(int[] argb, ByteBuffer row) {
            // One bulk copy, because a call for each pixel is slow until it is compiled.
            int[] rgba = new int[argb.length];
            for (int x = 0; x < argb.length; x++) {
                rgba[x] = Integer.rotateLeft(argb[x], Byte.SIZE);
            }
            row.asIntBuffer().put(rgba);
        }
    }

    /** The lowest byte of each value. */
    final class Grey implements PixelFormat {
        @Override
        public int colorType() {
            return 0;
        }

        @Override
        public int bytesPerPixel() {
            return 1;
        }

        @Override
        public void put(int[] argb, ByteBuffer row) {
            for (int pixel : argb) {
                row.put((byte) pixel);
            }
        }
    }
}
