package dev.tilewright.editor.widgets;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;

/** An icon of a fixed size that shows an image of any size, centred, as large as fits, and with hard pixels if enlarged. */
public record ImageBox(@Nullable BufferedImage image, int width, int height) implements Icon {
    @Override
    public void paintIcon(@Nullable Component component, Graphics graphics, int x, int y) {
        if (image == null) {
            return;
        }
        Graphics2D g = (Graphics2D) graphics.create();
        double scale =
                Math.min((double) getIconWidth() / image.getWidth(), (double) getIconHeight() / image.getHeight());
        if (scale * g.getTransform().getScaleX() < 1) {
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        }
        int across = Math.max(1, (int) (image.getWidth() * scale));
        int down = Math.max(1, (int) (image.getHeight() * scale));
        g.drawImage(image, x + (getIconWidth() - across) / 2, y + (getIconHeight() - down) / 2, across, down, null);
        g.dispose();
    }

    @Override
    public int getIconWidth() {
        return UIScale.scale(width);
    }

    @Override
    public int getIconHeight() {
        return UIScale.scale(height);
    }
}
