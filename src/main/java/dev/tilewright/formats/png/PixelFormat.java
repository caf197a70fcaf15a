package dev.tilewright.formats.png;

import java.nio.ByteBuffer;

/** How a PNG stores an ARGB value, at eight bits a sample. */
interface PixelFormat {
    /** The colour type in the PNG's header. */
    int colorType();

    int bytesPerPixel();

    void put(int argb, ByteBuffer row);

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
        public void put(int argb, ByteBuffer row) {
            row.putInt(Integer.rotateLeft(argb, Byte.SIZE));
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
        public void put(int argb, ByteBuffer row) {
            row.put((byte) argb);
        }
    }
}
