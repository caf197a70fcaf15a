package dev.tilewright.objects;

import dev.tilewright.core.BadInputException;
import dev.tilewright.rules.Range;
import dev.tilewright.rules.Zone;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One sort of object, and where it may stand.
 *
 * @param count how many there are on the map; with a link, for each object of the other kind
 * @param on the tiles or meta-tiles that it may stand on; none for any
 */
public record ObjectKind(
        String name, Marker marker, Range count, List<String> on, Optional<Zone> region, Optional<Link> link) {
    private static final int LONGEST_NAME = 100;

    public ObjectKind {
        on = List.copyOf(on);
        if (name.isBlank() || name.length() > LONGEST_NAME || !name.codePoints().allMatch(ObjectKind::isText)) {
            throw new BadInputException("An object's name is one line of 1 to " + LONGEST_NAME + " characters.");
        }
    }

    private static boolean isText(int character) {
        return !Character.isISOControl(character)
                && Character.getType(character) != Character.SURROGATE
                && (character & 0xFFFE) != 0xFFFE;
    }

    public boolean isLinkedTo(String other) {
        return link.filter(tie -> tie.to().equals(other)).isPresent();
    }

    /** Every tile and meta-tile that it mentions. */
    public Stream<String> tileNames() {
        Stream<String> painted = region.stream()
                .flatMap(zone -> zone instanceof Zone.Painted paint ? Stream.of(paint.name()) : Stream.empty());
        return Stream.of(on.stream(), painted, link.stream().flatMap(tie -> tie.walking().stream()))
                .flatMap(names -> names);
    }

    ObjectKind withLink(Optional<Link> newLink) {
        return new ObjectKind(name, marker, count, on, region, newLink);
    }

    ObjectKind following(UnaryOperator<String> newName) {
        return new ObjectKind(
                name,
                marker,
                count,
                on.stream().map(newName).toList(),
                region.map(zone ->
                        zone instanceof Zone.Painted paint ? new Zone.Painted(newName.apply(paint.name())) : zone),
                link.map(tie -> new Link(
                        tie.to(),
                        tie.distance(),
                        tie.walking().stream().map(newName).toList())));
    }

    ObjectKind movedBy(int dx, int dy) {
        return new ObjectKind(name, marker, count, on, region.map(zone -> zone.movedBy(dx, dy)), link);
    }
}
