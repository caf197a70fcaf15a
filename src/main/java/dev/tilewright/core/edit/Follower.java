package dev.tilewright.core.edit;

import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.rule.Overlay;

/**
 * Has a draft's {@link Overlay} follow its tiles. Within an undo step it always starts from the overlay as it was last set,
 * so what the first dab of a drag pushed aside comes back if a later one makes room for it.
 */
final class Follower {
    private Overlay source = Overlay.NONE;
    private Overlay fitted = Overlay.NONE;

    void startStep() {
        source = fitted;
    }

    /** Does nothing until the map is finished. */
    void follow(Draft draft) {
        Settings settings = draft.settings();
        if (settings.overlay().equals(Overlay.NONE) || draft.wave().unfinishedCount() > 0) {
            return;
        }
        if (!settings.overlay().equals(fitted)) {
            source = settings.overlay();
        }
        fitted = source.fittedTo(draft.wave(), settings.seed());
        draft.setSettings(settings.withOverlay(fitted));
    }
}
